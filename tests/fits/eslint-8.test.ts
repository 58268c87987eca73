import { expect, test } from "vitest";
import { LEGACY_CONFIG, README_CONFIG } from "./support/manual.js";
import { Project, type Files } from "./support/project.js";
import * as samples from "./support/samples.js";

const STRICT_ONLY = { "src/strict.js": 'console.log("in %s:", "main", 404);\n' };
const FILES = { ...samples.JAVASCRIPT, ...samples.IMPORTED_LOGGER, ...STRICT_ONLY, ...samples.TYPESCRIPT };

const REPORTS = [...samples.JAVASCRIPT_REPORTS, ...samples.TYPESCRIPT_REPORTS, ...samples.IMPORTED_LOGGER_REPORTS];

const reportsWith = (config: Files): Promise<string[]> => new Project("eslint-8", { ...FILES, ...config }).reports();

test("the README's flat config", async () => {
  expect(await reportsWith({ "eslint.config.mjs": README_CONFIG })).toEqual(REPORTS);
});

test("recommended-legacy, in the manual's .eslintrc", async () => {
  expect(await reportsWith({ ".eslintrc.json": LEGACY_CONFIG })).toEqual(REPORTS);
});

test("strict-legacy", async () => {
  expect(await reportsWith({ ".eslintrc.json": LEGACY_CONFIG.replace("recommended-", "strict-") })).toEqual([
    ...REPORTS,
    "strict.js:1 argument-count 404",
  ]);
});

test("an .eslintrc with type information", async () => {
  const config = JSON.parse(LEGACY_CONFIG);
  config.overrides[0].parserOptions = { project: true };
  const files = {
    ".eslintrc.json": JSON.stringify(config),
    "src/trace.ts": "/** @printf template node */\nexport function trace(template: string, ...values: unknown[]) {}\n",
    // Only the checker knows that this is a bigint.
    "src/uptime.ts": 'import { trace } from "./trace.js";\ntrace("%j", [1n].map((tick) => tick)[0]!);\n',
  };
  expect(await reportsWith(files)).toEqual([...REPORTS, "uptime.ts:2 argument-types [1n].map((tick) => tick)[0]!"]);
});

test("--fix makes the safe repair", async () => {
  const project = new Project("eslint-8", { ...samples.JAVASCRIPT, ".eslintrc.json": LEGACY_CONFIG });
  await project.lint("--fix");
  expect(project.read("src/formats.js")).toBe(samples.JAVASCRIPT["src/formats.js"].replace("%ld", "%d"));
});
