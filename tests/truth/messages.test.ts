// The outcome that a message states is the one that the library gives.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse } from "../../src/format-parser/parse.js";
import { LIBRARIES } from "../dialects/support/libraries.js";
import { runAll, type Call, type Library, type Printed } from "../dialects/support/library.js";
import { isTrue, MADE_FROM } from "../dialects/support/phrases.js";
import { SAMPLES } from "../dialects/support/samples.js";
import { draw, hasQuirk, isValid, lintLines, sourceOf } from "./support.js";

/** A call with one placeholder in brackets, after some that are right. */
interface Case {
  readonly lead: number;
  readonly placeholder: string;
  readonly args: readonly string[];
}

const VALUES = [...new Set(Object.values(SAMPLES).flat()), "`${7} pages`", '"#" + 7', "[{ a: 1 }, { a: 2 }]"];
const FOREIGN = ["%5d", "%-8s", "%.2f", "%x", "%lu", "%y", "%1$s", "%*d", "%+d", "%(a)s", "%(a)", "%1$", "%S", "%v"];
const NAMED = ["%(gone)s", "%(gone)d", "%(here.gone)s", "%(gone.deep)s", "%(list[1])s", "%(list[0].gone)s"];
const RECORD = "({ here: { n: 1 }, list: [{ n: 1 }] })";

const callFor = ({ lead, placeholder, args }: Case): Call => [
  `${"%s, ".repeat(lead)}see «${placeholder}»`,
  ...Array<string>(lead).fill('"lead"'),
  ...args,
];

function casesFor(library: Library): Case[] {
  const valid = (placeholders: string[]) => placeholders.filter((placeholder) => isValid(library, placeholder));
  const own = valid(Object.keys(library.dialect.conversions).map((letter) => `%${letter}`));
  const of = (placeholders: string[], ...args: fc.Arbitrary<string>[]) =>
    fc.record({ lead: fc.nat(2), placeholder: fc.constantFrom(...placeholders), args: fc.tuple(...args) });
  // pino 5 spends an argument on any percent sign, so it does not append all that the parser leaves over.
  const isMiscounted = (each: string) => library.appends && parse(each, library.dialect).strays.length > 0;
  const misfits = { arbitrary: of(own, fc.constantFrom(...VALUES)), weight: 5 };
  const others = [
    of([...own, ...valid(["%4$s", "%4$d"])]),
    of(["%s"], fc.constant('"one"'), fc.constant('"spare"')),
    of([...FOREIGN.filter((each) => !isValid(library, each) && !isMiscounted(each))], fc.constant("65")),
  ];
  const named = valid(NAMED).map((placeholder) => ({ lead: 0, placeholder, args: [RECORD] }));
  const drawn = draw(fc.oneof(misfits, ...others.map((arbitrary) => ({ arbitrary, weight: 1 }))));
  return [...drawn, ...named].filter((each) => !hasQuirk(library, callFor(each)));
}

const inBrackets = (printed: Printed) => printed && (/«([^«]*)»/.exec(printed)?.[1] ?? printed);

const madeFrom = (each: Case, made: keyof typeof MADE_FROM) =>
  callFor({ ...each, args: [MADE_FROM[made](each.args[0])] });

function holds(message: string, each: Case, print: (call: Call) => Printed) {
  const { placeholder, args } = each;
  const whole = print(callFor(each));
  const printed = inBrackets(whole);
  const spare = args.at(-1)?.replaceAll('"', "") ?? "";
  const said = message.replace(/( \(needs .*\))?\.$/, "");
  const [, outcome] = /(?:so|and then) `print` (.*?)(?:: .* has (?:only|no) .*)?$/.exec(said) ?? [];
  if (outcome === undefined) {
    if (/^`print` (throws|logs an error) on/.test(said)) return whole === null;
    if (said.endsWith("prints it as it stands")) return printed === placeholder;
    if (said.startsWith("`print` garbles")) return printed !== placeholder;
    if (said.startsWith("`print` appends")) return Boolean(whole?.endsWith(` ${spare}`));
    if (said.includes("as an EXTRA error")) return Boolean(whole?.includes("%!(EXTRA"));
    if (/^`print` (drops|takes .* for metadata)/.test(said)) return whole !== null && !whole.includes(spare);
    throw new Error(`Nothing checks the message: ${message}`);
  }
  if (outcome.endsWith(" for each")) return printed?.split(",").every((one) => outcome === `prints "${one}" for each`);
  const phrase = outcome.replace(/^prints (it|".*") as it stands$/, "is printed as it stands");
  const printedFor = (made: keyof typeof MADE_FROM) => inBrackets(print(madeFrom(each, made)));
  return isTrue(phrase, { directive: placeholder, printed, sample: args[0], printedFor });
}

describe.each(LIBRARIES)("$name", (library) => {
  it("does what each message says", () => {
    const cases = casesFor(library);
    const reports = lintLines(library, cases.map(callFor).map(sourceOf), true);
    const claims = cases.flatMap((each, index) => reports[index].map((report) => ({ each, ...report })));
    const comparisons = claims
      .filter(({ message }) => /first element|coerces|fraction\b/.test(message))
      .flatMap(({ each }) =>
        (Object.keys(MADE_FROM) as (keyof typeof MADE_FROM)[]).map((made) => madeFrom(each, made)),
      );
    const print = runAll(library.run, [...cases.map(callFor), ...comparisons]);

    // "May get" speaks of a member of a union, which need not be the one at hand.
    const untrue = claims.filter(({ each, message }) => !message.includes("may get") && !holds(message, each, print));
    expect(
      untrue.map(
        ({ each, message }) => `${sourceOf(callFor(each))} ${message} ${JSON.stringify(print(callFor(each)))}`,
      ),
    ).toEqual([]);
    expect(claims.map(({ messageId }) => messageId)).toEqual(expect.arrayContaining(["misfit", "missing", "invalid"]));
  });
});
