// The project's files as they are on disk. Text and trees outlive a lint, for as long as the file is unchanged.
import type { Source } from "../syntax/source.js";
import { BoundedCache } from "./bounded-cache.js";
import { MAX_CACHED_TEXT, MAX_CACHED_TREES } from "./limits.js";
import { oncePerRun } from "./lint-run.js";
import { isParsable, parseScript } from "./parser.js";
import type { ProjectFile } from "./project-file.js";
import { readText, stampOf } from "./read-file.js";

const texts = new BoundedCache<DiskFile, string>(MAX_CACHED_TEXT);
const trees = new BoundedCache<DiskFile, Source | undefined>(MAX_CACHED_TREES);

class DiskFile implements ProjectFile {
  constructor(
    readonly path: string,
    readonly stamp: string,
  ) {}

  get text(): string {
    return texts.get(
      this,
      () => readText(this.path) ?? "",
      ({ length }) => length,
    );
  }

  parse(): Source | undefined {
    return trees.get(
      this,
      () => parseScript(this.path, this.text),
      (source) => source?.text.length ?? 1,
    );
  }
}

const latest = new Map<string, DiskFile>();

/** The same object for as long as the file is unchanged. `path` is a real path. */
export const textFile = oncePerRun((path: string): ProjectFile | undefined => {
  const stamp = stampOf(path);
  if (stamp === undefined) latest.delete(path);
  else if (latest.get(path)?.stamp !== stamp) latest.set(path, new DiskFile(path, stamp));
  return latest.get(path);
});

export function diskFile(path: string): ProjectFile | undefined {
  return isParsable(path) ? textFile(path) : undefined;
}
