import type { Kind } from "../../../src/dialects/kinds.js";

const DIGITS = ['"12"', '"65.5"', '"1e2"', '" 7 "'];
const DIGIT_LED = ['"12px"', '"3 of 4"'];
const WORDS = ['"many"', '"x"', '"color: red"'];
const FRACTIONS = ["65.5", "0.25"];
const LISTS = ["[65, 66]", '["a", "b", "c"]'];

/** Source text for values of each kind, among them those with the best chance of being printed well. */
export const SAMPLES: Readonly<Record<Kind, readonly string[]>> = {
  string: [...DIGITS, ...DIGIT_LED, ...WORDS, '""'],
  digits: DIGITS,
  "digit-led": DIGIT_LED,
  word: WORDS,
  number: ["65", "0", "-3", ...FRACTIONS],
  fraction: FRACTIONS,
  bigint: ["65n", "0n"],
  boolean: ["true", "false"],
  null: ["null"],
  undefined: ["undefined"],
  symbol: ['Symbol("tag")', 'Symbol("12")'],
  function: ["() => 65", 'function named() { return "text"; }'],
  array: ["[]", "[65]", '["a"]', ...LISTS],
  list: LISTS,
  date: ["new Date(65)", "new Date(1e12)"],
  error: ['new Error("12")', 'Object.assign(new TypeError("bad"), { code: 7 })'],
  promise: ["Promise.resolve(65)", "new Promise(() => {})"],
  object: ["({ a: 1 })", "({})", "new (class Point { x = 1; })()"],
  printable: ['({ toString: () => "65" })', "({ valueOf: () => 65 })", "Object(65)", 'Object("text")'],
};
