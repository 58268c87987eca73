import { readFileSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { compare } from "./support/compare.js";
import { everyLetter, randomCalls } from "./support/generate.js";
import { DENO_STD, DENO_STD_PRINTF } from "./support/libraries.js";
import type { Call, Printed, Run } from "./support/library.js";
import { denoModule } from "./support/runtimes.js";

// Results of @std/fmt 1.0.10, for machines that have no copy of it. To record them again:
//   DENO_STD_PRINTF=<std>/fmt/printf.ts DENO_STD_RECORD=1 npx vitest run tests/dialects/deno-std
const RECORDING = new URL("deno-std.jsonl", import.meta.url);
const RECORDED_FORMATS = 100;

/** A `piece` is one directive of a `format`, printed alone. */
type Line = readonly [role: "format" | "piece", call: Call, printed: Printed];

function record(real: Run): void {
  const formats = [
    ...everyLetter(DENO_STD.dialect).filter(([format]) => /^%[a-z]/i.test(format)),
    ...randomCalls(DENO_STD.dialect, RECORDED_FORMATS),
  ];
  const known = new Set(formats.map((call) => JSON.stringify(call)));
  const run: Run = (calls) => {
    const printed = real(calls);
    const lines = calls.map((call, index): Line => [
      known.has(JSON.stringify(call)) ? "format" : "piece",
      call,
      printed[index] ?? null,
    ]);
    writeFileSync(RECORDING, lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
    return printed;
  };
  compare({ ...DENO_STD, run }, formats);
}

it("agrees with what Deno's sprintf was recorded to print", () => {
  if (DENO_STD_PRINTF && process.env.DENO_STD_RECORD) record(denoModule(DENO_STD_PRINTF));
  const lines = readFileSync(RECORDING, "utf8")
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
  const { disagreements, compared } = compare({ ...DENO_STD, run: replay }, formats);
  expect(disagreements).toEqual([]);
  expect(compared).toBeGreaterThan(RECORDED_FORMATS);
});
