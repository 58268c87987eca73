import fc from "fast-check";
import type { Dialect } from "../../../src/dialects/dialect.js";
import type { Part } from "../../../src/format-parser/grammar.js";
import { parse } from "../../../src/format-parser/parse.js";
import type { Directive } from "../../../src/parse-format.js";
import type { Call } from "./library.js";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const PRINTABLE_ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const TEXT = [" ", ", ", "x", "é🐶", "%%", "%%", "%", "50% ", "/a%20b", "\\", "\\%", "%!"];

/** Every dialect gets every spelling, so that a part that its table lacks is found too. */
const SPELLINGS: Record<Part, readonly string[]> = {
  position: ["1$", "2$", "3$", "12$", "0$", "[1]", "[2]", "[0]"],
  name: ["(a)", "(a)", "(b.c)", "(a-b)", "()"],
  flags: ["-", "+", "0", " ", "#", "'", "'_", "<", "-+", "+0", "0-", "--"],
  width: ["1", "7", "12", "*", "*", "*2$", "[2]*"],
  precision: [".", ".0", ".2", ".10", ".*", ".*1$", ".[1]*"],
  length: ["h", "hh", "l", "ll", "L", "j", "z", "t", "q", "lll"],
};

function formatsOf(dialect: Dialect): fc.Arbitrary<string> {
  const rarely = <T>(rare: fc.Arbitrary<T>, usual: fc.Arbitrary<T>, weight: number): fc.Arbitrary<T> =>
    fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
  const parts = (Object.keys(SPELLINGS) as Part[]).map((part) =>
    rarely(fc.constantFrom(...SPELLINGS[part]), fc.constant(""), dialect.parts?.[part] ? 4 : 40),
  );
  const inOrder = fc.tuple(...parts);
  const shuffled = inOrder.chain((written) => fc.shuffledSubarray(written, { minLength: written.length }));
  const letter = rarely(
    fc.constantFrom(...PRINTABLE_ASCII),
    fc.constantFrom(...Object.keys(dialect.conversions), "%"),
    10,
  );
  const directive = fc
    .tuple(rarely(shuffled, inOrder, 10), letter)
    .map(([written, end]) => `%${written.join("")}${end}`);
  return fc
    .array(rarely(fc.constantFrom(...TEXT), directive, 2), { minLength: 1, maxLength: 4 })
    .map((pieces) => pieces.join(""));
}

/** A value that the directive can print, and that differs from slot to slot. */
export function fitting({ conversion, flags, precision }: Directive, dialect: Dialect, slot: number): string {
  const number = String(65 + slot);
  let value = number;
  if (conversion === "s" || (conversion === "v" && precision)) value = `"${number}"`;
  if (conversion === "r") value = `Object.assign(new Error(), { stack: "${number}" })`;
  return dialect.elementwiseFlag && flags.includes(dialect.elementwiseFlag) ? `[${value}]` : value;
}

export const NAMED_SLOTS: Readonly<Record<string, number>> = { a: 20, "b.c": 21 };

function withArguments(format: string, dialect: Dialect, extra: number): Call {
  const { directives, argumentCount } = parse(format, dialect);
  const valueAt = (slot: number): string => {
    if (directives.some(({ starArguments }) => starArguments.includes(slot))) return String(65 + slot);
    const user = directives.find(({ keys, argument }) => (keys ? NAMED_SLOTS[keys.join(".")] : argument) === slot);
    return user ? fitting(user, dialect, slot) : String(65 + slot);
  };
  const args = Array.from({ length: Math.max(0, argumentCount + extra) }, (_, slot) => valueAt(slot));
  if (directives.some(({ name }) => name)) args[0] = `({ a: ${valueAt(20)}, b: { c: ${valueAt(21)} } })`;
  return [format, ...args];
}

/** Random formats, most with the arguments that they need and some with too few or too many. */
export function randomCalls(dialect: Dialect, count: number): Call[] {
  const calls = fc
    .tuple(formatsOf(dialect), fc.constantFrom(0, 0, 0, 0, 1, 2, -1))
    .map(([format, extra]) => withArguments(format, dialect, extra));
  return fc.sample(calls, { seed: SEED, numRuns: count, unbiased: true });
}

/** Each character as a conversion, with one after it that shows whether an argument was taken. */
export function everyLetter(dialect: Dialect): Call[] {
  return PRINTABLE_ASCII.map((letter) => withArguments(`%${letter};%s`, dialect, 1));
}
