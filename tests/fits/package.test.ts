import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, inject, test } from "vitest";
import { CHECKOUT, install, run } from "./support/commands.js";
import { Project } from "./support/project.js";
import * as samples from "./support/samples.js";
import { TOOLCHAINS } from "./support/toolchains.js";

const runDevTool = (name: string, args: string[]): Promise<string> =>
  run(inject("workspace"), join(CHECKOUT, "node_modules/.bin", name), args);

test("publint has nothing to say", async () => {
  expect(await runDevTool("publint", ["--strict", inject("tarball")])).toContain("All good!");
});

test("@arethetypeswrong/cli finds no problem", async () => {
  expect(await runDevTool("attw", [inject("tarball")])).toContain("No problems found");
});

test("installs from a git URL, which holds no build", async () => {
  const project = new Project(undefined, { ...samples.JAVASCRIPT, "eslint.config.js": samples.UNTYPED_CONFIG });
  const url = `git+${pathToFileURL(inject("repository")).href}`;
  await install(project.folder, [url, `eslint@${TOOLCHAINS["no-typescript"].eslint}`]);
  expect(await project.reports()).toEqual(samples.JAVASCRIPT_REPORTS);
});

test("installing the plugin does not install TypeScript", () => {
  const { resolve } = createRequire(new Project("no-typescript", {}).path("index.js"));
  expect(() => resolve("typescript")).toThrow("Cannot find module");
});

describe.each([
  { system: "import", file: "probe.mjs", load: "await import" },
  { system: "require", file: "probe.cjs", load: "require" },
])("$system", ({ file, load }) => {
  /** Loads an entry point where ESLint and TypeScript are at hand, and lists the packages that came with it. */
  const probe = (entryPoint: string, name: string, expression: string): Promise<unknown> =>
    new Project("eslint-10-typescript-6", {}).evaluate(
      file,
      `const { ${name} } = ${load}("${entryPoint}");
      const { cache } = (${load}("node:module")).createRequire(process.execPath);
      const packages = Object.keys(cache).flatMap((path) => /.*node_modules.((@.+?\\/)?[^/]+)/.exec(path)?.[1] ?? []);
      console.log(JSON.stringify({ value: ${expression}, packages: [...new Set(packages)] }));`,
    );

  test("the format parser loads no other package", async () => {
    expect(await probe("eslint-plugin-printf/format-parser", "parseFormat", 'parseFormat("%s is %u", "c")')).toEqual({
      value: expect.objectContaining({ skeleton: "%s%u", errors: [] }),
      packages: ["eslint-plugin-printf"],
    });
  });

  test("the plugin does not load TypeScript", async () => {
    expect(await probe("eslint-plugin-printf", "configs", "Object.keys(configs)")).toEqual({
      value: ["recommended", "strict", "po"],
      packages: expect.toSatisfy((names) => names.includes("eslint-plugin-printf") && !names.includes("typescript")),
    });
  });
});
