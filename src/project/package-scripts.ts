// Lists the scripts around a file, for a search of what no import leads to.
import { existsSync, readdirSync, type Dirent } from "node:fs";
import { basename, dirname, join } from "node:path";
import { textFile } from "./disk-files.js";
import { nearestDenoConfig } from "./import-maps.js";
import { MAX_PROJECT_FILES } from "./limits.js";
import { oncePerRun } from "./lint-run.js";
import { manifestOf } from "./manifests.js";
import type { ProjectFile } from "./project-file.js";
import { realPathOf } from "./read-file.js";

/** The file's own package with the workspace packages that it depends on; or the whole workspace. */
export type Extent = "package" | "workspace";

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro|html)$/;

/** The same list for a whole run. Undefined where the file is in no package, or in one with too many scripts. */
export function scriptsAround(file: string, extent: Extent): readonly ProjectFile[] | undefined {
  const root = extent === "package" ? packageAround(file) : workspaceAround(dirname(file));
  if (root === undefined) return undefined;
  return extent === "package" ? scriptsOfPackage(root) : scriptsOfWorkspace(root);
}

function packageAround(file: string): string | undefined {
  const deno = nearestDenoConfig(dirname(file));
  return manifestOf(file)?.folder ?? (deno && dirname(deno));
}

const scriptsOfWorkspace = oncePerRun((root: string) => scriptsUnder([root], "workspace"));

const scriptsOfPackage = oncePerRun((root: string) => {
  const dependencies = [...(manifestOf(join(root, "package.json"))?.dependencies.keys() ?? [])];
  const homes = [root, workspaceAround(root) ?? root];
  const linked = dependencies
    .flatMap((name) => homes.map((home) => realPathOf(join(home, "node_modules", name))))
    .filter((folder) => !folder.includes("node_modules"));
  return scriptsUnder([...new Set([root, ...linked])], "package");
});

function isSkipped(folder: string): boolean {
  return folder === "node_modules" || folder.startsWith(".");
}

/** The outermost package whose search would reach the folder. */
const workspaceAround = oncePerRun((start: string): string | undefined => {
  let root: string | undefined;
  for (let folder = start; existsSync(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) root = folder;
    if (folder === dirname(folder) || isSkipped(basename(folder)) || existsSync(join(folder, ".git"))) break;
  }
  return root;
});

/** Links are not followed, so it cannot loop. */
function scriptsUnder(roots: readonly string[], extent: Extent): ProjectFile[] | undefined {
  const paths: string[] = [];
  const folders = [...roots];
  for (let folder = folders.pop(); folder; folder = folders.pop()) {
    const entries = entriesOf(folder);
    const isOtherPackage = !roots.includes(folder) && manifestOf(join(folder, "package.json"))?.folder === folder;
    if (extent === "package" && isOtherPackage) continue;
    for (const entry of entries) {
      if (entry.isDirectory() && !isSkipped(entry.name)) folders.push(join(folder, entry.name));
      else if (entry.isFile() && SCRIPT.test(entry.name)) paths.push(join(folder, entry.name));
    }
    if (paths.length > MAX_PROJECT_FILES) return undefined;
  }
  return paths.flatMap((path) => textFile(path) ?? []);
}

/** A folder that cannot be read, such as a database's volume, holds no code that this user runs. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
