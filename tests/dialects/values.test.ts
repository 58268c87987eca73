import { describe, expect, it } from "vitest";
import type { Conversion, Dialect } from "../../src/dialects/dialect.js";
import { eachTitle } from "../../src/dialects/each.js";
import type { Kind } from "../../src/dialects/kinds.js";
import { nodeConsole } from "../../src/dialects/node.js";
import { parse } from "../../src/format-parser/parse.js";
import { LIBRARIES } from "./support/libraries.js";
import { runAll, type Call, type Printed, type Run } from "./support/library.js";
import { isTrue } from "./support/phrases.js";
import { consoleOf } from "./support/runtimes.js";
import { SAMPLES } from "./support/samples.js";

const KINDS = Object.keys(SAMPLES) as Kind[];
const runOf = (name: string): Run[] => LIBRARIES.filter((library) => library.name === name).map(({ run }) => run);

/** A table with several runs stands for all of them, and may call wrong only what is wrong on each. */
const TABLES: readonly { name: string; dialect: Dialect; runs: readonly Run[] }[] = [
  ...LIBRARIES.map(({ name, dialect, run }) => ({ name, dialect, runs: [run] })),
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

const inBrackets = (directive: string, ...args: string[]): Call => [`<${directive}>`, ...args];
const unbracket = (printed: Printed): Printed => printed && (/^<(.*)>/s.exec(printed)?.[1] ?? printed);

describe.each(TABLES)("$name", ({ dialect, runs }) => {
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

  it("does what the table says with each wrong kind, however the conversion is spelled", () => {
    const claims = conversions.flatMap(([letter, { wrong = {} }]) =>
      Object.entries(wrong).flatMap(([kind, phrase]) =>
        spellingsOf(letter).flatMap((directive) =>
          SAMPLES[kind as Kind].map((sample) => ({ directive, phrase, call: inBrackets(directive, sample) })),
        ),
      ),
    );
    const untrue = observe(claims.map(({ call }) => call)).flatMap((print) =>
      claims
        .filter(({ directive, phrase, call }) => {
          const decorated = directive.length > 2;
          const printed = print(call);
          // A precision may turn garbage into a throw, which is no better.
          return !(decorated && printed === null) && !isTrue(phrase, { directive, printed, decorated });
        })
        .map(({ call, phrase }) => `${call.join(" ")} ${phrase}, but gives ${JSON.stringify(print(call))}`),
    );
    expect(claims).not.toEqual([]);
    expect(untrue).toEqual([]);
  });

  it("has every kind that always throws or prints garbage in the table", () => {
    const unlisted = conversions.flatMap(([letter, conversion]) =>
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
    // The phrase is for the usual conversions; the others print what they would for undefined.
    const directives = ["%s", "%d", "%i", "%L", "%2$s", "%[2]s"].filter(isValid);
    const callFor = (directive: string): Call => [`%s<${directive}>`, '""'];
    const untrue = observe(directives.map(callFor)).flatMap((print) =>
      directives
        .map((directive) => ({ directive, printed: print(callFor(directive)) }))
        .filter((observed) => !isTrue(dialect.missing, observed)),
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
    const claims = Object.entries(dialect.star?.wrong ?? {}).flatMap(([kind, phrase]) =>
      SAMPLES[kind as Kind].map((sample) => ({
        phrase,
        call: inBrackets("%*d", ...(dialect.starsFollowValue ? ["7", sample] : [sample, "7"])),
      })),
    );
    for (const print of observe(claims.map(({ call }) => call))) {
      expect(claims.filter(({ phrase, call }) => !isTrue(phrase, { directive: "%*d", printed: print(call) }))).toEqual(
        [],
      );
    }
  });
});
