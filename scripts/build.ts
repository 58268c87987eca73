import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";

/** The files that the public types reach. */
const TYPED = ["index", "parse-format", "types", "format-parser/grammar", "format-parser/parsed-format"];

function write(path: string, text: string): void {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, `${text.trim()}\n`);
}

/** One CommonJS file an entry point, since each further file costs more to load than its code does. */
function bundle(name: string, contents: string): void {
  buildSync({
    stdin: { contents, resolveDir: "src" },
    outfile: `dist/${name}.js`,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
  });
}

rmSync("dist", { recursive: true, force: true });
write("package.json", '{ "type": "commonjs" }');
bundle("index", 'import plugin from "./index.js"; module.exports = plugin;');
bundle("parse-format", 'export * from "./parse-format.js";');
write("types.js", '"use strict";');

// Both module systems must get the same object, or ESLint sees two plugins with one name.
write(
  "index.mjs",
  'import { createRequire } from "node:module";\nconst plugin = createRequire(import.meta.url)("./index.js");\nexport const { meta, rules, languages, configs } = plugin;\nexport default plugin;',
);
const declaration = 'import type { Plugin } from "./types/index.js";\ndeclare const plugin: Plugin;';
write("index.d.ts", `${declaration}\nexport = plugin;`);
const named = ["meta", "rules", "languages", "configs"].map((key) => `export declare const ${key}: Plugin["${key}"];`);
write("index.d.mts", [declaration, ...named, "export default plugin;"].join("\n"));

for (const name of TYPED) {
  write(`types/${name}.d.ts`, ts.transpileDeclaration(readFileSync(`src/${name}.ts`, "utf8"), {}).outputText);
}
