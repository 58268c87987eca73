import { describe, expect, it } from "vitest";
import { missingOutcome, type Conversion, type Dialect } from "../../src/dialects/dialect.js";
import { eachTitle } from "../../src/dialects/each.js";
import type { Kind, Outcomes } from "../../src/dialects/kinds.js";
import { nodeConsole } from "../../src/dialects/node.js";
import { parse } from "../../src/format-parser/parse.js";
import { LIBRARIES } from "./support/libraries.js";
import { runAll, type Call, type Printed, type Run } from "./support/library.js";
import { isTrue, MADE_FROM } from "./support/phrases.js";
import { consoleOf } from "./support/runtimes.js";
import { SAMPLES } from "./support/samples.js";

const KINDS = Object.keys(SAMPLES) as Kind[];
const runOf = (name: string): Run[] => LIBRARIES.filter((library) => library.name === name).map(({ run }) => run);

/** A table with several runs stands for all of them, and may call wrong only what is wrong on each. */
const TABLES: readonly { name: string; dialect: Dialect; runs: readonly Run[]; isLenientOn?: RegExp }[] = [
  ...LIBRARIES.map((library) => ({ ...library, runs: [library.run] })),
  { name: "console", dialect: nodeConsole, runs: [consoleOf("node"), consoleOf("bun"), consoleOf("deno")] },
  { name: "either test runner", dialect: eachTitle, runs: [...runOf("vitest"), ...runOf("jest-each")] },
];

const GARBAGE = /^(nan|undefined|\[object \w+\]|\uFFFD|%.*)$/i;

/** Why a kind of which every sample prints garbage is still not wrong. */
function isExcused(letter: string, kind: Kind, { doubtful }: Conversion, dialect: Dialect): boolean {
  // A type says what a value has, not what it lacks: a string is printable, and an Error fits a plain object's type.
  if (kind === "printable" || (kind === "object" && letter === "r")) return true;
  // "undefined" is the truth about undefined.
  if (kind === "undefined" && !/[df]/.test(letter)) return true;
  // It is judged by what it returns.
  if (kind === "function" && dialect.callsFunctions) return true;
  return doubtful?.[kind] !== undefined;
}

interface Claim {
  readonly directive: string;
  readonly kind: Kind;
  readonly sample: string;
  readonly phrase: string;
  /** The arguments, where the sample is not the only one. */
  readonly around?: (value: string) => string[];
}

function claimsOf(outcomes: Outcomes = {}, directive: string): Claim[] {
  return Object.entries(outcomes).flatMap(([kind, phrase]) =>
    SAMPLES[kind as Kind].map((sample) => ({ directive, kind: kind as Kind, sample, phrase })),
  );
}

const inBrackets = (directive: string, ...args: string[]): Call => [`<${directive}>`, ...args];
const unbracket = (printed: Printed): Printed => printed && (/^<(.*)>/s.exec(printed)?.[1] ?? printed);

