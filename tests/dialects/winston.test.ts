// Each chain of formats is run in the real winston and linted.
import { expect, it } from "vitest";
import { lint } from "../support/lint.js";
import { moduleOf, outputsOf } from "./support/run-usages.js";

const SETUP = `import { createLogger, format, transports } from "winston";
const { combine, json, printf, simple, splat, timestamp } = format;
const stream = process.stdout, error = new Error("boom");
const tagged = format((entry) => ({ ...entry, tag: 1 }));
const line = printf(({ level, message }) => level + message);
const rest = (entry) => entry[Symbol.for("splat")] ?? [];
const withRest = printf((entry) => [entry.message, ...rest(entry)].join(" "));`;

const STEPS = ["splat()", "json()", "line", "timestamp()", "tagged()"];
const PAIRS = STEPS.flatMap((first) => STEPS.map((second) => `combine(${first}, ${second})`));
const ON_LOGGER = [undefined, ...PAIRS, "combine(json(), splat(), simple())"];
const ON_TRANSPORT = [undefined, "simple()", "splat()", "combine(splat(), simple())"];

function loggerWith(shared?: string, own?: string) {
  const option = (format?: string) => (format ? `format: ${format}, ` : "");
  return `createLogger({ ${option(shared)}transports: [new transports.Stream({ ${option(own)}stream })] })`;
}

function runAndLint(calls: readonly string[]) {
  const { code, firstLine } = moduleOf(SETUP, calls);
  const [outputs] = outputsOf([code]);
  const reports = lint(code);
  return calls.map((call, at) => ({
    call,
    output: outputs[at],
    report: reports.find(({ line }) => line === firstLine + at),
  }));
}

it("says that a logger does not format just where it does not", () => {
  const loggers = ON_LOGGER.flatMap((shared) => ON_TRANSPORT.map((own) => loggerWith(shared, own)));
  // With no format that writes the line, there is none to look at.
  const rows = runAndLint(loggers.map((logger) => `${logger}.info("<%s>", "one")`)).filter(({ output }) =>
    output.includes("<"),
  );
  const unformatted = rows.filter(({ output }) => output.includes("<%s>"));
  expect(rows.filter(({ report }) => report).map(({ call }) => call)).toEqual(unformatted.map(({ call }) => call));
  expect(unformatted.length).toBeGreaterThan(20);
  expect(rows.length - unformatted.length).toBeGreaterThan(20);
});

it("reports metadata just where it is lost", () => {
  const loggers = ["json()", "combine(splat(), json())"].map((shared) => loggerWith(shared));
  const args = [`"boom"`, `{ why: "boom" }`, "error", "4004", `{ id: 1 }, { why: "boom" }`, `{ id: 1 }, error`];
  const rows = runAndLint([
    ...loggers.flatMap((logger) => args.map((each) => `${logger}.info("failed", ${each})`)),
    ...args.map((each) => `${loggers[1]}.info("try %d failed", 2, ${each})`),
    `${loggerWith("combine(splat(), withRest)")}.info("failed", "boom")`,
    `${loggerWith("withRest")}.info("failed %s", "boom")`,
  ]);
  const lost = rows.filter(({ output }) => !/boom|4004/.test(output));
  expect(rows.filter(({ report }) => report).map(({ call }) => call)).toEqual(lost.map(({ call }) => call));
});
