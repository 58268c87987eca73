// Compares a translation with its source by what a library prints for each.
import { scan, type Scan } from "../format-parser/parse.js";
import type { Directive, FormatError } from "../format-parser/parsed-format.js";
import type { Library } from "./formatters.js";
import { listCounts } from "./messages.js";
import { readsAsFormat } from "./prose.js";
import type { Check, Fault, Original, PluralForm } from "./translation.js";
import { describeValue, missingFrom, skeletonsOf, usesIn, valuesOf, type Values, type ValueUse } from "./values.js";

interface Format extends Scan {
  readonly text: string;
  readonly uses: readonly ValueUse[];
  readonly values: Values;
}

interface Comparison {
  readonly library: Library;
  readonly source: Format;
  readonly translated: Format;
  readonly form: PluralForm | undefined;
}

const VERBS: Partial<Record<FormatError["effect"], string>> = {
  throws: "throws on",
  printed: "prints a raw placeholder in",
};

/** The name under which counterpart and i18next hand a plural form its number. */
const COUNT = "(count)";
const WHOLE_NUMBER = /[diu]/;
const DECIMAL_NUMBER = /[diuf]/;
const ANY_NUMBER = /[diufeEgGxX]/;
const AS_DATA = /[jJO]/;

/** Undefined if the source is no format. `isFlagged` says that it is one even if it has no placeholder. */
export function libraryCheck(library: Library, original: Original, isFlagged: boolean): Check | undefined {
  const source = readFormat(original.source, library);
  const isFormat = readsAsFormat(source.text, source) || (isFlagged && !source.text.includes("%"));
  if (!isFormat || (library.splitsAtBars && source.text.includes("|"))) return undefined;

  const { form } = original;
  return (translation) => {
    if (library.splitsAtBars && translation.includes("|")) return undefined;
    const translated = readFormat(translation, library);
    if (original.lacksPluralSource && addsCount(source, translated)) return fatalError(library, translated);
    const fault = faultIn({ library, source, translated, form });
    const agreesWith = (variant: Format): boolean =>
      variant.values.size >= source.values.size
        ? !faultIn({ library, source: variant, translated, form })
        : // "One file in %2$s" has no number left to leave out, and is no model for a form that serves several counts.
          !form?.counts && !faultIn({ library, source: variant, translated, form: undefined });
    return fault && !original.variants.some((text) => agreesWith(readFormat(text, library))) ? fault : undefined;
  };
}

function readFormat(text: string, { name, dialect }: Library): Format {
  const scanned = scan(name ? text : withoutDoubtfulSigns(text), dialect);
  const uses = usesIn(scanned.directives);
  return { ...scanned, text, uses, values: valuesOf(uses) };
}

/** Blanks each `%` that only some libraries take for a placeholder: in "100%ig", and in the escapes of a URL. */
function withoutDoubtfulSigns(text: string): string {
  return text
    .replace(/(?<=\d)%(?=[ifuj])/g, " ")
    .replace(/:\/\/\S+/g, (url) => url.replace(/%(?=[\dA-F][\da-fA-F])/g, " "));
}

function fatalError(library: Library, { errors }: Format): Fault | undefined {
  const fatal = errors.find(({ effect }) => effect !== "printed");
  return fatal && invalidFault(library, fatal);
}

function faultIn(comparison: Comparison): Fault | undefined {
  const { library, source, translated } = comparison;
  const fatal = fatalError(library, translated);
  if (fatal) return fatal;
  // Dialects disagree on which value the second placeholder of `%2$s %s` gets.
  if (!library.name && [source, translated].some(mixesPositions)) return undefined;

  const omission = omittedValue(comparison);
  // `%1$s` in a dialect with no positions is the cause of a lost value. `%x` may be prose, if no value is lost.
  const unread = translated.errors.find(({ kind }) => omission !== undefined || kind === "position" || kind === "name");
  if (unread && library.name) return invalidFault(library, unread);
  return misreadValue(comparison) ?? omission ?? misnumberedValue(comparison);
}

function invalidFault({ name = "The program", dialect }: Library, error: FormatError): Fault {
  const { effect, text, reason } = error;
  const verb = effect === "throws" && dialect.catchesErrors ? "fills in no values in" : (VERBS[effect] ?? "garbles");
  return {
    messageId: "catalogInvalid",
    data: { outcome: `${name} ${verb} this translation`, text, reason },
    part: error,
  };
}

function mixesPositions({ directives }: Format): boolean {
  return directives.some(({ position }) => position) && directives.some(({ position, name }) => !position && !name);
}

/** With no library known, only `%s`, `%d`, `%1$s` and `%(name)s` are compared. */
function isCompared({ name }: Library, { conversion, precision, length }: Directive): boolean {
  return name !== undefined || (/[sd]/.test(conversion) && !precision && !length);
}

function isNumber({ key, directive }: ValueUse): boolean {
  return key === COUNT || ANY_NUMBER.test(directive.conversion);
}

