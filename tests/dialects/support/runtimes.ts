import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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

function withScript<Result>(name: string, code: string, use: (path: string, folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "printf-"));
  try {
    writeFileSync(join(folder, name), code);
    return use(join(folder, name), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The titles that `bun test` reports. */
export const bunTitles: Run = (calls) => {
  const tests = calls.map(([title, ...row]) => {
    // It reads $name only when the rows are objects.
    const table = /\$\w/.test(title) && row[0]?.startsWith("({") ? row[0] : `[${row.join()}]`;
    return `test.each([${table}])(${JSON.stringify(`(${title}`)}, () => {});`;
  });
  return withScript("titles.test.js", `import { test } from "bun:test";\n${tests.join("\n")}`, (path, cwd) => {
    const { stderr } = spawnSync(binary("bun"), ["test", path], {
      cwd,
      env: { PATH: process.env.PATH, NO_COLOR: "1", DO_NOT_TRACK: "1" },
      encoding: "utf8",
    });
    const titles = stderr.slice(0, stderr.lastIndexOf("\n\n ")).split("\n(pass) (").slice(1);
    return titles.map((title) => title.replace(/ \[[\d.]+ms\]$/, ""));
  });
};

export function gjsFormat(command: string): Run {
  return (calls) => {
    const thunks = calls.map(
      ([format, ...args]) => `() => imports.format.vprintf(${JSON.stringify(format)}, [${args.join()}])`,
    );
    const code = `print(JSON.stringify([${thunks.join(",\n")}].map((run) => { try { return run(); } catch { return null; } })));`;
    const env = { ...process.env, LC_ALL: "C.UTF-8" };
    return withScript("calls.js", code, (path) => JSON.parse(execFileSync(command, [path], { encoding: "utf8", env })));
  };
}
