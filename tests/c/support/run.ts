import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const NODE_MODULES = fileURLToPath(new URL("../../../node_modules", import.meta.url));
const PRELOAD = fileURLToPath(new URL("fixed-neighbours.mjs", import.meta.url));
const ADDONS = fileURLToPath(new URL("../addons", import.meta.url));

const nodeAt = (path: string) => [path, "--no-warnings", "--import", PRELOAD];
const bunAt = (path: string) => [path, "--no-install", "--preload", PRELOAD];

const COMMANDS = {
  node: nodeAt(process.execPath),
  "node with addons": nodeAt(process.execPath),
  "node 26": nodeAt(process.env.NODE_26 || "node"),
  bun: bunAt(join(NODE_MODULES, ".bin/bun")),
  "old bun": bunAt(process.env.OLD_BUN ?? ""),
  deno: [join(NODE_MODULES, ".bin/deno"), "run", "--no-config", "--no-remote", "--allow-ffi", "--preload", PRELOAD],
};

export type Runtime = keyof typeof COMMANDS;

export function hasNodeFfi(): boolean {
  return spawnSync(COMMANDS["node 26"][0], ["-e", 'require("node:ffi")']).status === 0;
}

export function versionOfOldBun(): string | undefined {
  return process.env.OLD_BUN
    ? execFileSync(process.env.OLD_BUN, ["--version"], { encoding: "utf8" }).trim()
    : undefined;
}

/** ffi-napi's install script fails on this Node, so it cannot be among the project's own dependencies. */
export function installAddons(): void {
  if (existsSync(join(ADDONS, "node_modules/.package-lock.json"))) return;
  execFileSync("npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund"], { cwd: ADDONS });
}

export const CRASHES = "(killed by a signal)";

/** Runs a module in a process of its own, and gives what it printed. */
export function run(runtime: Runtime, program: string): string {
  const folder = mkdtempSync(join(tmpdir(), "printf-c-"));
  try {
    symlinkSync(
      runtime === "node with addons" ? join(ADDONS, "node_modules") : NODE_MODULES,
      join(folder, "node_modules"),
    );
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
