import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const NODE_MODULES = fileURLToPath(new URL("../../../node_modules", import.meta.url));
const PRELOAD = fileURLToPath(new URL("fixed-neighbours.mjs", import.meta.url));

const COMMANDS = {
  node: [process.execPath, "--import", PRELOAD],
  bun: [join(NODE_MODULES, ".bin/bun"), "--no-install", "--preload", PRELOAD],
  deno: [join(NODE_MODULES, ".bin/deno"), "run", "--no-config", "--no-remote", "--allow-ffi", "--preload", PRELOAD],
} as const;

export type Runtime = keyof typeof COMMANDS;

export const CRASHES = "(killed by a signal)";

/** Runs a module in a process of its own, and gives what it printed. */
export function run(runtime: Runtime, program: string): string {
  const folder = mkdtempSync(join(tmpdir(), "printf-c-"));
  try {
    symlinkSync(NODE_MODULES, join(folder, "node_modules"));
    writeFileSync(join(folder, "program.mjs"), program);
    const [command, ...options] = COMMANDS[runtime];
    const { error, signal, status, stdout, stderr } = spawnSync(command, [...options, "program.mjs"], {
      cwd: folder,
      env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
      encoding: "utf8",
    });
    if (signal) return CRASHES;
    if (status !== 0) throw error ?? new Error(`${runtime} failed:\n${stderr}`);
    return stdout.trimEnd();
  } finally {
    rmSync(folder, { recursive: true });
  }
}
