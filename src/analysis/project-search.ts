import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Analysis } from "./analysis.js";
import { MAX_PROJECT_FILES } from "./limits.js";
import type { Words } from "./words.js";

/** `unknown` when the linted file is in no package on disk, or the package cannot be read whole. */
export type Presence = "present" | "absent" | "unknown";

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro|html)$/;

/** Makes a search of the scripts on disk around the linted file. It is slow, so keep it for the eve of a report. */
export function projectSearch(words: Words): (analysis: Analysis) => Presence {
  // Only what keeps the rules silent is remembered, so that no stale answer can give a report.
  const silencing = new Map<string, Presence>();
  return ({ source, cwd }) => {
    const root = rootAround(resolve(cwd, source.filename));
    if (root === undefined) return "unknown";
    const presence = silencing.get(root) ?? presenceUnder(root, words);
    if (presence !== "absent") silencing.set(root, presence);
    return presence;
  };
}

function isSkipped(folder: string): boolean {
  return folder === "node_modules" || folder.startsWith(".");
}

/** The outermost package whose search would reach the file, so that a workspace counts as one project. */
function rootAround(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  let root: string | undefined;
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) root = folder;
    if (folder === dirname(folder) || isSkipped(basename(folder)) || existsSync(join(folder, ".git"))) return root;
  }
}

function presenceUnder(root: string, words: Words): Presence {
  try {
    const scripts = scriptsUnder(root);
    if (scripts.length > MAX_PROJECT_FILES) return "unknown";
    return scripts.some((script) => words.test(readFileSync(script, "utf8"))) ? "present" : "absent";
  } catch {
    // What cannot be read may have the words.
    return "unknown";
  }
}

/** Stops once there are too many. Links are not followed, so it cannot loop. */
function scriptsUnder(root: string): string[] {
  const scripts: string[] = [];
  const folders = [root];
  for (let folder = folders.pop(); folder && scripts.length <= MAX_PROJECT_FILES; folder = folders.pop()) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && !isSkipped(entry.name)) folders.push(join(folder, entry.name));
      else if (entry.isFile() && SCRIPT.test(entry.name)) scripts.push(join(folder, entry.name));
    }
  }
  return scripts;
}
