import { basename, dirname, join } from "node:path";

const ENGLISH = ["en", "en-US", "en_US", "en-us", "en_us", "en-GB", "en_GB", "en_EN"];

/** de, pt-BR, zh_Hant_TW, sr@latin */
const LOCALE = /^[a-z]{2,3}(?:[-_@][A-Za-z\d]{2,8}){0,2}$/;
/** messages.de.json, locale-pt_BR.json */
const LOCALE_SUFFIX = /(?<=[._-])[a-z]{2}(?:[-_][A-Z][A-Za-z]{1,3})?(?=\.json$)/;
/** How far above a catalog its locale's folder is looked for: de/admin/users/list.json. */
const FOLDER_DEPTH = 3;

/** Where the English counterpart of a catalog may be, the likeliest first. */
export function englishPathsFor(file: string): string[] {
  const inEnglish = (pathFor: (locale: string) => string): string[] => ENGLISH.map(pathFor);
  const paths: string[] = [];
  for (let folder = dirname(file), depth = 0; depth < FOLDER_DEPTH; folder = dirname(folder), depth++) {
    const rest = file.slice(folder.length);
    if (LOCALE.test(basename(folder))) paths.push(...inEnglish((locale) => join(dirname(folder), locale, rest)));
  }
  const name = basename(file);
  const patterns = [/^[^.]+/, LOCALE_SUFFIX].filter((pattern) => pattern.test(name));
  return paths.concat(
    patterns.flatMap((part) => inEnglish((locale) => join(dirname(file), name.replace(part, locale)))),
  );
}
