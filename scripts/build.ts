// `prepack` runs this for `npm pack`. An install from git gets it from `postprepare`, as npm installs in the clone.
// `prepare` would serve both, but npm 11 warns of that script to all who install the tarball.
import { buildSync } from "esbuild";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";

/** The files that the public types reach. */
const TYPED = ["index", "parse-format", "types", "format-parser/grammar", "format-parser/parsed-format"];

function write(path: string, text: string): void {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, `${text.trim()}\n`);
}

function bundle(entry: string, outfile: string): void {
  buildSync({
    entryPoints: [`src/${entry}`],
    outfile: `dist/${outfile}`,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    // The bundle is CommonJS, which has no `import.meta`.
    banner: { js: '"use strict";\nconst moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
    define: { "import.meta.url": "moduleUrl" },
  });
}

rmSync("dist", { recursive: true, force: true });
write("package.json", '{ "type": "commonjs" }');
bundle("index.ts", "plugin.js");
bundle("parse-format.ts", "parse-format.js");
write("types.js", '"use strict";');
for (const name of TYPED) {
  write(`types/${name}.d.ts`, ts.transpileDeclaration(readFileSync(`src/${name}.ts`, "utf8"), {}).outputText);
}

// Both module systems must get the same object, or ESLint sees two plugins with one name.
const KEYS = ["meta", "rules", "languages", "configs"];
const DECLARATION = 'import type { Plugin } from "./types/index.js";\ndeclare const plugin: Plugin;';
write("index.js", 'module.exports = require("./plugin.js").default;');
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
