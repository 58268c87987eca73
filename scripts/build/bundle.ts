import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import manifest from "../../package.json" with { type: "json" };
import { chunkOf } from "./chunks.js";

/** Stands in for a chunk until its first use, and then has its variable point at the chunk's own exports. */
const LAZILY = "const lazily = (load, keep) => new Proxy({}, { get: (_, name) => keep(load())[name] });";

/** Writes node types as the strings that they are, which leaves the package with no dependency. */
const inlineConstants: Plugin = {
  name: "inline-constants",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8")
        .replace(/\bAST\.(\w+)/g, '"$1"')
        .replace(/^export const AST = .*$/m, "")
        .replace(/^import manifest .*$/m, `const manifest = ${JSON.stringify(manifest, ["name", "version"])};`),
    }));
  },
};

function keepToChunk(own: string): Plugin {
  return {
    name: "keep-to-chunk",
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const chunk = chunkOf(relative("src", resolve(resolveDir, path)).replaceAll("\\", "/"));
        return chunk === own || chunk === undefined ? undefined : { path: `./${chunk}.js`, external: true };
      });
    },
  };
}

/** One CommonJS file. Without `chunk`, it holds all that the entry point reaches. */
export async function bundle(entry: string, chunk?: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: entry, resolveDir: "src" },
    bundle: true,
    write: false,
    platform: "node",
    target: "node20",
    plugins: chunk === undefined ? [] : [inlineConstants, keepToChunk(chunk)],
    // Lets an import that inlining has left unused be dropped.
    tsconfigRaw: { compilerOptions: { strict: true } },
  });
  const code = outputFiles.map(({ text }) => text).join("");
  if (chunk === undefined) return code;
  const lazy = code.replace(
    /^var (import_\w+) = (require\("\..*"\));$/gm,
    "var $1 = lazily(() => $2, (loaded) => ($1 = loaded));",
  );
  return withPlainExports(lazy.replace('"use strict";', `$&\n${LAZILY}`));
}

/** Plain properties are faster to make and to read than the getters that the bundler writes. */
function withPlainExports(code: string): string {
  const [getters, list] = /^__export\(stdin_exports, \{$([^]*?)^\}\);\nmodule\.exports = .*$/m.exec(code) ?? [];
  if (!getters || !list) throw new Error("The bundler no longer writes exports in the form that the build rewrites.");
  return `${code.replace(getters, "")}\nmodule.exports = {${list.replaceAll("() => ", "")}};`;
}
