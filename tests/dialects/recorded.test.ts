import { readFileSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { compare } from "./support/compare.js";
import { everyLetter, randomCalls } from "./support/generate.js";
import { DENO_STD, GJS, LIBRARIES } from "./support/libraries.js";
import type { Call, Library, Printed, Run } from "./support/library.js";

// Results of @std/fmt 1.0.10 and GJS 1.74, for machines that have neither. To record them again:
//   DENO_STD_PRINTF=<std>/fmt/printf.ts GJS=gjs RECORD=1 npx vitest run tests/dialects/recorded
const RECORDED_FORMATS = 100;

/** A `piece` is one directive of a `format`, printed alone. */
type Line = readonly [role: "format" | "piece", call: Call, printed: Printed];

const recordingOf = (name: string) => new URL(`${name}.jsonl`, import.meta.url);

function record(library: Library): void {
  const formats = [
    ...everyLetter(library.dialect).filter(([format]) => /^%[a-z]/i.test(format)),
    ...randomCalls(library.dialect, RECORDED_FORMATS),
  ];
  const known = new Set(formats.map((call) => JSON.stringify(call)));
  const run: Run = (calls) => {
    const printed = library.run(calls);
    const lines = calls.map((call, index): Line => [
      known.has(JSON.stringify(call)) ? "format" : "piece",
      call,
      printed[index] ?? null,
    ]);
    writeFileSync(recordingOf(library.name), lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
    return printed;
  };
  compare({ ...library, run }, formats);
}

it.for([DENO_STD, GJS])("agrees with what $name was recorded to print", (library) => {
  const real = LIBRARIES.find(({ name }) => name === library.name);
  if (real && process.env.RECORD) record(real);
  const lines = readFileSync(recordingOf(library.name), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line) as Line);
  const results = new Map(lines.map(([, call, printed]) => [JSON.stringify(call), printed]));
  const replay: Run = (calls) =>
    calls.map((call) => {
      const printed = results.get(JSON.stringify(call));
      if (printed === undefined)
        throw new Error(`The parser now finds ${JSON.stringify(call)}, which was not recorded.`);
      return printed;
    });
  const formats = lines.filter(([role]) => role === "format").map(([, call]) => call);
  const { disagreements, compared } = compare({ ...library, run: replay }, formats);
  expect(disagreements).toEqual([]);
  expect(compared).toBeGreaterThan(RECORDED_FORMATS);
});
