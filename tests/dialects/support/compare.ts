import { missingOutcome, type Dialect } from "../../../src/dialects/dialect.js";
import { LEFT_AS_WRITTEN, THROWS } from "../../../src/dialects/kinds.js";
import { parse } from "../../../src/format-parser/parse.js";
import type { Directive, ParsedFormat } from "../../../src/parse-format.js";
import { fitting, NAMED_SLOTS } from "./generate.js";
import { runAll, type Call, type Library, type Printed } from "./library.js";

// The parser says where each directive is and which arguments it takes. The library prints each directive alone,
// with just those arguments. Put together, the pieces must be what the library prints for the whole format.

interface Case {
  readonly call: Call;
  readonly args: readonly string[];
  readonly parsed: ParsedFormat;
  readonly dialect: Dialect;
  readonly appends?: Library["appends"];
}

/** The directive with no position or name, and the arguments that the parser gives it. */
function alone(directive: Directive, { args, dialect }: Case): Call {
  const { flags, width, precision, length, conversion, argument, starArguments, keys } = directive;
  const unnumbered = (part: string): string => (part.includes("*") ? part.replace(/[^.*]/g, "") : part);
  const at = (index: number): string => args[index] ?? "undefined";
  const value = argument === undefined ? [] : [at(argument) + (keys ?? []).map((key) => `?.["${key}"]`).join("")];
  const stars = starArguments.map(at);
  return [
    `%${flags}${unnumbered(width)}${unnumbered(precision)}${length}${conversion}`,
    ...(dialect.starsFollowValue ? [...value, ...stars] : [...stars, ...value]),
  ];
}

/** False when the argument is absent, or was chosen for another directive that shares it. */
function hasFittingArguments(directive: Directive, { args, dialect }: Case): boolean {
  const { argument, keys, starArguments } = directive;
  if (!starArguments.every((index) => /^\d+$/.test(args[index] ?? ""))) return false;
  if (argument === undefined) return true;
  if (!keys) return args[argument] === fitting(directive, dialect, argument);
  return Boolean(args[0]?.includes(`: ${fitting(directive, dialect, NAMED_SLOTS[keys.join(".")] ?? 0)}`));
}

/** For a library that flags its faults, each plain letter that the parser calls unknown. */
function flaggedAlone({ parsed, dialect }: Case): Call[] {
  if (dialect.surplus !== "flagged") return [];
  return parsed.errors.filter(({ text }) => /^%[a-z]$/i.test(text)).map(({ text }) => [text, "65"]);
}

function surplusText({ call, args, parsed, dialect, appends }: Case): string {
  if (appends)
    return appends(call, parsed)
      .map((value) => ` ${value.replaceAll('"', "")}`)
      .join("");
  const used = new Set(parsed.directives.flatMap(({ argument, starArguments }) => [argument, ...starArguments]));
  const surplus = args.filter((_, index) => !used.has(index));
  if (dialect.surplus === "appended") return surplus.map((value) => ` ${value}`).join("");
  if (dialect.surplus !== "flagged" || surplus.length === 0) return "";
  return `%!(EXTRA${surplus.map((value) => ` '${value}'`).join("")})`;
}

/** What the call prints if each `%` that the parser could not read stays as it is. */
function assemble(each: Case, print: (call: Call) => Printed): Printed {
  const { call, args, parsed, dialect } = each;
  const [format] = call;
  if (dialect.loneFormat && args.length === 0) return format;
  if (dialect.missing === THROWS && args.length < parsed.argumentCount) return null;
  let text = "";
  let offset = 0;
  for (const span of [...parsed.directives, ...parsed.escapes].sort((left, right) => left.start - right.start)) {
    let piece: Printed = "%";
    if ("conversion" in span) {
      const directive = span as Directive;
      const isLeft =
        (directive.argument ?? -1) >= args.length && missingOutcome(dialect, directive) === LEFT_AS_WRITTEN;
      piece = isLeft ? span.text : print(alone(directive, each));
    }
    if (piece === null) return null;
    text += format.slice(offset, span.start) + piece;
    offset = span.end;
  }
  return text + format.slice(offset) + surplusText(each);
}

function disagreement(each: Case, print: (call: Call) => Printed): string | undefined {
  const { call, args, parsed, dialect } = each;
  const actual = print(call);
  const effects = dialect.missingAlone && args.length === 0 ? [] : parsed.errors.map(({ effect }) => effect);
  if (effects.includes("throws") || effects.includes("gives-up")) return actual === null ? undefined : "should throw";
  if (effects.includes("garbles")) {
    // Argument 0 is read as a missing one, so there is no sound text to tell it from.
    if (parsed.directives.some(({ argument, starArguments }) => [argument, ...starArguments].includes(-1))) return;
    const unflagged = flaggedAlone(each).find((single) => !print(single)?.includes("%!(BAD VERB"));
    if (unflagged) return `${unflagged[0]} should be no conversion`;
    return actual !== null && actual === assemble(each, print) ? "should be garbled" : undefined;
  }
  for (const directive of parsed.directives.filter((directive) => hasFittingArguments(directive, each))) {
    const single = alone(directive, each);
    if ([single[0], "%!("].some((sign) => print(single)?.includes(sign) ?? true))
      return `${single[0]} should be a conversion`;
  }
  if (dialect.missing.includes("%!(") && args.length < parsed.argumentCount) {
    return actual === null || actual.includes("%!(") ? undefined : "should flag a missing argument";
  }
  const expected = assemble(each, print);
  return actual === expected ? undefined : `should give ${JSON.stringify(expected)}`;
}

export interface Comparison {
  /** Shortest first. */
  readonly disagreements: readonly string[];
  /** How many calls no quirk excluded. */
  readonly compared: number;
}

export function compare({ dialect, run, appends, quirks = [] }: Library, calls: readonly Call[]): Comparison {
  const cases = calls
    .map((call): Case => ({ call, args: call.slice(1), parsed: parse(call[0], dialect), dialect, appends }))
    .filter(({ call, parsed }) => !quirks.some((quirk) => quirk.applies(call, parsed)));
  const print = runAll(
    run,
    cases.flatMap((each) => [
      each.call,
      ...flaggedAlone(each),
      ...each.parsed.directives.map((directive) => alone(directive, each)),
    ]),
  );
  const disagreements = cases.flatMap((each) => {
    const problem = disagreement(each, print);
    return problem ? [`${JSON.stringify(each.call)} ${problem}, and gives ${JSON.stringify(print(each.call))}`] : [];
  });
  return { disagreements: disagreements.sort((left, right) => left.length - right.length), compared: cases.length };
}
