// Compares a translation with its source as msgfmt does.
import { scan } from "../../format-parser/parse.js";
import type { Span } from "../../format-parser/parsed-format.js";
import { listCounts } from "../messages.js";
import type { Check, Fault, Original, PluralForm } from "../translation.js";
import { describeValue, missingFrom, skeletonsOf, usesIn, valuesOf, type Values, type ValueUse } from "../values.js";
import { ANY_TYPE, INTEGER_TYPE, type GettextFormat, type GettextGrammar } from "./formats.js";

interface Format {
  readonly grammar: GettextGrammar;
  readonly values: Values;
  /** Why gettext takes the text for no format at all. */
  readonly error: (Span & { readonly reason: string }) | undefined;
}

interface Pair {
  readonly source: Format;
  readonly translated: Format;
}

/** A source that is no valid format sets no terms. */
export function gettextCheck(languages: readonly GettextFormat[], original: Original): Check {
  const sources = languages
    .map((language) => ({ language, source: readFormat(original.source, language.source) }))
    .filter(({ source }) => !source.error);
  return (translation) => {
    const pairs = sources.map(({ language, source }) => ({
      source,
      translated: readFormat(translation, language.translation),
    }));
    const first = (find: (pair: Pair) => Fault | undefined): Fault | undefined => pairs.map(find).find(Boolean);
    const difference = first(swappedAnyType) ?? first(omittedValue);
    return first(misreadValue) ?? first(leftOverValue) ?? (difference && unlessExcused(difference, original.form));
  };
}

function readFormat(text: string, grammar: GettextGrammar): Format {
  const { directives, errors } = scan(text, grammar);
  const uses = usesIn(directives);
  const values = valuesOf(uses);
  let error: Format["error"] = errors.find(({ kind }) => kind !== "gap");
  for (const use of uses) {
    const first = values.get(use.key) ?? use;
    if (typeof use.key !== typeof uses[0]?.key) {
      error ??= { ...use.directive, reason: "mixes named and unnamed placeholders" };
    } else if (typeOf(first, grammar) !== typeOf(use, grammar)) {
      const reason = `reads ${describeValue(use).value}, which \`${first.directive.text}\` reads as another type`;
      error ??= { ...use.directive, reason };
    }
  }
  // A placeholder that could not be read leaves a gap too, so a gap is the last explanation to offer.
  if (!grammar.allowsGaps) error ??= errors[0];
  return { grammar, values, error };
}

function typeOf({ isStar, directive }: ValueUse, grammar: GettextGrammar): string | undefined {
  return isStar ? INTEGER_TYPE : grammar.conversions[directive.conversion]?.type(directive);
}

function misreadValue(pair: Pair): Fault | undefined {
  const { source, translated } = pair;
  const { error } = translated;
  if (error) {
    const data = { outcome: "msgfmt rejects this translation", text: error.text, reason: error.reason };
    return { messageId: "catalogInvalid", data, part: error };
  }
  for (const use of translated.values.values()) {
    const given = source.values.get(use.key);
    if (!given) return faultAt(use, "catalogExtra", pair);
    const types = [typeOf(given, source.grammar), typeOf(use, source.grammar)];
    if (types[0] !== types[1] && !types.includes(ANY_TYPE)) return faultAt(use, "catalogType", pair);
  }
  return undefined;
}

function swappedAnyType(pair: Pair): Fault | undefined {
  const { grammar, values } = pair.source;
  for (const use of pair.translated.values.values()) {
    const given = values.get(use.key);
    if (given && typeOf(given, grammar) !== typeOf(use, grammar)) return faultAt(use, "catalogType", pair);
  }
  return undefined;
}

function faultAt({ key, directive }: ValueUse, messageId: Fault["messageId"], { source, translated }: Pair): Fault {
  const given = source.values.get(key);
  const skeletons = skeletonsOf(translated.values, source.values);
  const data = {
    text: directive.text,
    formatter: "The program",
    outcome: "",
    ...skeletons,
    ...(given && describeValue(given)),
  };
  return { messageId, data, part: directive };
}

function omittedValue({ source, translated }: Pair): Fault | undefined {
  const [omitted] = missingFrom(translated.values, source.values);
  return omitted && { messageId: "catalogOmits", data: { outcome: "The text loses", ...describeValue(omitted) } };
}

function leftOverValue({ source, translated }: Pair): Fault | undefined {
  const [omitted] = source.grammar.usesEveryArgument ? missingFrom(translated.values, source.values) : [];
  if (typeof omitted?.key !== "number") return undefined;
  return { messageId: "catalogOmits", data: { outcome: "Python throws on", ...describeValue(omitted) } };
}

/** One of several plural forms may omit values or swap `%j`, unless it is known to serve many counts. */
function unlessExcused(difference: Fault, form: PluralForm | undefined): Fault | undefined {
  if (!form) return difference;
  if (!form.counts) return undefined;
  const messageId = difference.messageId === "catalogOmits" ? "catalogPluralOmits" : "catalogPluralType";
  return { ...difference, messageId, data: { ...difference.data, counts: listCounts(form.counts) } };
}

export function unmatchedNewline(source: string, translation: string): Fault | undefined {
  for (const [edge, index] of [["begins", 0] as const, ["ends", -1] as const]) {
    const isInSource = source.at(index) === "\n";
    if (isInSource === (translation.at(index) === "\n")) continue;
    return { messageId: "catalogNewline", data: { edge, owner: isInSource ? "source" : "translation" } };
  }
  return undefined;
}
