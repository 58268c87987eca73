// Looks through the whole project for something that changes a verdict although no import leads to it.
import { scriptsAround, type Extent } from "../project/package-scripts.js";
import type { ProjectFile } from "../project/project-file.js";
import type { Source } from "../syntax/source.js";
import { oncePerFile, type Analysis } from "./analysis.js";

export type Presence = "present" | "absent" | "unknown";

interface Search {
  readonly extent: Extent;
  /** Only a file whose text has this is parsed. */
  readonly sign: RegExp;
  readonly isIn: (source: Source) => boolean;
}

/** Makes a search of the checker's program and of the scripts on disk. Each file is looked at once, until it changes. */
export function projectSearch({ extent, sign, isIn }: Search): (analysis: Analysis) => Presence {
  const byFile = new WeakMap<ProjectFile, boolean>();
  const byList = new WeakMap<object, readonly ProjectFile[]>();

  const mayBeIn = (file: ProjectFile): boolean => {
    // A file with the sign that does not parse, such as a Vue component, may well have it.
    const found =
      byFile.get(file) ?? (sign.test(file.text) && [file.parse()].some((source) => !source || isIn(source)));
    byFile.set(file, found);
    return found;
  };
  const hitsIn = (key: object, list: () => readonly ProjectFile[]): readonly ProjectFile[] => {
    const hits = byList.get(key) ?? list().filter(mayBeIn);
    byList.set(key, hits);
    return hits;
  };

  return oncePerFile(({ source, project }): Presence => {
    const { program, followsImports } = project;
    const onDisk = followsImports ? scriptsAround(source.filename, extent) : undefined;
    const hits = [
      ...(onDisk ? hitsIn(onDisk, () => onDisk) : []),
      ...(program ? hitsIn(program.compiler.program, () => program.ownFiles()) : []),
    ];
    if (hits.some((file) => !project.isLinted(file)) || (sign.test(source.text) && isIn(source))) return "present";
    return (onDisk ?? program) ? "absent" : "unknown";
  });
}
