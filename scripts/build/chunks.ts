import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

/**
 * Each chunk loads on first use, so importing the plugin costs only the rules' metadata, and a project with no
 * suspect call, FFI, catalog or types never compiles the code for them. A module belongs to the first that fits.
 */
const CHUNKS: Readonly<Record<string, RegExp>> = {
  index: /^(index|rules\/|repairs\/messages|reporting\/create-rule|catalog\/(findings|language|messages|source-code))/,
  catalog: /^catalog\//,
  typed: /^analysis\/typed\//,
  core: /^(analysis\/(?!byte|fills|fit|size|project-search)|dialects\/|format-parser\/|ffi\/ffi-words|c-string\/crossings|format-call\/(suspects|direct-calls|format-words|format-calls|library-formatter|translations|typed-formats|faults\/ignored))/,
  formats: /^(analysis\/project-search|format-call\/|reporting\/|repairs\/(?!c-strings))/,
  c: /^(analysis|ffi|c-string|repairs)\//,
};

export function chunkOf(module: string): string | undefined {
  return Object.keys(CHUNKS).find((name) => CHUNKS[name]?.test(module));
}

/** For each chunk, an entry point that exports what the other chunks import from it. */
export function chunkEntries(): Map<string, string> {
  const exports = new Map<string, Set<string>>();
  const files = readdirSync("src", { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
  for (const file of files.filter((name) => name.endsWith(".ts") && chunkOf(name))) {
    for (const [, list = "", path = ""] of readFileSync(`src/${file}`, "utf8").matchAll(
      /^import \{([^}]*)\} from "(\..*)";$/gm,
    )) {
      const module = posix.join(posix.dirname(file), path);
      const chunk = chunkOf(module);
      if (chunk === undefined || chunk === chunkOf(file)) continue;
      const names = list.split(",").map((name) => name.trim().replace(/ as .*/, ""));
      const values = names.filter((name) => name && name !== "AST" && !name.startsWith("type "));
      exports.set(
        chunk,
        new Set([...(exports.get(chunk) ?? []), ...values.map((name) => `export { ${name} } from "./${module}";`)]),
      );
    }
  }
  exports.set("index", new Set([...(exports.get("index") ?? []), 'export { default } from "./index.js";']));
  return new Map([...exports].map(([chunk, lines]) => [chunk, [...lines].join("\n")]));
}
