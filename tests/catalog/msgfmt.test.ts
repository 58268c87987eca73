import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test, type TestContext } from "vitest";
import { entry, header, PLURAL_RULES, pluralEntry } from "./catalogs.js";
import { lint } from "./lint.js";

const SEED = 1;
const ENTRIES_PER_CATALOG = 1500;
const hasMsgfmt = spawnSync("msgfmt", ["--version"]).status === 0;

function needMsgfmt({ skip }: TestContext): void {
  if (hasMsgfmt) return;
  if (process.env.REQUIRE_TOOLS) throw new Error("REQUIRE_TOOLS is set, but msgfmt is missing. Install gettext.");
  skip("msgfmt is missing; install gettext to run this test");
}

const oneOf = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split("|"));
const rarely = (words: string): fc.Arbitrary<string> =>
  fc.oneof({ arbitrary: fc.constant(""), weight: 7 }, { arbitrary: oneOf(words), weight: 1 });

// Leaves out what gettext versions disagree on: `%b` in C, and an empty precision.
const conversion = fc
  .tuple(
    rarely("-|+|0| |#|'|I"),
    rarely("5|*|*1$|*2$"),
    rarely(".2|.*|.*3$"),
    rarely("h|hh|l|ll|L|q|j|z|Z|t|lh|Ll|hhh"),
    fc.oneof(oneOf("s|d"), oneOf("s|d|i|u|x|o|f|g|c|C|S|p|n|j |y|<PRIu64>|<PRIx64>|<PRIdMAX>|<PRIiFAST8>|<PRId7>")),
  )
  .map((parts) => parts.join(""));

const phpConversion = fc
  .tuple(
    rarely("-|+|0| |'x|'%|#"),
    rarely("5|*"),
    rarely(".2|."),
    rarely("l|h|ll"),
    oneOf("s|s|s|d|d|b|u|x|f|e|g|c|i|%"),
  )
  .map((parts) => parts.join(""));

const pythonConversion = (names: string): fc.Arbitrary<string> =>
  fc
    .tuple(
      oneOf(names),
      rarely("-|+|0| |#|'"),
      rarely("5|*"),
      rarely(".2|.0|.00|.|.*"),
      rarely("l|h|L|ll"),
      oneOf("s|s|s|d|d|r|i|x|f|g|c|b|%"),
    )
    .map((parts) => parts.join(""));

interface Language {
  flags: string;
  conversion: fc.Arbitrary<string>;
}

const C_AND_JAVASCRIPT = {
  flags: "c-format|c-format|javascript-format|possible-c-format|c-format, javascript-format",
  conversion,
};

const OTHER_LANGUAGES = {
  php: { flags: "php-format", conversion: phpConversion },
  "python, by place": { flags: "python-format", conversion: pythonConversion("") },
  "python, by name": { flags: "python-format", conversion: pythonConversion("(a)|(a)|(b)|(c d)|(e(f))|(g)|()|") },
};

/** A source, and translations made from it by the slips that translators make. */
function formats(formCount: number, { conversion }: Language): fc.Arbitrary<{ source: string; forms: string[] }> {
  const edit = fc.record({
    slip: oneOf("none|none|reorder|reorder|drop|dropFirst|replace|add|mix|repeat"),
    other: conversion,
    ending: rarely(" 5%%| %m| %5%| %0$%| %|\\n|\\0%s| %0$d"),
  });
  const edits = fc.array(edit, { minLength: formCount, maxLength: formCount });
  return fc.tuple(fc.array(conversion, { maxLength: 3 }), edits).map(([plain, edits]) => {
    const numbered = plain.map((text, index) => `${index + 1}$${text}`);
    const write = (conversions: string[] = []): string => `a${conversions.map((text) => ` %${text}`).join("")}`;
    const forms = edits.map(({ slip, other, ending }) => {
      const slips: Record<string, string[]> = {
        none: plain,
        reorder: numbered.toReversed(),
        drop: plain.slice(0, -1),
        dropFirst: numbered.slice(1),
        replace: [...plain.slice(0, -1), other],
        add: [...plain, other],
        mix: [...numbered.slice(0, 1), ...plain.slice(1)],
        repeat: [...numbered, `1$${other}`],
      };
      return write(slips[slip]) + ending;
    });
    return { source: write(plain), forms };
  });
}

