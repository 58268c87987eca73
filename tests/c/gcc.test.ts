import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DIFFERENCES, type Difference } from "./support/gcc-differences.js";
import { gccWarnings, hasGcc, inC } from "./support/gcc.js";
import { everyPairing, formatOf, randomCalls, typesOf, type Call } from "./support/generated-calls.js";
import { lint } from "./support/lint.js";

const SEED = 1;
const RANDOM_CALLS = 1500;
const CALLS_PER_FILE = 500;

const BINDINGS = `import koffi from "koffi"; const libc = koffi.load("libc.so.6"); \
const printf = libc.func("int printf(const char *, ...)"), scanf = libc.func("int scanf(const char *, ...)");`;

function inKoffi(call: Call): string {
  return `${call.callee}(${[formatOf(call), ...typesOf(call).map((type) => `"${type}", any`)].join(", ")});`;
}

/** The first report on each call that has one. */
function pluginReports(calls: readonly Call[], config: "recommended" | "strict"): Map<Call, string> {
  const reports = new Map<Call, string>();
  for (let start = 0; start < calls.length; start += CALLS_PER_FILE) {
    const batch = calls.slice(start, start + CALLS_PER_FILE);
    const code = `${BINDINGS} export function calls(any) { ${batch.map(inKoffi).join("\n")} }`;
    for (const { line, message, ruleId } of lint(code, config).reverse()) {
      // gcc has no opinion on whether a value ends in a NUL.
      if (ruleId !== "printf/no-unterminated-c-string") reports.set(batch[line - 1]!, message);
    }
  }
  return reports;
}

function explains({ callee, covers }: Difference, call: Call): boolean {
  if (callee && callee !== call.callee) return false;
  return call.pieces.some((piece) => covers((piece.length ?? "") + piece.conversion, piece.types.at(-1) ?? "", piece));
}

test("gives gcc's verdict on generated calls, but for the intended differences", ({ skip }) => {
  if (!hasGcc()) {
    if (process.env.REQUIRE_TOOLS) throw new Error("REQUIRE_TOOLS is set, but gcc is missing.");
    skip("gcc is missing; install it to run this test");
  }
  const calls = (["printf", "scanf"] as const).flatMap((callee) => [
    ...everyPairing(callee),
    ...randomCalls(callee, SEED, RANDOM_CALLS),
  ]);
  const warnings = gccWarnings(calls);
  const reports = pluginReports(calls, "recommended");
  const warningOn = new Map([...warnings].map(([index, warning]) => [calls[index]!, warning]));
  const disputed = calls.filter((call) => warningOn.has(call) !== reports.has(call));
  const strictReports = pluginReports(disputed, "strict");

  const met = new Set<Difference>();
  const unexplained: string[] = [];
  for (const call of disputed) {
    const reportedBy = reports.has(call) ? "plugin" : strictReports.has(call) ? "gcc and strict" : "gcc";
    const difference = DIFFERENCES.find((each) => each.reportedBy === reportedBy && explains(each, call));
    if (difference) met.add(difference);
    else unexplained.push(`${inC(call)} ${reportedBy}: ${reports.get(call) ?? warningOn.get(call)}`);
  }
  expect(unexplained.slice(0, 40)).toEqual([]);
  expect(DIFFERENCES.filter((difference) => !met.has(difference))).toEqual([]);
});

test("documents each intended difference", () => {
  const page = readFileSync(new URL("../../docs/gcc.md", import.meta.url), "utf8");
  expect(DIFFERENCES.map(({ name }) => name).filter((name) => !page.includes(`| ${name} `))).toEqual([]);
});