/** "One file in %s" is the key, and "%d Dateien in %s" a form. */
function addsCount(source: Format, translated: Format): boolean {
  if (translated.values.size !== source.values.size + 1 || source.uses.some(isNumber)) return false;
  const spellsOutOne = /\b(?:1|one|an?)\b(?!\$)/i.test(source.text);
  return (
    spellsOutOne || translated.uses.some(isNumber) || source.directives.every(({ position, name }) => position || name)
  );
}

function misreadValue({ library, source, translated, form }: Comparison): Fault | undefined {
  for (const use of translated.uses) {
    const given = source.values.get(use.key);
    if (!isCompared(library, (given ?? use).directive)) continue;
    // "%s cats" gets a count, which `%d` prints as well.
    const isCount = form !== undefined && source.values.size === 1 && WHOLE_NUMBER.test(use.directive.conversion);
    if (given && (isCount || printsAlike(library, given, use))) continue;
    const data = {
      text: use.directive.text,
      formatter: library.name ?? "The program",
      outcome: outcomeOf(library, use, given),
      ...skeletonsOf(translated.values, source.values),
      ...(given && describeValue(given)),
    };
    return { messageId: given ? "catalogType" : "catalogExtra", data, part: use.directive };
  }
  return undefined;
}

/** Whether `use` shows every value that the source's placeholder does. */
function printsAlike({ dialect: { conversions } }: Library, given: ValueUse, use: ValueUse): boolean {
  const letterOf = ({ isStar, directive }: ValueUse): string => (isStar ? "d" : directive.conversion);
  const [from, to] = [letterOf(given), letterOf(use)];
  if (from === to || (AS_DATA.test(to) && conversions[to] !== conversions.d)) return true;
  // Some dialects have more letters for plain text: WordPress prints `%c` and `%x` as it does `%s`.
  if (conversions[to] === conversions.s) return !AS_DATA.test(from);
  return WHOLE_NUMBER.test(from) && DECIMAL_NUMBER.test(to);
}

/** What the library does with a placeholder that gets text. Empty where that is not known. */
function outcomeOf({ name, dialect }: Library, { directive }: ValueUse, given: ValueUse | undefined): string {
  const outcomes = dialect.conversions[directive.conversion]?.wrong;
  const outcome = given?.directive.conversion === "s" ? outcomes?.word : undefined;
  return name && outcome ? `, and ${name} ${outcome} if that is text` : "";
}

function omittedValue(comparison: Comparison): Fault | undefined {
  const { library, source, translated, form } = comparison;
  const missing = missingFrom(translated.values, source.values).filter(({ directive }) =>
    isCompared(library, directive),
  );
  const [first] = missing;
  if (!first || form?.isForZero || isAppendedInPlace(comparison, missing)) return undefined;
  const isAppended = library.dialect.surplus === "appended";
  const outcome = library.name ? `${library.name} ${isAppended ? "misplaces" : "drops"}` : "The text loses";
  // A number is often formatted first, and then printed with `%s`.
  const count = form && (missing.find(isNumber) ?? (source.uses.some(isNumber) ? undefined : first));
  const other = missing.find((use) => use !== count);
  if (other) return { messageId: "catalogOmits", data: { outcome, ...describeValue(other) } };
  if (!form?.counts) return undefined;
  return {
    messageId: "catalogPluralOmits",
    data: { outcome, counts: listCounts(form.counts), ...describeValue(first) },
  };
}

/** `util.format` prints "Unbekannt:" for "Unknown: %s" with the value where it belongs. */
function isAppendedInPlace({ library, source, translated }: Comparison, missing: readonly ValueUse[]): boolean {
  const isLast = missing.length === 1 && missing[0]?.directive.end === source.text.trimEnd().length;
  const hasRemains = translated.errors.length + translated.strays.length > source.strays.length;
  return library.dialect.surplus === "appended" && isLast && !hasRemains && !/[％٪]/.test(translated.text);
}

/** `%2s %1s` and `%s2 %s1` read every value, but not as `%2$s %1$s` does. */
function misnumberedValue({ source, translated }: Comparison): Fault | undefined {
  const { text, directives } = translated;
  if (!source.directives.every(({ position, width }) => position && !width)) return undefined;
  const digitAfter = ({ end }: Directive, format: string): string =>
    /^\d(?!\d)/.exec(format.slice(end, end + 2))?.[0] ?? "";
  if (source.directives.some((directive) => digitAfter(directive, source.text))) return undefined;

  const numbers = directives.map((each) => (each.position ? NaN : Number(each.width || digitAfter(each, text))));
  if (new Set(numbers).size !== source.values.size || !numbers.every((key) => source.values.has(key))) return undefined;
  const index = directives.findIndex(({ width, argument = 0 }, at) => !width || numbers[at] !== argument + 1);
  const slip = directives[index];
  if (!slip) return undefined;
  const part = { start: slip.start, end: slip.end + (slip.width ? 0 : 1) };
  const data = {
    outcome: slip.width ? "The values change places" : "A stray digit is printed",
    text: text.slice(part.start, part.end),
    meant: `%${String(numbers[index])}$${slip.conversion}`,
  };
  return { messageId: "catalogNumbering", data, part };
}
