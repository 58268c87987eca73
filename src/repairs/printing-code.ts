// What a placeholder asks for, as plain JavaScript: for callees that cannot do it themselves.
import type { Analysis } from "../analysis/analysis.js";
import type { Argument } from "../analysis/calls/invocation.js";
import { isAlways, type ValueType } from "../analysis/types/value-type.js";
import { ARRAYS, STRINGS, type Kind } from "../dialects/kinds.js";
import { AST, unwrap, type Node } from "../syntax/ast.js";
import { likelyTypeOf } from "./likely-type.js";
import { asArgument, isTight } from "./repair.js";

/** A placeholder as C would read it, whatever the callee makes of it. */
export interface Request {
  readonly position: string;
  readonly name: string;
  readonly flags: string;
  readonly width: string;
  readonly precision: string;
  readonly length: string;
  /** Empty if it was left out. */
  readonly letter: string;
}

const PARTS = /^%([1-9]\d*\$)?(\([^)]*\))?([-+ #0']*)(\*|[1-9]\d*)?(\.\*|\.\d*)?([hlLjzt]{1,2}(?=.))?([a-z])?$/i;

export function readRequest(text: string): Request | undefined {
  const match = text.length < 100 ? PARTS.exec(text) : null;
  if (!match) return undefined;
  const [, position = "", name = "", flags = "", width = "", precision = "", length = "", letter = ""] = match;
  return { position, name, flags, width, precision, length, letter };
}

export const NUMBERS: readonly Kind[] = ["number", "fraction"];
const RADIXES: Readonly<Partial<Record<string, string>>> = { x: "16", X: "16", o: "8", b: "2" };
const ROUNDING: Readonly<Partial<Record<string, string>>> = { f: "toFixed", e: "toExponential", g: "toPrecision" };

/** Whether the letter asks for a base, as `%x` does. To people who write JavaScript, `%o` is mostly for an object. */
export function asksForRadix(letter: string, type: ValueType): boolean {
  return /[xX]/.test(letter) || (/[ob]/.test(letter) && isAlways(type, [...NUMBERS, "bigint"]));
}

interface Code {
  readonly code: string;
  /** Whether it is a string on which a method can be called. */
  readonly isText: boolean;
}

/**
 * An expression for what the request prints. Its width and precision may be code.
 * With `inTemplate`, it need not be a string.
 */
export function codeThatPrints(
  analysis: Analysis,
  request: Request,
  argument: Argument,
  inTemplate = false,
): string | undefined {
  const { flags, width, letter } = request;
  const digits = request.precision && (request.precision.slice(1) || "0");
  const value = /[+#']/.test(flags) ? undefined : converted(analysis, letter, digits, argument);
  if (!value) return undefined;

  const steps = [
    digits && letter === "s" ? `.slice(0, ${digits})` : "",
    digits && /[diuxXob]/.test(letter) ? `.padStart(${digits}, "0")` : "",
    width && (flags.includes("-") ? `.padEnd(${width})` : `.padStart(${width}${flags.includes("0") ? ', "0"' : ""})`),
  ].join("");
  if (inTemplate && !steps) return value.code;
  return (value.isText ? value.code : `String(${value.code})`) + steps;
}

function converted(analysis: Analysis, letter: string, digits: string, argument: Argument): Code | undefined {
  const node = withoutEscapeCast(argument.node);
  const type = likelyTypeOf(analysis, { node });
  const code = asArgument(analysis, node);
  const mayBe = (kinds: readonly Kind[]): boolean => type?.some(({ kind }) => kinds.includes(kind)) ?? false;
  if (mayBe(["function", "promise", "symbol"]) || /[acpn]/i.test(letter)) return undefined;

  const radix = asksForRadix(letter, type) ? RADIXES[letter] : undefined;
  const rounding = digits || /e/i.test(letter) ? ROUNDING[letter.toLowerCase()] : undefined;
  if (radix ?? rounding) {
    const isNumeric = !type || isAlways(type, [...NUMBERS, "bigint", "string", "digits", "boolean"]);
    if (!isNumeric || (rounding && (Number(digits) > 100 || (rounding === "toPrecision" && Number(digits) === 0)))) {
      return undefined;
    }
    const isReady = isAlways(type, radix ? [...NUMBERS, "bigint"] : NUMBERS);
    const number = isReady ? (isTight(node) ? code : `(${code})`) : `Number(${code})`;
    const call = radix ? `toString(${radix})` : `${rounding ?? ""}(${digits.replace(/^0+(?=\d)/, "")})`;
    return { code: `${number}.${call}${/[XEG]/.test(letter) ? ".toUpperCase()" : ""}`, isText: true };
  }
  const isData = mayBe(["object", ...ARRAYS]) || (/[joOJ]/.test(letter) && !mayBe(["error", "bigint", "undefined"]));
  return isData
    ? { code: `JSON.stringify(${code})`, isText: true }
    : { code, isText: isAlways(type, STRINGS) && isTight(node) };
}

/** A cast that was only there to get the argument past the compiler is no longer needed. */
function withoutEscapeCast(node: Node): Node {
  const isCast =
    node.type === AST.TSAsExpression && [AST.TSNeverKeyword, AST.TSAnyKeyword].includes(node.typeAnnotation.type);
  return isCast ? unwrap(node) : node;
}
