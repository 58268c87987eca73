import type { Printed } from "./library.js";

export interface Observed {
  /** The directive as written. */
  readonly directive: string;
  /** What stands in its place. */
  readonly printed: Printed;
  /** The directive has a flag, width or precision, which may add to the text. */
  readonly decorated?: boolean;
}

type Check = (observed: Observed) => boolean;

const matches =
  (pattern: RegExp): Check =>
  ({ printed }) =>
    printed !== null && pattern.test(printed);
const throws: Check = ({ printed }) => printed === null;
const isLeft: Check = ({ printed, directive }) => printed === directive;
const either =
  (...checks: Check[]): Check =>
  (observed) =>
    checks.some((check) => check(observed));

/** What each phrase in the tables claims. The lists among the samples start with 65 or a word, and go on with 66. */
const PHRASES: Readonly<Record<string, Check>> = {
  throws,
  "is printed as it stands": isLeft,
  'is printed as it stands, or as "undefined"': either(isLeft, matches(/^undefined$/)),
  "prints NaN": matches(/^\s*nan$/i),
  "prints a NUL": ({ printed }) => printed === "\0",
  "prints no number": matches(/^\D*$/),
  "prints no value": either(isLeft, matches(/^(undefined|NaN|)$/)),
  "prints nothing, or 0": matches(/^0?$/),
  "takes it for CSS and prints nothing": matches(/^$/),
  "reads at most its first element": either(throws, matches(/^(?!.*(66|42|102|1000010))/)),
  "is ignored": matches(/^7$/),
  'throws, or prints "NaN"': either(throws, matches(/^NaN$/)),
  'prints "undefined" or 0': matches(/^(undefined|0)$/),
  'prints "undefined" or "NaN"': matches(/^(undefined|NaN)$/),
  'prints "undefined", or throws if it wants a number': either(throws, matches(/^undefined$/)),
  'prints "%!(BAD"': matches(/^%!\(BAD /),
  'prints "%!(MISSING" or "%!(BAD INDEX)"': matches(/^%!\((MISSING|BAD INDEX)/),
};

export function isTrue(phrase: string, observed: Observed): boolean {
  const check = PHRASES[phrase];
  if (check) return check(observed);
  const text = /^prints "([^"]*)"$/.exec(phrase)?.[1];
  if (text === undefined) throw new Error(`Nothing checks the phrase: ${phrase}`);
  return observed.decorated ? Boolean(observed.printed?.includes(text)) : observed.printed === text;
}
