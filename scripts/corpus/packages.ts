import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_LIST, SOURCES } from "./paths.js";

export interface CorpusPackage {
  readonly name: string;
  readonly version: string;
  /** The formatter or C boundary that the package is in the corpus for. */
  readonly category: string;
  /** Set for an application or a server, as against a library: its main logging library, or "own". */
  readonly logsWith?: string;
  /** Folders and files to lint, where the whole package would bring in bundles or a second build. */
  readonly lint?: readonly string[];
  /** Global type packages that its code relies on, besides Node's. */
  readonly types?: readonly string[];
  /** The library behind the `log` and `logger` objects that the package hands from file to file. */
  readonly logger?: "pino" | "bunyan" | "log4js" | "winston";
}

export function readPackages(only: readonly string[], list: string = PACKAGE_LIST): CorpusPackage[] {
  const packages = JSON.parse(readFileSync(list, "utf8")) as CorpusPackage[];
  const unknown = only.find((wanted) => !packages.some(({ name }) => name === wanted));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not in ${list}.`);
  return packages.filter(({ name }) => only.length === 0 || only.includes(name));
}

export function folderOf({ name, version }: CorpusPackage): string {
  return join(SOURCES, `${name.replace("/", "+")}@${version}`);
}

const C_BOUNDARIES = ["koffi", "bun:ffi", "deno-ffi", "ffi-napi", "ffi-rs", "emscripten", "webassembly"];

export function callsC({ category }: CorpusPackage): boolean {
  return C_BOUNDARIES.includes(category);
}
