// Deno's import maps, which the resolver does not know.
import { dirname, resolve } from "node:path";
import { oncePerRun } from "./lint-run.js";
import { asObject, nearestFile, readJson } from "./read-file.js";

export const nearestDenoConfig = nearestFile("deno.json", "deno.jsonc");

/** A member of a workspace has the imports of the root too, under its own. */
const importsAround: (folder: string) => ReadonlyMap<string, string> = oncePerRun((folder: string) => {
  const config = nearestDenoConfig(folder);
  if (config === undefined) return new Map<string, string>();
  const home = dirname(config);
  const { importMap, workspace } = readJson(config) ?? {};
  const holder = typeof importMap === "string" ? resolve(home, importMap) : config;
  return new Map([
    ...(dirname(home) === home ? [] : importsAround(dirname(home))),
    ...(Array.isArray(workspace) ? workspace : []).flatMap((member) => exportsOfMember(resolve(home, String(member)))),
    ...entriesOf(readJson(holder)?.imports, dirname(holder)),
  ]);
});

function entriesOf(table: unknown, home: string): [string, string][] {
  return Object.entries(asObject(table)).flatMap(([name, target]): [string, string][] =>
    typeof target === "string" ? [[name, target.startsWith(".") ? resolve(home, target) : target]] : [],
  );
}

function exportsOfMember(folder: string): [string, string][] {
  const config = nearestDenoConfig(folder);
  const { name, exports } = (config !== undefined && dirname(config) === folder && readJson(config)) || {};
  if (typeof name !== "string") return [];
  const entries = entriesOf(typeof exports === "string" ? { ".": exports } : exports, folder);
  return entries.map(([subpath, target]) => [name + subpath.slice(1), target]);
}

/** What the longest entry that fits makes of a specifier; the specifier itself if none does. */
export function applyImportMap(folder: string, specifier: string): string {
  const imports = importsAround(folder);
  for (let end = specifier.length; imports.size > 0 && end > 0; end = specifier.lastIndexOf("/", end - 1)) {
    const name = specifier.slice(0, end);
    const target = imports.get(name) ?? imports.get(`${name}/`)?.replace(/\/$/, "");
    if (target !== undefined) return target + specifier.slice(end);
  }
  return specifier;
}
