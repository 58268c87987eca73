import { parseArgs } from "node:util";
import { checkReports, printStrictReports } from "./check-reports.js";
import { install } from "./install.js";
import type { Mode } from "./lint.js";
import { readPackages } from "./packages.js";
import { printReach } from "./reach.js";

const USAGE = `Usage: npm run corpus -- [options]

Lints published packages and compares the reports with corpus/labels.json.

  --only <name>   just this package; may be repeated
  --list <file>   the packages of another list, such as corpus/held-out.json
  --untyped       just without type information
  --typed         just with type information
  --strict        print the reports of the strict config, and compare nothing
  --no-gate       lint with settings.printf.gate off, which must change no report
  --reach         add a placeholder to each format call of the applications, and count the reports
  --mutate        break working calls and count how many breaks are caught
  --seed <text>   which breaks --mutate draws (default: 1)`;

const { values: flags } = parseArgs({
  options: {
    only: { type: "string", multiple: true, default: [] },
    list: { type: "string" },
    "no-gate": { type: "boolean", default: false },
    reach: { type: "boolean", default: false },
    untyped: { type: "boolean", default: false },
    typed: { type: "boolean", default: false },
    strict: { type: "boolean", default: false },
    mutate: { type: "boolean", default: false },
    seed: { type: "string", default: "1" },
    help: { type: "boolean", default: false },
  },
});

async function run(): Promise<boolean> {
  const modes = (["untyped", "typed"] satisfies Mode[]).filter((mode) => flags[mode] || flags.typed === flags.untyped);
  const packages = readPackages(flags.only, flags.list);
  packages.forEach(install);
  if (flags.reach) {
    printReach(packages);
    return true;
  }
  if (!flags.mutate) {
    return flags.strict ? printStrictReports(packages, modes) : checkReports(packages, modes, !flags["no-gate"]);
  }

  // Loaded on demand, since it brings in every formatter library.
  const { measureMisses } = await import("./mutate/measure-misses.js");
  return measureMisses(packages, { modes, seed: flags.seed, preset: flags.strict ? "strict" : "recommended" });
}

if (flags.help) console.log(USAGE);
else process.exitCode = (await run()) ? 0 : 1;
