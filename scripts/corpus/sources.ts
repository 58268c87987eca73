import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { folderOf, type CorpusPackage } from "./packages.js";

/** The text of each file of a package, by absolute path. */
export type Sources = ReadonlyMap<string, string>;

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
const NOT_A_SOURCE = /\.(d\.[cm]?ts|min\.js)$/;
/** Other packages' code, and files that are broken on purpose. */
const SKIPPED_FOLDERS = ["node_modules", "fixtures"];
/** Anything longer is a bundle. */
const MAX_LENGTH = 500_000;
const MINIFIED_LINE_LENGTH = 200;

export function readSources(corpusPackage: CorpusPackage): Sources {
  const files = (corpusPackage.lint ?? ["."]).flatMap((entry) => {
    const path = join(folderOf(corpusPackage), entry);
    return statSync(path).isDirectory() ? scriptsUnder(path) : [path];
  });
  const sources = new Map<string, string>();
  for (const file of files.sort()) {
    // ESLint drops a byte order mark and TypeScript counts it, which would put their offsets one apart.
    const text = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
    // TypeScript takes a command such as `bin/bunyan` only under a name with an extension that it knows.
    if (!isMinified(text) && text.length <= MAX_LENGTH) sources.set(SCRIPT.test(file) ? file : `${file}.js`, text);
  }
  return sources;
}

export function linesOf(text: string): string[] {
  return text.trimEnd().split(/\r\n|[\r\n\u2028\u2029]/);
}

function scriptsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED_FOLDERS.includes(entry.name) ? [] : scriptsUnder(path);
    return SCRIPT.test(path) && !NOT_A_SOURCE.test(path) ? [path] : [];
  });
}

function isMinified(text: string): boolean {
  const code = text.replace(/^\/\/# sourceMappingURL=.*/m, "");
  return code.length / linesOf(code).length > MINIFIED_LINE_LENGTH;
}
