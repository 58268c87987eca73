import { flagsOf, type CountRange } from "./flags.js";
import { formatArguments, skeletonOf, type ArgumentUse, type FormatArguments } from "./format-arguments.js";
import { ANY_TYPE, GETTEXT_FORMATS } from "./gettext-formats.js";
import type { CatalogMessageId } from "./messages.js";
import type { Entry } from "./parse-catalog.js";
import { countsSharing, type PluralForms } from "./plural-forms.js";
import type { PoString, Range } from "./po-string.js";

interface Fault {
  readonly messageId: CatalogMessageId;
  readonly data: Record<string, string>;
  /** The part of the translation's value that shows it. Absent when the fault is something missing. */
  readonly part?: Range;
}

export interface TranslationFault extends Fault {
  readonly translation: PoString;
}

interface Formats {
  readonly source: FormatArguments;
  readonly translated: FormatArguments;
}

const COUNTS_SHOWN = 3;

/** The gravest fault of each of the entry's translations that has one. */
export function checkEntry(entry: Entry, pluralForms: PluralForms | undefined): TranslationFault[] {
  const { id, pluralId, translations } = entry;
  // As for msgfmt, the first form alone decides whether an entry is translated.
  if (!id.value || !translations[0]?.value) return [];
  const flags = flagsOf(entry.comments);
  const languages = [...flags.formats].flatMap((name) => GETTEXT_FORMATS.get(name) ?? []);
  if (flags.isFuzzy || languages.length === 0) return [];

  // A source that is no valid format sets no terms.
  const sources = languages
    .map((language) => ({ language, source: formatArguments((pluralId ?? id).value, language.source) }))
    .filter(({ source }) => !source.error);

  return translations.flatMap((translation, form) => {
    const pairs = sources.map(({ language, source }) => ({
      source,
      translated: formatArguments(translation.value, language.translation),
    }));
    const liberty = firstFault(pairs, swappedJson) ?? firstFault(pairs, omittedArgument);
    const fault =
      firstFault(pairs, misreadArgument) ??
      unmatchedNewline(id.value, translation.value) ??
      (liberty && unlessExcused(liberty, { form, formCount: translations.length, range: flags.range }, pluralForms));
    return fault ? [{ ...fault, translation }] : [];
  });
}

function firstFault(pairs: readonly Formats[], check: (formats: Formats) => Fault | undefined): Fault | undefined {
  for (const formats of pairs) {
    const fault = check(formats);
    if (!fault) continue;
    const skeletons = { needs: skeletonOf(formats.translated), gives: skeletonOf(formats.source) };
    return { ...fault, data: { ...fault.data, ...skeletons } };
  }
  return undefined;
}

function misreadArgument({ source, translated: { uses, error } }: Formats): Fault | undefined {
  if (error) return { messageId: "catalogInvalid", data: { text: error.text, reason: error.reason }, part: error };
  for (const use of uses.values()) {
    const given = source.uses.get(use.position);
    if (!given) return { messageId: "catalogExtra", data: { text: use.directive.text }, part: use.directive };
    if (given.type !== use.type && given.type !== ANY_TYPE && use.type !== ANY_TYPE) return typeFault(use, given);
  }
  return undefined;
}

function swappedJson({ source, translated }: Formats): Fault | undefined {
  for (const use of translated.uses.values()) {
    const given = source.uses.get(use.position);
    if (given && (given.type === ANY_TYPE) !== (use.type === ANY_TYPE)) return typeFault(use, given);
  }
  return undefined;
}

function typeFault({ position, directive }: ArgumentUse, given: ArgumentUse): Fault {
  const data = { text: directive.text, position: String(position), sourceText: given.directive.text };
  return { messageId: "catalogType", data, part: directive };
}

function omittedArgument({ source, translated }: Formats): Fault | undefined {
  const omitted = [...source.uses.values()].find(({ position }) => !translated.uses.has(position));
  if (!omitted) return undefined;
  return {
    messageId: "catalogOmits",
    data: { position: String(omitted.position), sourceText: omitted.directive.text },
  };
}

/** One of several plural forms may omit arguments or swap `%j`, unless the header shows that it serves many counts. */
function unlessExcused(
  liberty: Fault,
  { form, formCount, range }: { form: number; formCount: number; range: CountRange | undefined },
  pluralForms: PluralForms | undefined,
): Fault | undefined {
  if (formCount === 1) return liberty;
  if (pluralForms?.countsByForm.length !== formCount) return undefined;
  const counts = countsSharing(form, pluralForms, range);
  if (counts.length === 0) return undefined;
  const shown = counts.slice(0, COUNTS_SHOWN).join(", ") + (counts.length > COUNTS_SHOWN ? ", ..." : "");
  const messageId = liberty.messageId === "catalogOmits" ? "catalogPluralOmits" : "catalogPluralType";
  return { ...liberty, messageId, data: { ...liberty.data, counts: shown } };
}

function unmatchedNewline(source: string, translation: string): Fault | undefined {
  for (const [edge, index] of [["begins", 0] as const, ["ends", -1] as const]) {
    const isInSource = source.at(index) === "\n";
    if (isInSource === (translation.at(index) === "\n")) continue;
    return { messageId: "catalogNewline", data: { edge, owner: isInSource ? "source" : "translation" } };
  }
  return undefined;
}
