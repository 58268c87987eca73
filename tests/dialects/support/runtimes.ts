import { execFileSync } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Call, Printed, Run } from "./library.js";

const SCRIPT = fileURLToPath(new URL("print-calls.mjs", import.meta.url));
const MARKS = { separator: "--next--", threw: "--threw--" };
const binary = (name: string): string => fileURLToPath(new URL(`../../../node_modules/.bin/${name}`, import.meta.url));

const COMMANDS = {
  node: [process.execPath],
  bun: [binary("bun")],
  deno: [binary("deno"), "run", "--no-config", "--no-remote", "--allow-read"],
} as const;

export type Runtime = keyof typeof COMMANDS;

function printIn(runtime: Runtime, calls: readonly Call[], module?: string): Printed[] {
  const [command, ...options] = COMMANDS[runtime];
  const output = execFileSync(command, [...options, SCRIPT], {
    input: JSON.stringify({ calls, module, ...MARKS }),
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  const printed = output.split(`\n${MARKS.separator}\n`).slice(0, -1);
  return printed.map((text) => (text.endsWith(MARKS.threw) ? null : text));
}

export function consoleOf(runtime: Runtime): Run {
  return (calls) => printIn(runtime, calls);
}

export function denoModule(path: string): Run {
  return (calls) =>
    printIn("deno", calls, pathToFileURL(path).href).map((json) => json && (JSON.parse(json) as string));
}