describe.each(TABLES)("$name", ({ dialect, runs, isLenientOn }) => {
  const isValid = (directive: string): boolean => {
    const { directives, errors } = parse(directive, dialect);
    return errors.length === 0 && directives[0]?.text === directive && directives[0].argument !== undefined;
  };
  const conversions = Object.entries(dialect.conversions).filter(([letter]) => isValid(`%${letter}`));
  const spellingsOf = (letter: string): string[] =>
    ["", "1", "#", ".20"].map((part) => `%${part}${letter}`).filter(isValid);

  /** For each run, what stands in the place of a call's directive. */
  function observe(calls: readonly Call[]): ((call: Call) => Printed)[] {
    return runs.map((run) => runAll(run, calls)).map((print) => (call) => unbracket(print(call)));
  }

  /** The claims that a run belies. A phrase that ends in "on Node" is about the first run alone. */
  function untrueOf(claims: readonly Claim[]): string[] {
    const callOf = ({ directive, sample, around = (value) => [value] }: Claim, value = sample): Call =>
      inBrackets(directive, ...around(value));
    const calls = claims.flatMap((claim) => [
      callOf(claim),
      ...(/first|coerces|drops|rounds/.test(claim.phrase) ? Object.values(MADE_FROM) : []).map((make) =>
        callOf(claim, make(claim.sample)),
      ),
    ]);
    return observe(calls).flatMap((print, run) =>
      claims
        .filter((claim) => {
          const [phrase, onNode] = claim.phrase.split(/( on Node)$/);
          const decorated = !claim.around && claim.directive.length > 2;
          const printed = print(callOf(claim));
          // A precision may turn garbage into a throw, which is no better.
          if ((onNode && run > 0) || (decorated && printed === null)) return false;
          const printedFor = (made: keyof typeof MADE_FROM) => print(callOf(claim, MADE_FROM[made](claim.sample)));
          return !isTrue(phrase, { ...claim, printed, decorated, printedFor });
        })
        .map(
          (claim) => `${callOf(claim).join(" ")} ${claim.phrase}, but gives ${JSON.stringify(print(callOf(claim)))}`,
        ),
    );
  }

  it("does what the table says with each wrong kind, however the conversion is spelled", () => {
    const claims = conversions.flatMap(([letter, conversion]) =>
      spellingsOf(letter).flatMap((directive) =>
        claimsOf(((directive.includes(".") && conversion.withPrecision) || conversion).wrong, directive),
      ),
    );
    expect(claims).not.toEqual([]);
    expect(untrueOf(claims)).toEqual([]);
  });

  it("does what the table says with each kind that only strict reports", () => {
    const claims = conversions.flatMap(([letter, { wrong = {}, doubtful }]) =>
      claimsOf(doubtful, `%${letter}`).filter(({ kind }) => !wrong[kind]),
    );
    expect(claims).not.toEqual([]);
    expect(untrueOf(claims)).toEqual([]);
  });

  it("has every kind that always throws or prints garbage in the table", () => {
    const unlisted = conversions
      .filter(([letter]) => !isLenientOn?.test(letter))
      .flatMap(([letter, conversion]) =>
        KINDS.filter((kind) => !conversion.wrong?.[kind] && !isExcused(letter, kind, conversion, dialect)).map(
          (kind) => ({
            name: `%${letter} with ${kind}`,
            calls: spellingsOf(letter).flatMap((directive) =>
              SAMPLES[kind].map((sample) => inBrackets(directive, sample)),
            ),
          }),
        ),
      );
    const prints = observe(unlisted.flatMap(({ calls }) => calls));
    const isGarbage = (printed: Printed): boolean => printed === null || GARBAGE.test(printed);
    const missed = unlisted.filter(({ calls }) => prints.every((print) => calls.map(print).every(isGarbage)));
    expect(missed.map(({ name }) => name)).toEqual([]);
  });

  it("does what the table says with a conversion that has no argument", () => {
    const directives = conversions
      .flatMap(([letter]) => [`%${letter}`, `%2$${letter}`, `%[2]${letter}`])
      .filter(isValid);
    const outcomeOf = (directive: string, isLone = false) =>
      missingOutcome(dialect, parse(directive, dialect).directives[0], isLone);
    const first = dialect.afterPosition === "exclusive" ? "%1$s" : "%s";
    const claims = directives.flatMap((directive) => [
      {
        directive,
        phrase: outcomeOf(directive),
        call: [`${directive.includes("$") ? first : "%s"}<${directive}>`, '""'] as Call,
      },
      { directive, phrase: outcomeOf(directive, true), call: inBrackets(directive) },
    ]);
    const untrue = observe(claims.map(({ call }) => call)).flatMap((print) =>
      claims
        .filter(({ directive, phrase, call }) => !isTrue(phrase, { directive, printed: print(call) }))
        .map(({ call, phrase }) => `${call.join(" ")} ${phrase}, but gives ${JSON.stringify(print(call))}`),
    );
    expect(untrue).toEqual([]);
  });

  it.runIf(dialect.parts?.name ?? dialect.variables)(
    "reads a name, and does what the table says with a missing one",
    () => {
      const spell = (name: string): string => (dialect.variables ? `$${name}` : `%(${name})s`);
      const callFor = (name: string): Call => inBrackets(spell(name), "({ here: 7 })");
      expect(parse(spell("here"), dialect).directives).toMatchObject([{ argument: 0, keys: ["here"] }]);
      for (const print of observe([callFor("here"), callFor("gone")])) {
        expect(print(callFor("here"))).toBe("7");
        const observed = { directive: spell("gone"), printed: print(callFor("gone")) };
        expect(observed).toSatisfy(() => isTrue(dialect.missingName ?? dialect.missing, observed));
      }
    },
  );

  it.runIf(dialect.star)("does what the table says with each wrong kind for a *", () => {
    const around = (value: string) => (dialect.starsFollowValue ? ["7", value] : [value, "7"]);
    expect(untrueOf(claimsOf(dialect.star?.wrong, "%*d").map((claim) => ({ ...claim, around })))).toEqual([]);
  });
});
