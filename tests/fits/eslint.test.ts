import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Linter } from "eslint";
import { beforeAll, describe, expect, test } from "vitest";
import { CHECKOUT } from "./support/commands.js";
import { README_CONFIG } from "./support/manual.js";
import { Project } from "./support/project.js";
import * as samples from "./support/samples.js";
import { TOOLCHAINS } from "./support/toolchains.js";

const FILES = { ...samples.CATALOG, ...samples.JAVASCRIPT, ...samples.TYPESCRIPT };
const REPORTS = [...samples.CATALOG_REPORTS, ...samples.JAVASCRIPT_REPORTS, ...samples.TYPESCRIPT_REPORTS];

test("the peer range starts at the oldest ESLint 8 and 9 that are tested", () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(CHECKOUT, "package.json"), "utf8"));
  expect(peerDependencies.eslint).toBe(
    `^${TOOLCHAINS["eslint-8"].eslint} || ^${TOOLCHAINS["oldest-9"].eslint} || ^10.0.0`,
  );
});

describe.each(["eslint-10-typescript-6", "eslint-9-typescript-5", "oldest-9"] as const)("%s", (toolchain) => {
  const newProject = (): Project => new Project(toolchain, { ...FILES, "eslint.config.js": samples.TYPED_CONFIG });
  let plainRun: Record<string, Linter.LintMessage[]>;
  beforeAll(async () => {
    plainRun = await newProject().lint();
  });

  test("reports in JavaScript, in catalogs and through typed wrappers in other files", () => {
    expect(newProject().summarize(plainRun)).toEqual(REPORTS);
    expect(plainRun["orders.ts"]?.[0]?.message).toContain("(needs `%s%s`, has `%s`)");
  });

  test("--cache repeats a plain run", async () => {
    const project = newProject();
    expect(await project.lint("--cache")).toEqual(plainRun);
    expect(existsSync(project.path(".eslintcache"))).toBe(true);
    expect(await project.lint("--cache")).toEqual(plainRun);
  });

  test("--fix makes the safe repairs, and leaves the other reports", async () => {
    const project = newProject();
    // A typed file is parsed again after a fix, and must not lose its wrappers.
    const fixable = 'import { sprintf } from "sprintf-js";\nsprintf("%ld", 1);\n';
    project.write({ "src/orders.ts": FILES["src/orders.ts"] + fixable });

    const afterFix = await project.lint("--fix");
    expect(project.read("src/formats.js")).toBe(FILES["src/formats.js"].replace("%ld", "%d"));
    expect(project.read("src/orders.ts")).toBe(FILES["src/orders.ts"] + fixable.replace("%ld", "%d"));
    expect(project.read("src/native.js")).toContain('puts(Buffer.from(name + "\\0"));');
    expect(project.summarize(afterFix)).toEqual(REPORTS.filter((report) => !/valid-format|unterminated/.test(report)));
    expect(await project.lint()).toEqual(afterFix);
  });

  // ESLint has had the flag since 9.34.
  test.runIf(toolchain !== "oldest-9")("--concurrency repeats a plain run", async () => {
    expect(await newProject().lint("--concurrency", "2")).toEqual(plainRun);
  });
});

test("--cache keeps a caller's reports after its wrapper changes, as the docs warn", async () => {
  const files = { ...samples.TYPESCRIPT, "eslint.config.js": README_CONFIG };
  const project = new Project("eslint-10-typescript-6", files);
  await project.lint("--cache");
  project.write({ "src/log.ts": samples.NO_LONGER_A_WRAPPER });
  expect(await project.reports("--cache")).toEqual(samples.TYPESCRIPT_REPORTS);
  expect(await project.reports()).toEqual([]);
});
