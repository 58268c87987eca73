import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DIALECTS } from "../../src/dialects/registry.js";
import { parseFormat, type DialectName, type ParsedFormat } from "../../src/parse-format.js";

const SYNTAX = [..."%%%%%%$$*.()[]<#'-+ 019\\sdfxlhjmaL🐶\n\0", "\uD83D", "(a)", "1$", "[1]", "__proto__"];
const formats = fc.oneof(
  { arbitrary: fc.string({ unit: fc.constantFrom(...SYNTAX), maxLength: 30, size: "max" }), weight: 9 },
  { arbitrary: fc.string({ unit: "binary" }), weight: 1 },
);

const LONG = 50_000;
const LONG_FORMATS = [
  ...["%", "%s", "%(", "%[", "% ", "%1$", "/%2f"].map((unit) => unit.repeat(LONG / 10)),
  ...["0", "9", "-", ".", "l", "*"].map((unit) => `%${unit.repeat(LONG)}`),
  `%(${"a.".repeat(LONG)}`,
  `$${"a.".repeat(LONG)}`,
];

function isSound(text: string, { directives, errors, strays, escapes, argumentCount }: ParsedFormat): boolean {
  const lists = [directives, errors, strays, escapes];
  const spans = lists.flat();
  const covered = new Uint8Array(text.length);
  for (const { start, end } of spans) covered.fill(1, start, end);
  return (
    spans.every((span) => span.start >= 0 && span.start < span.end && span.end <= text.length) &&
    spans.every((span) => span.text === text.slice(span.start, span.end)) &&
    lists.every((list) => list.every(({ start }, index) => start >= (list[index - 1]?.end ?? 0))) &&
    [...text.matchAll(/%/g)].every(({ index }) => covered[index]) &&
    Number.isSafeInteger(argumentCount) &&
    directives.every(
      ({ conversion, keys, argument = -1, starArguments }) =>
        (conversion === "$" && keys) || Math.max(argument, ...starArguments) < argumentCount,
    )
  );
}

describe.each([...DIALECTS.keys()] as DialectName[])("%s", (dialect) => {
  const parsesSoundly = (text: string): boolean => isSound(text, parseFormat(text, dialect));

  it("accounts for each percent sign, in order and inside the text", () => {
    fc.assert(fc.property(formats, parsesSoundly), { seed: 1, numRuns: 2000 });
  });

  it("takes a huge position without making room for it", () => {
    for (const digits of ["999999999", "9".repeat(400)]) {
      for (const text of [`%${digits}$s %s %s`, `%[${digits}]s %s %s`, `%*${digits}$d`]) {
        expect(parsesSoundly(text), text).toBe(true);
        expect(parseFormat(text, dialect).skeleton.length).toBeLessThan(10);
      }
    }
  });

  it("takes very long formats", () => {
    expect(LONG_FORMATS.filter((text) => !parsesSoundly(text)).map((text) => text.slice(0, 10))).toEqual([]);
  });
});

it("counts the arguments up to a huge position", () => {
  expect(parseFormat("%999999999$s", "sprintf-js")).toMatchObject({ skeleton: "%s", argumentCount: 999_999_999 });
});

it("takes more variables than a call can have arguments", () => {
  expect(parseFormat("$a ".repeat(200_000), "each").directives).toHaveLength(200_000);
});
