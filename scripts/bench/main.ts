import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { run, type Job } from "./job.js";
import { BENCH_PEERS } from "./peers.js";
import { DIMENSIONS } from "./scaling.js";
import { applicationsWorkload, typedWorkload, untypedWorkload, type Workload } from "./workloads.js";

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
      const baseline = run({ ...work, probe: "clock" });
      const whole = run({ ...work, plugin: "printf", probe: "clock" });
      const timed = run({ ...work, plugin: "printf", probe: "timers" });
      const peakKb = (plugin?: "printf"): number => run({ ...work, plugin, probe: "memory" }).peakKb;
      return {
        "CPU profile, plugin / the rest": run({ ...work, plugin: "printf", probe: "profile" }).profileShare,
        "rule timers / lint without the plugin": timed.pluginMs / baseline.lintMs,
        "whole run, added": whole.lintMs / baseline.lintMs - 1,
        "peak memory, added": peakKb("printf") / peakKb() - 1,
      };
    },
    percent,
  );
}

function peerCost(work: Workload): void {
  const round = (): Record<string, number> => {
    const { lintMs } = run({ ...work, probe: "clock" });
    const shareOf = (plugin: Job["plugin"]): number => run({ ...work, plugin, probe: "timers" }).pluginMs / lintMs;
    return Object.fromEntries((["printf", ...BENCH_PEERS] as const).map((plugin) => [plugin, shareOf(plugin)]));
  };
  measure("rule timers, side by side", round, percent);
}

function growth(title: string, make: (times: number) => Workload): void {
  const round = (): Record<string, number> => {
    const small = run({ ...make(1), plugin: "printf", probe: "timers" });
    const large = run({ ...make(10), plugin: "printf", probe: "timers" });
    return { "plugin time": large.pluginMs / small.pluginMs };
  };
  measure(`ten times the ${title}`, round, times);
}

const BENCHMARKS: Readonly<Record<string, () => void>> = {
  untyped: () => {
    addedCost("untyped applications", applicationsWorkload());
    addedCost("untyped libraries", untypedWorkload());
  },
  typed: () => {
    addedCost("typed", typedWorkload());
  },
  peers: () => {
    peerCost(applicationsWorkload());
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
