import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import plugin from "../../../src/index.js";
import type { Mode } from "../lint.js";
import type { CorpusPackage } from "../packages.js";
import { MISSED_MUTANTS } from "../paths.js";
import { printSection, withProgress } from "../print.js";
import { PEER_TOOLS, type Toolset } from "./findings.js";
import { loadPeers } from "./peers.js";
import { formatTables } from "./tables.js";
import { runTrials } from "./trials.js";

export interface MutationOptions {
  readonly modes: readonly Mode[];
  readonly seed: string;
  readonly preset: "recommended" | "strict";
}

/** Prints the catch rates and saves the misses. Returns whether every mutated file could be linted. */
export function measureMisses(packages: readonly CorpusPackage[], { modes, seed, preset }: MutationOptions): boolean {
  const failures = new Set<string>();
  const toolset: Toolset = {
    modes,
    plugin: plugin.configs[preset],
    peers: loadPeers(),
    onFailure: (description) => failures.add(description),
  };
  const trials = withProgress(packages, (each) => runTrials(each, toolset, seed)).flat();

  printSection("Crashes and parse failures", [...failures]);
  console.log(formatTables(trials, [...modes, ...PEER_TOOLS]));

  const missed = trials.filter(({ caughtBy }) => !modes.every((mode) => caughtBy.includes(mode)));
  writeFileSync(MISSED_MUTANTS, JSON.stringify(missed, null, 2));
  console.log(`\nMissed in at least one mode: ${String(missed.length)}, listed in ${relative(".", MISSED_MUTANTS)}`);
  return failures.size === 0;
}
