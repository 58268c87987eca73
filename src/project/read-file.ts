// Reads files that may be missing, unreadable, huge or no text at all.
import { parse } from "jsonc-parser";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { MAX_FILE_BYTES } from "./limits.js";
import { oncePerRun } from "./lint-run.js";

export type JsonObject = Readonly<Record<string, unknown>>;

/** Changes whenever the file does. Undefined for what is missing, too large, or no regular file, such as a pipe. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size <= MAX_FILE_BYTES
      ? [stats.mtimeMs, stats.ctimeMs, stats.size].join()
      : undefined;
  } catch {
    return undefined;
  }
}

export function readText(path: string): string | undefined {
  try {
    return stampOf(path) === undefined ? undefined : readFileSync(path, "utf8").replace(/^\uFEFF/, "");
  } catch {
    return undefined;
  }
}

export function asObject(value: unknown): JsonObject {
  return typeof value === "object" && value !== null ? (value as JsonObject) : {};
}

function parseJson(text: string): unknown {
  // Most files are plain JSON, which the platform reads many times faster.
  for (const read of [JSON.parse, (jsonc: string): unknown => parse(jsonc, [], { allowTrailingComma: true })]) {
    try {
      return read(text);
    } catch {
      continue;
    }
  }
  return undefined;
}

/** As much of a file of JSON, with or without comments, as can be read. */
export const readJson = oncePerRun((path: string): JsonObject | undefined => {
  const text = readText(path);
  return text === undefined ? undefined : asObject(parseJson(text));
});

/** Makes a search for the nearest file with one of `names`, in a folder or above it. */
export function nearestFile(...names: string[]): (folder: string) => string | undefined {
  const search: (folder: string) => string | undefined = oncePerRun((folder: string) => {
    const found = names.map((name) => join(folder, name)).find((path) => stampOf(path) !== undefined);
    return found ?? (dirname(folder) === folder ? undefined : search(dirname(folder)));
  });
  return search;
}

/** The path itself where nothing is there. */
export const realPathOf = oncePerRun((path: string): string => {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
});
