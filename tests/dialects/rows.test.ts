// Each usage is run against the real package and linted, and the plugin must report just the calls that go wrong.
import { beforeAll, expect, it } from "vitest";
import { LEVEL_NAMES, LOGGERS } from "../../src/dialects/loggers.js";
import { lint } from "../support/lint.js";
import { moduleOf, outputsOf } from "./support/run-usages.js";
import { USAGES, type Usage } from "./support/usages.js";

const PROBES = [
  { format: "a <%s>", args: `"one"`, prints: /<one>/ },
  { format: "b <%s, %s>", args: `"one"`, prints: /never/ },
  { format: "c <%s>", args: `"one", "two"`, prints: /<one>.*two/s },
  { format: "d <%q>", args: `"one"`, prints: /never/ },
];

function callsOf({ loggers = [], calls = [], before = "" }: Usage): string[] {
  return [...calls, ...loggers.flatMap((logger) => [...LEVEL_NAMES].map((level) => `${logger}.${level}(${before}…)`))];
}

function moduleFor(usage: Usage) {
  const fill = (call: string, { format, args }: (typeof PROBES)[number]) =>
    call.includes("FORMAT")
      ? call.replace("FORMAT", `"${format}"`).replace("…", args)
      : call.replace("…", `"${format}", ${args}`);
  return moduleOf(
    usage.setup,
    callsOf(usage).flatMap((call) => PROBES.map((probe) => fill(call, probe))),
  );
}

let outputs: string[][];
beforeAll(() => {
  outputs = outputsOf(USAGES.map((usage) => moduleFor(usage).code));
});

it.for(USAGES)("$of", (usage) => {
  const { code, firstLine } = moduleFor(usage);
  const files = { "package.json": JSON.stringify({ dependencies: { [usage.of]: "*" } }) };
  const reports = lint(code, { files });
  expect(lint(code, { files, settings: { gate: false } }), "with the gate off").toEqual(reports);
  const reported = new Set(reports.map(({ line }) => line - firstLine));

  const rows = callsOf(usage).flatMap((call, index) => {
    const start = index * PROBES.length;
    const printed = outputs[USAGES.indexOf(usage)].slice(start, start + PROBES.length);
    // A method that the logger lacks, or that takes something else first, is no level of it.
    if (!usage.calls?.includes(call) && !printed[0].includes("<one>")) return [];
    const verdicts = (isFault: (probe: number) => boolean) =>
      `${call}: ${PROBES.map((_, at) => (isFault(at) ? "fault" : "fine"))}`;
    return {
      real: verdicts((at) => !PROBES[at].prints.test(printed[at])),
      linted: verdicts((at) => reported.has(start + at)),
    };
  });
  expect(rows.length).toBeGreaterThanOrEqual((usage.calls?.length ?? 0) + (usage.loggers?.length ?? 0) * 3);
  expect(rows.map(({ linted }) => linted)).toEqual(rows.map(({ real }) => real));
});

it("has a usage for each logger", () => {
  const untested = [...LOGGERS.keys()].filter((name) => !USAGES.some(({ of }) => of === name));
  // It only hands its plugin to Fastify.
  expect(untested).toEqual(["fastify-plugin"]);
});

it.for([...LOGGERS.keys()])("checks a logger that is declared to be like %s", (like) => {
  const code = `export const run = (own) => { own("a %.2q", 1); own.error("a %.2q", 1); own.error("db", "a %.2q", 1); };`;
  const reports = lint(code, { settings: { loggers: [{ name: "own", like }] } });
  expect(reports.map(({ ruleId }) => ruleId)).toContain("printf/valid-format");
});
