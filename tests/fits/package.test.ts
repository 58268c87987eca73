import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, inject, test } from "vitest";
import { CHECKOUT, install, run } from "./support/commands.js";
import { README_CONFIG, README_INSTALL } from "./support/manual.js";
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

// Beside ESLint 10 on Node 20, npm warns of the engines of ESLint's own dependencies.
test.each(["eslint-8", "oldest-9"])("npm warns of no install script, peer or engine beside %s", (toolchain) => {
  // These versions of ESLint, and some of their dependencies, are deprecated.
  expect(inject("warnings")[toolchain]?.filter((warning) => !warning.includes(" deprecated "))).toEqual([]);
});

test("each rule links to its page in the installed package", async () => {
  const urls = await new Project("no-typescript", {}).evaluate(
    "urls.js",
    `import { rules } from "eslint-plugin-printf";
    console.log(JSON.stringify(Object.entries(rules).map(([name, { meta }]) => [name, meta.docs.url])));`,
  );
  expect(urls).toHaveLength(readdirSync(join(CHECKOUT, "docs/rules")).length);
  for (const [name, url] of urls as [string, string][]) {
    expect(url).toContain("/node_modules/eslint-plugin-printf/");
    expect(readFileSync(new URL(url), "utf8")).toMatch(new RegExp(`^# .*printf/${name}`));
  }
});

test("the README's commands install from a fresh clone", async () => {
  const project = new Project(undefined, { ...samples.TYPESCRIPT, "eslint.config.mjs": README_CONFIG });
  await run(dirname(project.folder), "git", ["clone", inject("repository"), "eslint-plugin-printf"]);
  await run(project.folder, "sh", ["-ec", `export npm_config_prefer_offline=true\n${README_INSTALL}`]);
  expect(await project.reports()).toEqual(samples.TYPESCRIPT_REPORTS);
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
      value: ["recommended", "strict", "recommended-legacy", "strict-legacy", "po", "json"],
      packages: expect.toSatisfy((names) => names.includes("eslint-plugin-printf") && !names.includes("typescript")),
    });
  });
});
