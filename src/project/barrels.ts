// Which of the files behind a barrel's `export *` lines may have a name, so that the others need not be parsed.
import { append } from "../syntax/collections.js";
import type { Source } from "../syntax/source.js";
import { exportsOf } from "./module-exports.js";
import type { ImportTarget } from "./project-file.js";
import { perProject, type Project } from "./project.js";

export interface Star {
  readonly specifier: string;
  readonly target: ImportTarget;
}

interface Barrel {
  readonly all: readonly Star[];
  readonly byWord: ReadonlyMap<string, readonly Star[]>;
  /** Packages, and files that may hand on names which they do not spell. */
  readonly open: readonly Star[];
}

const WORD = /[\w$\x80-\uffff]+/g;
const HANDS_ON = /\bexport\s*(type\s*)?[*/=]|\bexports\b[^\s\w"']|\bexports\s*=/;

const barrelsOf = perProject(() => new WeakMap<Source, Barrel>());

/** With no `name`, all of them. */
export function starsOffering(project: Project, source: Source, name: string | undefined): readonly Star[] {
  if (exportsOf(source).stars.length === 0) return [];
  const known = barrelsOf(project);
  const barrel = known.get(source) ?? indexBarrel(project, source);
  known.set(source, barrel);
  return name === undefined ? barrel.all : [...(barrel.byWord.get(name) ?? []), ...barrel.open];
}

function indexBarrel(project: Project, source: Source): Barrel {
  const all = exportsOf(source).stars.map((specifier) => ({
    specifier,
    target: project.resolve(source.filename, specifier),
  }));
  const byWord = new Map<string, Star[]>();
  const open: Star[] = [];
  for (const star of all) {
    const { target } = star;
    if (target.kind === "outside" || HANDS_ON.test(target.file.text)) open.push(star);
    else for (const word of new Set(target.file.text.match(WORD))) append(byWord, word, star);
  }
  return { all, byWord, open };
}
