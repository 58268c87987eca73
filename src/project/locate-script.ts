// Finds the script that a path in the settings stands for.
import { dirname, resolve } from "node:path";
import { oncePerRun } from "./lint-run.js";
import { realPathOf, stampOf } from "./read-file.js";

const EXTENSIONS = ["js", "ts", "mjs", "cjs", "mts", "cts", "jsx", "tsx", "d.ts"];

export function withoutExtension(file: string): string {
  return file.replace(/([\\/]index)?((\.d)?\.[cm]?[jt]sx?)?$/, "");
}

const scriptAt = oncePerRun((path: string): string | undefined => {
  const stem = withoutExtension(path);
  const found = [
    path,
    ...EXTENSIONS.flatMap((extension) => [`${stem}.${extension}`, `${stem}/index.${extension}`]),
  ].find((file) => stampOf(file) !== undefined);
  return found && realPathOf(found);
});

/** From `start`, or else from the nearest folder above it that has such a script. */
export function locateScript(start: string, path: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    const found = scriptAt(resolve(folder, path));
    if (found !== undefined || dirname(folder) === folder) return found;
  }
}
