// Pairs each string of a JSON catalog with its source: the key, or the same key's value in the English file.
import { findingIn, type WrittenString } from "../finding.js";
import type { Formatter } from "../formatters.js";
import { formAt, readPluralForms, type PluralForms } from "../plural-forms.js";
import type { CatalogFinding, Original, PluralForm } from "../translation.js";
import { unflaggedCheck } from "../unflagged-check.js";
import { originsOf, readEntries, type JsonEntry } from "./strings.js";

/** The English texts of each id. */
export type EnglishTexts = ReadonlyMap<string, readonly string[]>;

interface Catalog {
  readonly english: EnglishTexts;
  readonly pluralForms: PluralForms | undefined;
  /** In po2json's older layout, each array starts with the plural's source, or with `null`. */
  readonly startsWithPlural: boolean;
  readonly strict: boolean;
}

type Pair = readonly [translation: WrittenString | null, original: Original | undefined];

/** cats.one, cats_few, cats|other */
const PLURAL_ID = /^(.*[._|])(zero|one|two|few|many|other)$/s;
const FOR_ONE_COUNT = ["zero", "one", "two"];
/** "%d": "day of the month"; "n_%s_items" */
const NO_SOURCE_TEXT = /^%\w$|^\S*[_.]%\w\S*$|^%\w_\S*$/;

export function readEnglishTexts(text: string): EnglishTexts | undefined {
  const entries = readEntries(text);
  return entries && new Map(entries.map(({ id, strings }) => [id, strings.map((string) => string?.value ?? "")]));
}

/** One finding for each faulty string. */
export function jsonFindings(
  text: string,
  english: EnglishTexts | undefined,
  formatter: Formatter | undefined,
  strict: boolean,
): CatalogFinding[] {
  // The language has accepted the text, and a user's own may allow this.
  const entries = readEntries(text, { allowTrailingComma: true }) ?? [];
  const header = entries.find(({ key, parentKey }) => parentKey === "" && /^plural[-_]forms$/i.test(key));
  const catalog: Catalog = {
    english: english ?? new Map(),
    pluralForms: readPluralForms(header?.strings[0]?.value ?? ""),
    startsWithPlural: entries.some(({ strings }) => strings.length > 1 && strings[0] === null),
    strict,
  };
  return entries
    .flatMap((entry) => (entry.isArray ? pairsInArray(entry, catalog) : [pairOf(entry, catalog)]))
    .flatMap(([translation, original]) => {
      const check = translation?.value && original ? unflaggedCheck(formatter, original) : undefined;
      if (!translation || !original || !check) return [];
      return findingIn(translation, original.source, check, () => originsOf(text, translation)) ?? [];
    });
}

/** The key as a source text, without the context that gettext puts in front. */
function sourceIn(key: string): string | undefined {
  const text = key.slice(key.indexOf("\u0004") + 1);
  return text.includes("%") && !NO_SOURCE_TEXT.test(text) ? text : undefined;
}

/** The first of `texts` is the source, and the rest are its variants. */
function originalOf(texts: readonly (string | undefined)[], form?: PluralForm): Original | undefined {
  const [source, ...variants] = texts.filter((text): text is string => Boolean(text));
  return source === undefined ? undefined : { source, variants, form };
}

function pairOf({ id, key, parentKey, strings: [string = null] }: JsonEntry, { english }: Catalog): Pair {
  const inEnglish = (name: string): string | undefined => english.get(name)?.[0];
  const [, stem, category = ""] = PLURAL_ID.exec(id) ?? [];
  if (stem === undefined) {
    // i18next once wrote the singular as `cats`, beside `cats_plural`.
    const form = english.has(`${id}_plural`) ? { counts: undefined } : undefined;
    return [string, originalOf([inEnglish(id), sourceIn(key)], form)];
  }
  const plural = inEnglish(`${stem}other`);
  const form = { counts: FOR_ONE_COUNT.includes(category) ? undefined : [], lacksPluralSource: !plural };
  const keyText = sourceIn(key === category ? parentKey : key);
  return [string, originalOf([plural, inEnglish(id), inEnglish(`${stem}one`), keyText], form)];
}

function pairsInArray({ id, key, strings }: JsonEntry, catalog: Catalog): Pair[] {
  const { english, pluralForms, startsWithPlural, strict } = catalog;
  const keyText = sourceIn(key);
  const inEnglish = english.get(id) ?? [];
  const isList = !startsWithPlural && !keyText && !inEnglish.at(-1)?.includes("%");
  if (isList) return strings.map((string, index) => [string, originalOf([inEnglish[index]])]);

  const forms = startsWithPlural ? strings.slice(1) : strings;
  const plural = startsWithPlural ? strings[0]?.value : inEnglish.length > 1 ? inEnglish.at(-1) : undefined;
  return forms.map((string, index) => {
    const isPlural = forms.length > 1 || Boolean(plural);
    const form = { ...formAt(index, forms.length, pluralForms, { strict }), lacksPluralSource: !plural };
    const texts = [plural, keyText, inEnglish[index], inEnglish[0]];
    return [string, originalOf(texts, isPlural ? form : undefined)];
  });
}
