import type { Argument } from "../analysis/calls/invocation.js";
import { isAlways, only } from "../analysis/types/value-type.js";
import { ARRAYS } from "../dialects/kinds.js";
import type { FormatCall } from "../format-call/format-call.js";
import type { FormatError } from "../format-parser/parsed-format.js";
import { conversionFor, isSql, printsEach } from "./conversion-for.js";
import { isPlaceholder } from "./format-text.js";
import { likelyTypeOf } from "./likely-type.js";
import { asksForRadix, NUMBERS, type Request } from "./printing-code.js";

/** The placeholder of the call's dialect that prints what the faulty one asks for, if there is one. */
export function respell(
  call: FormatCall,
  error: FormatError,
  request: Request,
  argument: Argument | undefined,
): string | undefined {
  const { position, name } = request;
  // Where a dialect has no positions, the arguments are put in order instead.
  const target = isPlaceholder(call, `%${position}s`) ? position + name : name;
  const layouts = layoutsFor(error, request);
  return lettersFor(call, request, argument)
    .flatMap((letter) => layouts.map((layout) => `%${target}${layout}${letter}`))
    .find((text) => isPlaceholder(call, text));
}

/** A length says nothing in JavaScript, and a space only pads. C itself ignores a part that its letter does not take. */
function layoutsFor({ kind }: FormatError, { flags, width, precision, length }: Request): string[] {
  const unique = [...new Set(flags)].join("");
  const lessFlags = Array.from(unique, (flag) => unique.replace(flag, "")).reverse();
  const whole = [unique + width + precision + length, unique + width + precision];
  return kind === "combination"
    ? [...whole, ...lessFlags.map((less) => less + width + precision + length), unique + width + length, width]
    : [...whole, unique.replace(" ", "") + width + precision];
}

const ALIKE: Readonly<Partial<Record<string, string>>> = { i: "d", u: "d", F: "f" };

function lettersFor(call: FormatCall, { letter, precision }: Request, argument: Argument | undefined): string[] {
  const { dialect } = call.formatter;
  const type = argument && argument.cType === undefined ? likelyTypeOf(call.analysis, argument) : undefined;
  const fitting = (kinds = type): string[] => {
    const found = argument ? conversionFor(call, argument, kinds) : "s";
    return found ? [found] : [];
  };
  // `%i` is for an identifier, unless it gets a number.
  if (isSql(dialect)) {
    const meant = letter === "i" && !isAlways(type, NUMBERS) ? "I" : letter === "S" ? "s" : "L";
    return !asksForRadix(letter, type) && printsEach(dialect, meant, type) ? [meant] : [];
  }
  if (argument?.cType !== undefined) return dialect.conversions[letter] ? [letter] : fitting();
  if (asksForRadix(letter, type) || /[aceEp]/.test(letter)) return printsEach(dialect, letter, type) ? [letter] : [];
  if (/[joOJ]/.test(letter)) return fitting(type ?? only("object"));

  const alike = [letter, ALIKE[letter] ?? letter.toLowerCase()].filter((each) => printsEach(dialect, each, type));
  if (!precision && isAlways(type, ["object", ...ARRAYS, "function"])) return fitting();
  // A precision means something else under another letter.
  return precision ? alike : [...alike, ...fitting()];
}
