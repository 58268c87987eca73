import { describe, expect, it } from "vitest";
import { compare } from "./support/compare.js";
import { everyLetter, randomCalls } from "./support/generate.js";
import { LIBRARIES } from "./support/libraries.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const SHOWN = 10;

describe.each(LIBRARIES)("$name", (library) => {
  it("knows the conversions that the table lists, and no others", () => {
    expect(compare(library, everyLetter(library.dialect)).disagreements).toEqual([]);
  });

  it("takes the arguments that the parser says, and throws where it says", () => {
    const { disagreements, compared } = compare(library, randomCalls(library.dialect, RUNS));
    expect(disagreements.slice(0, SHOWN)).toEqual([]);
    expect(compared, "calls that no quirk excludes").toBeGreaterThan(RUNS / 2);
  });

  it("disagrees with a table that has lost a conversion or gained one", () => {
    const { s, ...others } = library.dialect.conversions;
    for (const conversions of [others, { ...others, s, k: s }]) {
      const dialect = { ...library.dialect, conversions } as typeof library.dialect;
      expect(compare({ ...library, dialect }, everyLetter(dialect)).disagreements).not.toEqual([]);
    }
  });
});
