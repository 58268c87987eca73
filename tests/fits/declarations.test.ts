import { mkdirSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { pack, run } from "./support/commands.js";
import { Project } from "./support/project.js";
import * as samples from "./support/samples.js";

const LIBRARY = {
  "package.json": JSON.stringify({
    name: "marked-library",
    version: "1.0.0",
    type: "module",
    exports: { ".": "./dist/typed.js", "./tagged": "./dist/tagged.js" },
    files: ["dist"],
  }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: { ...samples.COMPILER_OPTIONS, allowJs: true, declaration: true, rootDir: "src", outDir: "dist" },
    include: ["src"],
  }),
  "src/typed.ts": `import type { CString, PrintfFormat } from "eslint-plugin-printf/types";
export function print(format: PrintfFormat, ...values: unknown[]): void {}
export function setGreeting(format: PrintfFormat<[string, number]>): void {}
export interface Theme {
  title: PrintfFormat<[string], "node">;
}
export function open(name: CString): void {}
`,
  "src/tagged.js": `/**
 * @printf template node
 * @param {string} template
 * @param {unknown[]} values
 */
export function trace(template, ...values) {}
/**
 * @cstring name
 * @param {Uint8Array} name
 */
export function remove(name) {}
`,
};

const USER = {
  "eslint.config.js": samples.TYPED_CONFIG,
  "tsconfig.json": samples.TSCONFIG,
  "src/tagged.ts": `import { remove, trace } from "marked-library/tagged";
trace("%s of %d", "one");
trace("%s of %d", "one", 2);
remove(Buffer.from("db"));
remove(Buffer.from("db\\0"));
`,
  "src/typed.ts": `import { open, print, setGreeting, type Theme } from "marked-library";
print("%s is %u", "Ada");
print("%s is %u", "Ada", 36);
setGreeting("%s is %d in %s");
setGreeting("%s is %d");
export const wrong: Theme = { title: "%s by %O" };
export const right: Theme = { title: "%s" };
open(Buffer.from("db"));
open(Buffer.from("db\\0"));
`,
};

let tarball: string;
beforeAll(async () => {
  const library = new Project("eslint-10-typescript-6", LIBRARY);
  await library.run("tsc");
  tarball = await pack(library.folder, library.folder);
});

test.each(["eslint-10-typescript-6", "eslint-9-typescript-5", "oldest-9"] as const)(
  "types and JSDoc tags work from a dependency's .d.ts files: %s",
  async (toolchain) => {
    const project = new Project(toolchain, USER);
    // Unpacked, since npm would change the toolchain that other tests are using.
    const installed = project.path("node_modules/marked-library");
    mkdirSync(installed, { recursive: true });
    await run(installed, "tar", ["-xzf", tarball, "--strip-components=1"]);

    expect(await project.reports()).toEqual([
      "tagged.ts:2 argument-count %d",
      'tagged.ts:4 no-unterminated-c-string Buffer.from("db")',
      "typed.ts:2 argument-count %u",
      "typed.ts:4 argument-count %s",
      "typed.ts:6 argument-count %O",
      'typed.ts:8 no-unterminated-c-string Buffer.from("db")',
    ]);
  },
);
