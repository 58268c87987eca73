// The one door to other files: where does this import lead, and what is in the file there?
import { isBuiltin } from "node:module";
import type { Node } from "../syntax/ast.js";
import type { Source } from "../syntax/source.js";
import { oncePerRun } from "./lint-run.js";
import { manifestOf } from "./manifests.js";
import type { ProgramFiles } from "./program-files.js";
import { outside, type ImportTarget, type ProjectFile } from "./project-file.js";
import { realPathOf } from "./read-file.js";
import { resolveOnDisk } from "./resolver.js";

/** The project as one lint sees it. */
export class Project {
  private readonly opened = new Map<string, Source | undefined>();
  private readonly sourcesByRoot = new Map<Node, Source>();

  constructor(
    readonly linted: Source,
    readonly followsImports: boolean,
    /** Whether a package is known by its name, so that a copy of it in the workspace is not read. */
    private readonly isKnownPackage: (name: string) => boolean,
    readonly program?: ProgramFiles,
  ) {}

  /** From the checker's program where it has the import, and from disk where it does not. */
  resolve(importer: string, specifier: string): ImportTarget {
    if (isBuiltin(specifier)) return outside(specifier);
    const file = this.program?.resolve(importer, specifier);
    const target: ImportTarget = file
      ? { kind: "file", file }
      : this.followsImports
        ? resolveOnDisk(importer, specifier)
        : outside(specifier);
    const isLibrary =
      target.kind === "file" && this.isKnownPackage(specifier) && isInPackage(target.file.path, specifier);
    return isLibrary ? outside(specifier) : target;
  }

  /** The linted file always comes from ESLint's buffer. Any other is the same tree for the whole lint. */
  open(file: ProjectFile): Source | undefined {
    if (this.isLinted(file)) return this.linted;
    if (!this.opened.has(file.path)) this.opened.set(file.path, file.parse());
    const source = this.opened.get(file.path);
    if (source) this.sourcesByRoot.set(source.program, source);
    return source;
  }

  isLinted({ path }: ProjectFile): boolean {
    return path === this.linted.filename || path === realPathOf(this.linted.filename);
  }

  sourceOf(node: Node): Source {
    if (this.sourcesByRoot.size === 0) return this.linted;
    let root = node;
    while (root.parent) root = root.parent;
    return this.sourcesByRoot.get(root) ?? this.linted;
  }
}

function isInPackage(path: string, specifier: string): boolean {
  const name = manifestOf(path)?.name;
  return name !== undefined && `${specifier}/`.startsWith(`${name}/`);
}

/** Remembers a value for as long as imports lead to the same files: for one run, or until an editor makes a new program. */
export function perProject<Value>(make: () => Value): (project: Project) => Value {
  const memories = oncePerRun<boolean, WeakMap<object, Value>>(() => new WeakMap());
  return ({ program, followsImports }) => {
    const key = program?.compiler.program ?? make;
    const value = memories(followsImports).get(key) ?? make();
    memories(followsImports).set(key, value);
    return value;
  };
}
