import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";
import { bundle } from "./bundle.js";
import { chunkEntries } from "./chunks.js";

/** The files that the public types reach. */
const TYPED = ["index", "parse-format", "types", "format-parser/grammar", "format-parser/parsed-format"];

function write(path: string, text: string): void {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, `${text.trim()}\n`);
}

rmSync("dist", { recursive: true, force: true });
write("package.json", '{ "type": "commonjs" }');
for (const [chunk, entry] of chunkEntries()) write(`chunks/${chunk}.js`, await bundle(entry, chunk));
write("parse-format.js", await bundle('export * from "./parse-format.js";'));
write("types.js", '"use strict";');
for (const name of TYPED) {
  write(`types/${name}.d.ts`, ts.transpileDeclaration(readFileSync(`src/${name}.ts`, "utf8"), {}).outputText);
}

// Both module systems must get the same object, or ESLint sees two plugins with one name.
const KEYS = ["meta", "rules", "languages", "configs"];
const DECLARATION = 'import type { Plugin } from "./types/index.js";\ndeclare const plugin: Plugin;';
write("index.js", 'module.exports = require("./chunks/index.js").default;');
write("index.d.ts", `${DECLARATION}\nexport = plugin;`);
write(
  "index.mjs",
  `import { createRequire } from "node:module";
const plugin = createRequire(import.meta.url)("./index.js");
export const { ${KEYS.join(", ")} } = plugin;
export default plugin;`,
);
write(
  "index.d.mts",
  [DECLARATION, ...KEYS.map((key) => `export declare const ${key}: Plugin["${key}"];`), "export default plugin;"].join(
    "\n",
  ),
);
