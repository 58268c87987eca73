import { describe, expect, test } from "vitest";
import { CATALOGS_CONFIG, EXTENDS_CONFIG } from "./support/manual.js";
import { Project } from "./support/project.js";
import * as samples from "./support/samples.js";

const COMMONJS_CONFIG = `const printf = require("eslint-plugin-printf");
module.exports = [printf.configs.recommended, printf.configs.po];
`;

describe.each(["no-typescript", "oldest-9"] as const)("%s", (toolchain) => {
  test("an ES module config", async () => {
    const project = new Project(toolchain, { ...samples.JAVASCRIPT, "eslint.config.mjs": samples.UNTYPED_CONFIG });
    expect(await project.reports()).toEqual(samples.JAVASCRIPT_REPORTS);
  });

  test("a CommonJS config, with catalogs", async () => {
    const files = { ...samples.CATALOG, ...samples.JAVASCRIPT, "eslint.config.cjs": COMMONJS_CONFIG };
    expect(await new Project(toolchain, files).reports()).toEqual([
      ...samples.CATALOG_REPORTS,
      ...samples.JAVASCRIPT_REPORTS,
    ]);
  });

  test("the manual's config for .po and JSON catalogs", async () => {
    const files = { ...samples.CATALOG, ...samples.JSON_CATALOGS, "eslint.config.mjs": CATALOGS_CONFIG };
    expect(await new Project(toolchain, files).reports()).toEqual([
      ...samples.CATALOG_REPORTS,
      ...samples.JSON_CATALOG_REPORTS,
    ]);
  });

  test("the strict config, after a shared config that requires the plugin", async () => {
    const project = new Project(toolchain, {
      "shared.cjs": COMMONJS_CONFIG,
      "eslint.config.js": `import { configs } from "eslint-plugin-printf";
        import shared from "./shared.cjs";
        export default [...shared, configs.strict];`,
      "src/main.js": 'console.log("in %s:", "main", 404);\n',
    });
    expect(await project.reports()).toEqual(["main.js:1 argument-count 404"]);
  });
});

describe.each(["eslint-10-typescript-6", "eslint-9-typescript-5"] as const)("%s", (toolchain) => {
  const files = {
    ...samples.CATALOG,
    ...samples.JSON_CATALOGS,
    ...samples.TYPESCRIPT,
    "eslint.config.ts": `import printf from "eslint-plugin-printf";
      import { defineConfig } from "eslint/config";
      import tseslint from "typescript-eslint";
      export default defineConfig(printf.configs.po, printf.configs.json, {
        files: ["**/*.ts"],
        plugins: { printf },
        extends: [printf.configs.recommended, "printf/recommended"],
        languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
      });
      // @ts-expect-error The plugin must not be typed as any.
      export const unknown = printf.configs.unknown;`,
  };

  test("eslint.config.ts with defineConfig", async () => {
    expect(await new Project(toolchain, files).reports()).toEqual([
      ...samples.CATALOG_REPORTS,
      ...samples.JSON_CATALOG_REPORTS,
      ...samples.TYPESCRIPT_REPORTS,
    ]);
  });

  test("the manual's config that extends a preset by name", async () => {
    const project = new Project(toolchain, { ...samples.JAVASCRIPT, "eslint.config.mjs": EXTENDS_CONFIG });
    expect(await project.reports()).toEqual(samples.JAVASCRIPT_REPORTS);
  });

  test("tsc accepts that config, and each entry point from both module systems", async () => {
    const usesEntryPoints = `import { parseFormat } from "eslint-plugin-printf/format-parser";
      import type { CString, PrintfFormat } from "eslint-plugin-printf/types";
      import type { Linter } from "eslint";
      import { defineConfig } from "eslint/config";
      export const config = defineConfig(printf.configs.strict, { plugins: { printf } });
      export const legacy: Linter.BaseConfig[] = [printf.configs["recommended-legacy"], printf.configs["strict-legacy"]];
      export const format: PrintfFormat<[string], "node"> = "%s";
      export const name: CString = parseFormat(format, "node").skeleton;
      // @ts-expect-error Dialect names are checked.
      parseFormat(format, "cobol");`;
    const project = new Project(toolchain, {
      ...files,
      "imports.mts": `import printf from "eslint-plugin-printf";\n${usesEntryPoints}`,
      "requires.cts": `import printf = require("eslint-plugin-printf");\n${usesEntryPoints}`,
      "tsconfig.json": JSON.stringify({
        compilerOptions: { ...samples.COMPILER_OPTIONS, noEmit: true },
        files: ["eslint.config.ts", "imports.mts", "requires.cts"],
      }),
    });
    expect(await project.run("tsc")).toBe("");
  });
});
