import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../support/lint.js";

/** A module that has one expression on each line from `firstLine` on, each in a function of its own. */
export function moduleOf(setup: string, expressions: readonly string[]): { code: string; firstLine: number } {
  const code = `${setup}\nexport default [\n${expressions.map((each) => `() => ${each},`).join("\n")}\n];\n`;
  return { code, firstLine: setup.split("\n").length + 2 };
}

const RUNNER = `
import { writeFileSync } from "node:fs";
let output = "";
process.stdout.write = process.stderr.write = (text) => Boolean((output += text));
const results = [];
for (const name of process.argv.slice(2)) {
  const outputs = [];
  for (const run of (await import(name)).default) {
    output = "";
    try {
      const result = await run();
      if (typeof result === "string") output += result;
    } catch (error) {
      output += error.message;
    }
    await new Promise(setImmediate);
    outputs.push(output);
  }
  results.push(outputs);
}
writeFileSync("results.json", JSON.stringify(results));
process.exit();
`;

/** For each module, what each of its expressions prints, returns or throws. They run in one process. */
export function outputsOf(modules: readonly string[]): string[][] {
  mkdirSync(join(ROOT, ".cache"), { recursive: true });
  const cwd = mkdtempSync(join(ROOT, ".cache/test-"));
  try {
    const names = modules.map((_, index) => `./${index}.mjs`);
    modules.forEach((code, index) => writeFileSync(join(cwd, names[index]), code));
    writeFileSync(join(cwd, "run.mjs"), RUNNER);
    const env = { PATH: process.env.PATH, NO_COLOR: "1", DEBUG: "app*,*:trace", NODE_DEBUG: "app", ROARR_LOG: "true" };
    execFileSync(process.execPath, ["run.mjs", ...names], { cwd, env });
    return JSON.parse(readFileSync(join(cwd, "results.json"), "utf8"));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
