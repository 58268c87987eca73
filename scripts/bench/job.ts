import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** One whole lint, in a process of its own, as a user runs it. */
export interface Job {
  readonly cwd: string;
  readonly files: readonly string[];
  /** The rules that run beside the plugin: `@eslint/js` recommended, `recommendedTypeChecked`, or valid-sprintf. */
  readonly base: "untyped" | "typed" | "wordpress";
  readonly hasPlugin: boolean;
  readonly hasTimers: boolean;
}

export interface Timing {
  /** From the first file to the last, without the time to load ESLint and its plugins. */
  readonly lintMs: number;
  readonly pluginMs: number;
  readonly otherRulesMs: number;
  readonly peakKb: number;
}

export function run(job: Job): Timing {
  const args = [...process.execArgv, join(import.meta.dirname, "worker.ts")];
  return JSON.parse(execFileSync(process.execPath, args, { input: JSON.stringify(job), encoding: "utf8" })) as Timing;
}
