import { spawnSync } from "node:child_process";
import { formatOf, typesOf, type Call } from "./generated-calls.js";

const OPTIONS = ["-Wformat=2", "-Wformat-signedness", "-fsyntax-only", "-fno-diagnostics-show-caret"];
const HEADERS = ["stdbool", "stddef", "stdint", "stdio"].map((name) => `#include <${name}.h>\n`).join("");

/** On macOS the command is clang, whose verdicts differ. */
export function hasGcc(): boolean {
  const { status, stdout } = spawnSync("gcc", ["--version"], { encoding: "utf8" });
  return status === 0 && stdout.includes("Free Software Foundation");
}

export function inC(call: Call): string {
  return `${call.callee}(${[formatOf(call), ...typesOf(call).map((type) => `*(${type} *) any`)].join(", ")});`;
}

/** Compiles the calls in one batch, and gives the first warning on each, by its index. */
export function gccWarnings(calls: readonly Call[]): Map<number, string> {
  const { status, stderr } = spawnSync("gcc", [...OPTIONS, "-x", "c", "-"], {
    input: `${HEADERS}void calls(void *any) {\n#line 1\n${calls.map(inC).join("\n")}\n}\n`,
    env: { ...process.env, LC_ALL: "C" },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`gcc failed:\n${stderr.slice(-2000)}`);
  const warnings = [...stderr.matchAll(/^<stdin>:(\d+):(?:\d+:)? warning: (.*)$/gm)].reverse();
  return new Map(warnings.map(([, line, text]) => [Number(line) - 1, text!]));
}
