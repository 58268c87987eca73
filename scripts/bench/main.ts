import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { PROJECT_ROOT } from "../corpus/paths.js";
import { run } from "./job.js";
import { DIMENSIONS } from "./scaling.js";
import {
  typedWorkload,
  untypedWorkload,
  wordpressCallsWorkload,
  wordpressWorkload,
  type Workload,
} from "./workloads.js";

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "5" } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) {
  throw new Error(`--rounds must be a whole number from 1 up, not "${values.rounds}".`);
}

const percent = (ratio: number): string => `${(100 * ratio).toFixed(1)}%`;
const times = (ratio: number): string => `${ratio.toFixed(2)}x`;

/** Takes every ratio of a round from runs made back to back, and prints its median and its range over the rounds. */
function measure(title: string, round: () => Record<string, number>, show: (ratio: number) => string): void {
  const results = Array.from({ length: rounds }, round);
  for (const name of Object.keys(results[0] ?? {})) {
    const sorted = results.map((result) => result[name] ?? NaN).sort((left, right) => left - right);
    const [median, low, high] = [Math.floor(rounds / 2), 0, -1].map((index) => show(sorted.at(index) ?? NaN));
    console.log(`| ${title}: ${name} | ${median ?? ""} | ${low ?? ""} to ${high ?? ""} |`);
  }
}

function addedCost(title: string, work: Workload): void {
  measure(
    `${title}, ${String(work.files.length)} files`,
    () => {
      const baseline = run({ ...work, hasPlugin: false, probe: "clock" });
      const whole = run({ ...work, hasPlugin: true, probe: "clock" });
      const timed = run({ ...work, hasPlugin: true, probe: "timers" });
      const peakKb = (hasPlugin: boolean): number => run({ ...work, hasPlugin, probe: "memory" }).peakKb;
      return {
        "CPU profile, plugin / the rest": run({ ...work, hasPlugin: true, probe: "profile" }).profileShare,
        "rule timers / lint without the plugin": timed.pluginMs / baseline.lintMs,
        "whole run, added": whole.lintMs / baseline.lintMs - 1,
        "peak memory, added": peakKb(true) / peakKb(false) - 1,
      };
    },
    percent,
  );
}

function againstWordpress(title: string, work: Workload): void {
  const round = (): Record<string, number> => {
    const { pluginMs, otherRulesMs } = run({ ...work, hasPlugin: true, probe: "timers" });
    return { "all ten rules / valid-sprintf": pluginMs / otherRulesMs };
  };
  measure(`${title}, ${String(work.files.length)} files`, round, times);
}

function importMs(name: string): number {
  const script = `await import("node:fs"); const start = performance.now(); await import("${name}"); console.log(performance.now() - start);`;
  return Number(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: PROJECT_ROOT, encoding: "utf8" }),
  );
}

function growth(title: string, make: (times: number) => Workload): void {
  const round = (): Record<string, number> => {
    const small = run({ ...make(1), hasPlugin: true, probe: "timers" });
    const large = run({ ...make(10), hasPlugin: true, probe: "timers" });
    return { "plugin time": large.pluginMs / small.pluginMs, "peak memory": large.peakKb / small.peakKb };
  };
  measure(`ten times the ${title}`, round, times);
}

const BENCHMARKS: Readonly<Record<string, () => void>> = {
  untyped: () => {
    addedCost("untyped", untypedWorkload());
  },
  typed: () => {
    addedCost("typed", typedWorkload());
  },
  wordpress: () => {
    againstWordpress("WordPress sources", wordpressWorkload());
    againstWordpress("WordPress calls only", wordpressCallsWorkload());
  },
  import: () => {
    measure("import", () => ({ "plugin / eslint": importMs("eslint-plugin-printf") / importMs("eslint") }), percent);
  },
  scaling: () => {
    for (const [title, make] of Object.entries(DIMENSIONS)) growth(title, make);
  },
};

const names = Object.keys(BENCHMARKS);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown !== undefined) throw new Error(`"${unknown}" is not a benchmark. The benchmarks are ${names.join(", ")}.`);

console.log(
  `Node ${process.version}, ${String(cpus().length)} cores of ${cpus()[0]?.model ?? "an unknown processor"}, ${String(rounds)} rounds\n`,
);
console.log("| measure | median | range |\n| --- | --: | --: |");
for (const name of positionals.length > 0 ? positionals : names) BENCHMARKS[name]?.();
