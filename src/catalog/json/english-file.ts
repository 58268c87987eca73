// Finds and reads the file that holds the sources of a catalog whose keys are ids.
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readEntries } from "./strings.js";

/** The English texts of each id. */
export type EnglishTexts = ReadonlyMap<string, readonly string[]>;

/** Far above the limit for scripts, as the catalogs that it is compared with are as large. */
const MAX_BYTES = 20_000_000;

const ENGLISH = ["en", "en-US", "en_US", "en-us", "en_us", "en-GB", "en_GB", "en_EN"];

/** de, pt-BR, zh_Hant_TW, sr@latin */
const LOCALE = /^[a-z]{2,3}(?:[-_@][A-Za-z\d]{2,8}){0,2}$/;
/** messages.de.json, locale-pt_BR.json */
const LOCALE_SUFFIX = /(?<=[._-])[a-z]{2}(?:[-_][A-Z][A-Za-z]{1,3})?(?=\.json$)/;
/** How far above a catalog its locale's folder is looked for: de/admin/users/list.json. */
const FOLDER_DEPTH = 3;

/** Undefined if there is none, or the catalog is that file itself. */
export function englishFileOf(file: string): string | undefined {
  const path = englishPathsFor(file).find((each) => each === file || existsSync(each));
  return path === file ? undefined : path;
}

/** Undefined if the file cannot be read, or is broken: half of it could pair a translation with half a source. */
export function readEnglishTexts(path: string): EnglishTexts | undefined {
  const entries = readEntries(textOf(path));
  return entries && new Map(entries.map(({ id, strings }) => [id, strings.map((string) => string?.value ?? "")]));
}

function textOf(path: string): string {
  try {
    const stats = statSync(path);
    // Reading a pipe would wait for ever.
    return stats.isFile() && stats.size <= MAX_BYTES ? readFileSync(path, "utf8").replace(/^\uFEFF/, "") : "";
  } catch {
    return "";
  }
}

/** Where the English counterpart of a catalog may be, the likeliest first. */
function englishPathsFor(file: string): string[] {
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
