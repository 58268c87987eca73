import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { PROJECT_ROOT } from "../corpus/paths.js";
import type { Peer } from "./peers.js";

/** One whole lint, in a process of its own, as a user runs it. */
export interface Job {
  readonly cwd: string;
  readonly files: readonly string[];
  /** The rules that run beside the plugin: `@eslint/js` recommended, or `recommendedTypeChecked`. */
  readonly base: "untyped" | "typed";
  /** As `--fix` does, though nothing is written. */
  readonly fix?: boolean;
  /** The plugin that is measured, if any. */
  readonly plugin?: "printf" | Peer;
  /** What the run is for. Each probe would disturb the others. */
  readonly probe: "clock" | "timers" | "profile" | "memory";
}

export interface Timing {
  /** From the first file to the last, without the time to load ESLint and its plugins. */
  readonly lintMs: number;
  readonly pluginMs: number;
  /** The plugin's samples in a CPU profile, over all the others. */
  readonly profileShare: number;
  readonly peakKb: number;
}

/** As deep in the project as its sources, so that their relative paths hold. */
const WORKER = join(PROJECT_ROOT, ".cache", "bench", "worker.mjs");

// Compiled ahead, since a TypeScript loader would also process each file of the plugin, which it does for no user.
buildSync({
  entryPoints: [join(import.meta.dirname, "worker.ts")],
  outfile: WORKER,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});

export function run(job: Job): Timing {
  // By default the heap grows by the clock, and the peaks of two like runs can differ by half.
  const flags = job.probe === "memory" ? ["--predictable-gc-schedule"] : [];
  const output = execFileSync(process.execPath, [...flags, WORKER], { input: JSON.stringify(job), encoding: "utf8" });
  return JSON.parse(output) as Timing;
}
