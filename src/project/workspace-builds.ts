// A package of the workspace names its build in `main` or `exports`, which may be missing, stale or minified.
import { dirname, join, resolve } from "node:path";
import { asObject, readJson, realPathOf } from "./read-file.js";

const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/;

/** The link in `node_modules` that a bare specifier goes through. Undefined for a package that is an installed copy. */
export function workspaceLinkFor(importer: string, specifier: string): string | undefined {
  const name = PACKAGE_NAME.exec(specifier)?.[0] ?? "";
  for (let folder = dirname(importer); dirname(folder) !== folder; folder = dirname(folder)) {
    const link = join(folder, "node_modules", name);
    if (readJson(join(link, "package.json"))) return realPathOf(link).includes("node_modules") ? undefined : link;
  }
  return undefined;
}

/** Maps each folder that the package may be built into to its sources: by its tsconfig.json, else `dist` to `src`. */
export function aliasesToSources(link: string): Record<string, string[]>[] {
  const { outDir, rootDir } = asObject(readJson(join(link, "tsconfig.json"))?.compilerOptions);
  const build = resolve(link, typeof outDir === "string" ? outDir : "dist");
  const sources = resolve(realPathOf(link), typeof rootDir === "string" ? rootDir : "src");
  return ["", "esm", "cjs"].map((format) => ({ [join(build, format)]: [sources] }));
}
