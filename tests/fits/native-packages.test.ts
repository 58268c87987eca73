import type { ESLint } from "eslint";
import { beforeAll, expect, inject, test } from "vitest";
import { capture, install } from "./support/commands.js";
import { Project } from "./support/project.js";
import * as samples from "./support/samples.js";
import { TOOLCHAINS } from "./support/toolchains.js";

let project: Project;
beforeAll(async () => {
  const files = { ...samples.JAVASCRIPT, ...samples.IMPORTED_LOGGER };
  project = new Project(undefined, { ...files, "src/pay-again.js": files["src/pay.js"] });
  // The native bindings are optional dependencies.
  await install(project.folder, ["--omit=optional", inject("tarball"), `eslint@${TOOLCHAINS["no-typescript"].eslint}`]);
});

async function lintWith(config: string): Promise<{ faults: number; warnings: string[] }> {
  project.write({ "eslint.config.js": config });
  const { stdout, stderr } = await capture(project.folder, project.bin("eslint"), ["--format", "json", "src"], [1]);
  return {
    faults: (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ messages }) => messages).length,
    warnings: stderr.split("\n").filter((line) => line.includes("Warning:")),
  };
}

test("with no native binding, each file is checked on its own, and that is said once", async () => {
  expect(await lintWith(samples.UNTYPED_CONFIG)).toEqual({
    faults: samples.JAVASCRIPT_REPORTS.length,
    warnings: [expect.stringContaining("each file is checked on its own, since oxc-resolver did not load")],
  });
});

test("with followImports off, nothing is said", async () => {
  const config = samples.UNTYPED_CONFIG.replace("]", ", { settings: { printf: { followImports: false } } }]");
  expect(await lintWith(config)).toEqual({ faults: samples.JAVASCRIPT_REPORTS.length, warnings: [] });
});
