/** The classes of value that conversions tell apart. */
export type Kind =
  | "string" // of unknown content
  | "digits" // a string that reads as a number: "12"
  | "digit-led" // a string that only starts like one: "12px"
  | "word" // a string that does neither
  | "number"
  | "fraction" // a number known not to be whole
  | "bigint"
  | "boolean"
  | "null"
  | "undefined"
  | "symbol"
  | "function"
  | "array" // of unknown length: with one element it coerces as that element does
  | "list" // an array known to have several elements
  | "date"
  | "error"
  | "promise"
  | "object" // with no toString or valueOf of its own
  | "printable"; // an object with one of them

/** What a conversion does with each kind, as a predicate: `throws`, `prints "NaN"`. */
export type Outcomes = Readonly<Partial<Record<Kind, string>>>;

export const THROWS = "throws";
export const LEFT_AS_WRITTEN = "is printed as it stands";
export const prints = (text: string): string => `prints "${text}"`;

export function forKinds(kinds: readonly Kind[], outcome: string): Outcomes {
  return Object.fromEntries(kinds.map((kind) => [kind, outcome]));
}

export const STRINGS: readonly Kind[] = ["string", "digits", "digit-led", "word"];
export const ARRAYS: readonly Kind[] = ["array", "list"];

/** The kinds whose text is ASCII, with no `%` and no NUL. */
export const NUMBERS_AND_BOOLEANS: readonly Kind[] = ["number", "fraction", "bigint", "boolean"];

const NEVER_NUMERIC: readonly Kind[] = ["word", "undefined", "function", "error", "promise", "object"];

/** The kinds that `Number(value)` turns into NaN. */
export const NAN_BY_NUMBER: readonly Kind[] = [...NEVER_NUMERIC, "digit-led", "list"];

/** The kinds that `parseInt(value)` and `parseFloat(value)` turn into NaN. */
export const NAN_BY_PARSING: readonly Kind[] = [...NEVER_NUMERIC, "boolean", "null", "date"];

/** For a numeric conversion: the kinds that are not numbers, yet may turn into one. */
export const COERCED: Outcomes = forKinds(
  ["string", "digit-led", "boolean", "null", "date", "array", "list", "printable"],
  "coerces it to a number",
);

export const KINDS: readonly Kind[] = [
  ...STRINGS,
  ...NUMBERS_AND_BOOLEANS,
  ...ARRAYS,
  ...(["null", "undefined", "symbol", "function", "date", "error", "promise", "object", "printable"] as const),
];
