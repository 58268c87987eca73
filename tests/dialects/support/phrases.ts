import type { Printed } from "./library.js";

/** The values that a phrase compares a sample with. */
export const MADE_FROM = {
  first: (sample: string) => `String((${sample})?.[0])`,
  number: (sample: string) => `Number(${sample})`,
  parsed: (sample: string) => `parseFloat(${sample})`,
  rounded: (sample: string) => `Math.round(${sample})`,
  whole: (sample: string) => `parseInt(${sample})`,
};

export interface Observed {
  /** The directive as written. */
  readonly directive: string;
  /** What stands in its place. */
  readonly printed: Printed;
  /** The directive has a flag, width or precision, which may add to the text. */
  readonly decorated?: boolean;
  /** Source text for the argument. */
  readonly sample?: string;
  /** What the same directive prints for a value made from the sample. */
  readonly printedFor?: (made: keyof typeof MADE_FROM) => Printed;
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

const isLike =
  (made: keyof typeof MADE_FROM): Check =>
  ({ printed, printedFor }) =>
    printed === printedFor!(made);
const valueOf = ({ sample }: Observed) => new Function(`return ${sample}`)();
/** A library reads a number either with `Number` or with `parseFloat`, and these differ on some samples. */
const throwsUnlessNumeric: Check = (observed) =>
  [Number, parseFloat].some((read) => Number.isNaN(read(valueOf(observed))) === throws(observed));

/** What each phrase in the tables claims. */
const PHRASES: Readonly<Record<string, Check>> = {
  throws,
  // The run turns that into a throw, once it has seen both.
  "logs an error and returns the format unfilled": throws,
  "throws unless it reads as a number": throwsUnlessNumeric,
  "logs an error and returns the format unfilled unless it reads as a number": throwsUnlessNumeric,
  'throws if it reads as a number, and prints "NaN" if not': (observed) =>
    (Number.isNaN(Number(valueOf(observed))) ? matches(/^NaN$/) : throws)(observed),
  "is printed as it stands": isLeft,
  "prints NaN": matches(/^\s*nan$/i),
  "prints a NUL": ({ printed }) => printed === "\0",
  "prints no value": either(isLeft, matches(/^(undefined|NaN|)$/)),
  "prints nothing": matches(/^$/),
  "takes it for CSS and prints nothing": matches(/^$/),
  "reads only its first element": isLike("first"),
  "coerces it to a number": either(isLike("number"), isLike("parsed"), isLike("whole")),
  "drops the fraction": isLike("whole"),
  "rounds it": isLike("rounded"),
  "prints it as it is": (observed) => observed.printed === String(valueOf(observed)),
  // Bun lays it out anew.
  "prints its source": ({ printed, sample }) => printed?.replace(/\s/g, "") === sample!.replace(/\s/g, ""),
  "prints only its name": (observed) => observed.printed === (valueOf(observed).name || "<anonymous>"),
  "leaves out its message": (observed) => observed.printed?.includes(valueOf(observed).message) === false,
  "prints the promise, not its value": matches(/Promise/),
  "is ignored": matches(/^7$/),
  'prints "%!(BAD"': matches(/^%!\(BAD /),
  'prints "%!(MISSING"': matches(/^%!\(MISSING/),
};

export function isTrue(phrase: string, observed: Observed): boolean {
  const check = PHRASES[phrase];
  if (check) return check(observed);
  const text = /^prints "([^"]*)"$/.exec(phrase)?.[1];
  if (text === undefined) throw new Error(`Nothing checks the phrase: ${phrase}`);
  return observed.decorated ? Boolean(observed.printed?.includes(text)) : observed.printed === text;
}
