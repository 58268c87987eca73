// Pairs each string of a JSON catalog with its source: the key, or the same key's value in the English file.
import { findingIn, type WrittenString } from "../finding.js";
import type { Formatter } from "../formatters.js";
import { formAt, readPluralForms, type PluralForms } from "../plural-forms.js";
import type { CatalogFinding, Original } from "../translation.js";
import { unflaggedCheck } from "../unflagged-check.js";
import type { EnglishTexts } from "./english-file.js";
import { originsOf, readEntries, type JsonEntry } from "./strings.js";

interface Catalog {
  readonly english: EnglishTexts;
  readonly pluralForms: PluralForms | undefined;
  /** In po2json's older layout, each array starts with the plural's source, or with `null`. */
  readonly startsWithPlural: boolean;
  /** Whether plurals are seen to have several forms, so that an array of one string is none. */
  readonly hasSeveralForms: boolean;
  readonly strict: boolean;
}

type Pair = readonly [translation: WrittenString | null, original: Original | undefined];

/** cats.one, cats_few, cats|other */
const PLURAL_ID = /^(.*[._|])(zero|one|two|few|many|other)$/s;
const FOR_ONE_COUNT = ["zero", "one", "two"];
/** Keys that are no source text: "%d" in a table of date patterns, and an id such as "n_%s_items". */
const IN_AN_ID = /^%\w$|[_.]%\w|%\w_/;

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
  const pluralForms = readPluralForms(header?.strings[0]?.value ?? "");
  const catalog: Catalog = {
    english: english ?? new Map(),
    pluralForms,
    hasSeveralForms: pluralForms
      ? pluralForms.countsByForm.length > 1
      : entries.some(({ strings }) => strings.length > 1),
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
  return text.includes("%") && (/\s/.test(text) || !IN_AN_ID.test(text)) ? text : undefined;
}

/** The first of `texts` is the source, and the rest are its variants. */
function originalOf(texts: readonly (string | undefined)[], plural?: Partial<Original>): Original | undefined {
  const [source, ...variants] = texts.filter((text): text is string => Boolean(text));
  return source === undefined ? undefined : { source, variants, ...plural };
}

function pairOf({ id, key, parentKey, strings: [string = null] }: JsonEntry, { english }: Catalog): Pair {
  const inEnglish = (name: string): string | undefined => english.get(name)?.[0];
  const [, stem, category = ""] = PLURAL_ID.exec(id) ?? [];
  const [singular, plural] = stem === undefined ? [] : [inEnglish(`${stem}one`), inEnglish(`${stem}other`)];
  const keyText = sourceIn(key === category ? parentKey : key);
  // "step.two" and "reason.other" are no plural forms.
  if (category && (keyText ?? (singular && plural))) {
    const form = { counts: FOR_ONE_COUNT.includes(category) ? undefined : [], isForZero: category === "zero" };
    return [string, originalOf([plural, inEnglish(id), singular, keyText], { form, lacksPluralSource: !plural })];
  }
  // i18next once wrote the singular as `cats`, beside `cats_plural`.
  const form = english.has(`${id}_plural`) ? { counts: undefined } : undefined;
  return [string, originalOf([inEnglish(id), keyText], { form })];
}

function pairsInArray({ id, key, strings }: JsonEntry, catalog: Catalog): Pair[] {
  const { english, pluralForms, startsWithPlural, hasSeveralForms, strict } = catalog;
  const keyText = sourceIn(key);
  const inEnglish = english.get(id) ?? [];
  const isList = !startsWithPlural && !keyText && !inEnglish.at(-1)?.includes("%");
  if (isList) return strings.map((string, index) => [string, originalOf([inEnglish[index]])]);

  const forms = startsWithPlural ? strings.slice(1) : strings;
  const plural = startsWithPlural ? strings[0]?.value : inEnglish.length > 1 ? inEnglish.at(-1) : undefined;
  const isPlural = forms.length > 1 || Boolean(plural);
  const lacksPluralSource = !plural && !startsWithPlural && (isPlural || !hasSeveralForms);
  return forms.map((string, index) => {
    const form = isPlural ? formAt(index, forms.length, pluralForms, { strict }) : undefined;
    return [string, originalOf([plural, keyText, inEnglish[index], inEnglish[0]], { form, lacksPluralSource })];
  });
}
