import { expect, test } from "vitest";
import { OXLINT_CONFIG } from "./support/manual.js";
import { oxlintReports } from "./support/oxlint.js";
import { Project, type Files } from "./support/project.js";
import * as samples from "./support/samples.js";

const DOCUMENTED_CONFIG = JSON.parse(OXLINT_CONFIG);

function newProject(files: Files, { rules = {}, settings = {} } = {}): Project {
  const config = {
    ...DOCUMENTED_CONFIG,
    categories: { correctness: "off" },
    rules: { ...DOCUMENTED_CONFIG.rules, ...rules },
    settings,
  };
  return new Project("no-typescript", { ...files, ".oxlintrc.json": JSON.stringify(config) });
}

const reports = (project: Project, ...flags: string[]): Promise<string[]> => oxlintReports(project, "src", ...flags);

test("all ten rules give the reports that they give in ESLint", async () => {
  expect(await reports(newProject(samples.JAVASCRIPT))).toEqual(samples.JAVASCRIPT_REPORTS);
});

test("--fix makes the safe repair, and --fix-suggestions the suggested one", async () => {
  const source = 'import { sprintf } from "sprintf-js";\nsprintf("📦 %ld", 1);\nconsole.log("%lu", 2);\n';
  const project = newProject({ "src/main.js": source });
  expect(await reports(project, "--fix")).toEqual([expect.stringContaining("main.js:3 valid-format")]);
  expect(project.read("src/main.js")).toBe(source.replace("%ld", "%d"));
  expect(await reports(project, "--fix-suggestions")).toEqual([]);
  expect(project.read("src/main.js")).toBe(source.replace("%ld", "%d").replace("%lu", "%d"));
});

test("annotations, JSDoc tags, settings and options work with no type information", async () => {
  const files = {
    "src/annotated.ts": `import type { PrintfFormat } from "eslint-plugin-printf/types";
declare function print(format: PrintfFormat, ...values: unknown[]): void;
export function show(sum: bigint): void {
  print(\`%s is %u\`, "Ada");
  console.log("%j", sum);
}
`,
    "src/common.cjs": 'const { format } = require("node:util");\nformat("%s and %d", "one");\n',
    "src/configured.js": 'import { say } from "speech";\nsay("%s and %d", "one");\nconsole.log("%s", "a", 404);\n',
    "src/tagged.js": '/** @printf template node */\nfunction trace(template, ...values) {}\ntrace("%s of %d", "a");\n',
  };
  const project = newProject(files, {
    rules: { "printf/argument-count": ["error", { strict: true }] },
    settings: { printf: { functions: [{ name: "say", from: "speech", dialect: "node" }] } },
  });
  expect(await reports(project)).toEqual([
    "annotated.ts:4 argument-count %u",
    "annotated.ts:5 argument-types sum",
    "common.cjs:2 argument-count %d",
    "configured.js:2 argument-count %d",
    "configured.js:3 argument-count 404",
    "tagged.js:3 argument-count %d",
  ]);
});

test.each(["App.vue", "App.svelte"])("the script of %s", async (file) => {
  const component = '<template>größe</template>\n<script>\nconsole.log("%s of %d", "one");\n</script>\n';
  expect(await reports(newProject({ [`src/${file}`]: component }))).toEqual([`${file}:3 argument-count %d`]);
});

test("imports are followed, unless followImports is off", async () => {
  expect(await reports(newProject(samples.IMPORTED_LOGGER))).toEqual(samples.IMPORTED_LOGGER_REPORTS);
  const settings = { printf: { followImports: false } };
  expect(await reports(newProject(samples.IMPORTED_LOGGER, { settings }))).toEqual([]);
});
