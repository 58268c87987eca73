import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePluralExpression } from "../../src/catalog/plural-expression.js";
import { entry, header, pluralEntry } from "./catalogs.js";
import { lint, underlined } from "./lint.js";

const RUNS = { seed: 1, numRuns: 1000 };

function soup(...pieces: string[]): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((chosen) => chosen.join(""));
}

function expectReportsInside(text: string): void {
  const lines = text.split(/\r\n?|\n/);
  for (const report of lint(text)) {
    const { line, column, endLine = line, endColumn = column } = report;
    expect(column).toBeGreaterThan(0);
    expect(column - 1).toBeLessThanOrEqual(lines[line - 1]?.length ?? -1);
    expect(endColumn - 1).toBeLessThanOrEqual(lines[endLine - 1]?.length ?? -1);
    if (!report.fatal) expect(underlined(text, report)).toMatch(/^(?:%|"|\\045)/);
    expect(report.message).not.toContain("{{");
  }
}

test("any translation is reported inside the text", () => {
  const format = soup("%", "%", "d", "s", "1$", "0$", "*", ".", "l", "<PRIu64>", "\\045", "\\0", "\\n", '"\n"', "😀");
  fc.assert(
    fc.property(format, format, (source, translation) => {
      expectReportsInside(entry(source, translation));
    }),
    RUNS,
  );
});

test("a damaged catalog is reported inside the text", () => {
  const whole = header() + entry("%d", "%s") + pluralEntry("%d", ["a", "b"], "c-format, range: 0..9");
  const damage = fc.oneof(
    soup('"', "\\", "\n", "\r", "#", "#~", "msgid ", "msgstr", "[", "1]", "domain", "\0", "\uFFFD"),
    fc.string({ unit: "binary" }),
  );
  fc.assert(
    fc.property(fc.nat(whole.length), fc.nat(20), damage, (at, cut, inserted) => {
      expectReportsInside(whole.slice(0, at) + inserted + whole.slice(at + cut));
    }),
    RUNS,
  );
});

test("any plural expression is refused, or gives a form or none", () => {
  const text = soup(
    "n",
    "n",
    "0",
    "7",
    "9".repeat(30),
    "(",
    ")",
    "?",
    ":",
    "!",
    "-",
    "*",
    "/",
    "%",
    "==",
    "&&",
    "&",
    " ",
  );
  fc.assert(
    fc.property(text, fc.nat(), (expression, count) => (parsePluralExpression(expression)?.(count) ?? 0) >= 0),
    { ...RUNS, numRuns: 20_000 },
  );
});

test.each(["(", "!", "n?0:", "n+"])("a long run of %j does not overflow the stack", (piece) => {
  for (const length of [240, 490, 990, 100_000]) {
    const expression = `${piece.repeat(length)}n${piece === "(" ? ")".repeat(length) : ""}`;
    expect(() => parsePluralExpression(expression)?.(1)).not.toThrow();
  }
});

test.each(["%", "%d", "%1$", "l", "\\\\", '"\n"', " ", "\uFFFD"])("a long run of %j in a translation ends", (piece) => {
  expectReportsInside(entry("%d", `%${piece.repeat(20_000)}`));
});