const flagsOf = ({ flags }: Language): fc.Arbitrary<string> =>
  fc
    .tuple(
      oneOf(flags),
      rarely(", fuzzy|, no-c-format|, impossible-javascript-format"),
      fc.oneof(fc.constant(""), oneOf(", range: 0..1|, range: 1..20|, range: 2..3|, range: 5..2|, range: 2000..9000")),
    )
    .map((parts) => parts.join(""));

/** msgfmt checks newlines in entries with no format too, and a fault there hides those of the other forms. */
function withComparableNewlines(text: string): string {
  return /no-|impossible-|msgstr\[1\]/.test(text) ? text.replaceAll("\\n", "") : text;
}

function randomEntries(formCount: number, seed: number, language: Language): string[] {
  const entries = fc
    .tuple(formats(formCount, language), flagsOf(language), fc.boolean())
    .map(([{ source, forms }, flags, isPlural]) =>
      // With two languages, the one fault that msgfmt names need not be in the first faulty form.
      isPlural && !flags.includes("c-format, javascript")
        ? pluralEntry(source, forms, flags)
        : entry(source, forms[0] ?? "", flags),
    );
  return fc
    .sample(entries, { seed, numRuns: ENTRIES_PER_CATALOG })
    .map(withComparableNewlines)
    .map((text, index) => text.replace("msgid", `msgctxt "${index}"\nmsgid`));
}

/** Names each faulty msgstr by its line. msgfmt gives the line of the entry's first, and the form in its words. */
function linesMsgfmtRejects(catalog: string, option: string): number[] {
  const { stderr } = spawnSync("msgfmt", [option, "-o", "-", "-"], {
    input: catalog,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
    stdio: ["pipe", "ignore", "pipe"],
  });
  const faults = stderr.matchAll(/^<stdin>:(\d+):.*?'msgstr(?:\[(\d+)\])?'/gm);
  return Array.from(faults, ([, line, form = 0]) => Number(line) + Number(form));
}

/** msgfmt stops at an entry's first faulty form, so only those can be compared. */
function firstOfEachEntry(faultyLines: readonly number[], lines: readonly string[]): Set<number> {
  const lastToFirst = faultyLines.toSorted((left, right) => right - left);
  return new Set(new Map(lastToFirst.map((line) => [lines.lastIndexOf("", line - 1), line])).values());
}

const RULES = {
  ...PLURAL_RULES,
  "wrapping below zero": "nplurals=2; plural=n-2<3;",
  "four counts and five": "nplurals=3; plural=n<4 ? 0 : n<9 ? 1 : 2;",
  "every operator": "nplurals=3; plural=!n || 12/n*2 >= 3+1 == 1 ? 0 : 1 + n%500/499;",
};

const CASES = [
  ...Object.entries(RULES).map(([name, rule]) => ({
    name: `the plural rule ${name}`,
    rule,
    language: C_AND_JAVASCRIPT,
  })),
  ...Object.entries(OTHER_LANGUAGES).map(([name, language]) => ({ name, rule: RULES.russian, language })),
].map((each, index) => ({ ...each, seed: SEED + index }));

test.for(CASES)("agrees with msgfmt on $name", ({ rule, seed, language }, context) => {
  needMsgfmt(context);
  const catalog = header(rule) + randomEntries(Number(/\d+/.exec(rule)?.[0]), seed, language).join("");
  const lines = catalog.split("\n");
  const reports = lint(catalog);

  const expectAgreement = (option: string, ours: typeof reports): void => {
    const reported = firstOfEachEntry(
      ours.map(({ line }) => line),
      lines,
    );
    const rejected = firstOfEachEntry(linesMsgfmtRejects(catalog, option), lines);
    const only = (these: Set<number>, those: Set<number>): string[][] =>
      [...these].filter((line) => !those.has(line)).map((line) => lines.slice(lines.lastIndexOf("", line - 1), line));
    expect({ missed: only(rejected, reported), unwanted: only(reported, rejected) }).toEqual({
      missed: [],
      unwanted: [],
    });
    expect(rejected.size).toBeGreaterThan(ENTRIES_PER_CATALOG / 10);
  };

  expectAgreement("--check", reports);
  // On its own, --check-format does not read the plural rule.
  expectAgreement("--check-format", lint(catalog, []));
});
