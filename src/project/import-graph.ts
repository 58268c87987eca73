// Which files a file imports, however indirectly, going by their text. It errs toward too many, and parses nothing.
import type { ProjectFile } from "./project-file.js";
import { perProject, type Project } from "./project.js";

/** Gives a set of bits for a text. */
export type Scanner = (text: string) => number;

interface Vertex {
  /** The bits of the file and of all that it imports. */
  bits: number;
  readonly importers: Vertex[];
}

/** Any string that names a relative path, and any that follows one of the words that import. */
const SPECIFIER =
  /(?:\b(?:from|import|require)\b(?:[\s(]|\/\*[^*]{0,200}\*\/){0,40}["'`]|["'`](?=\.\.?\/))([^"'`\s]{1,300})["'`]/g;

const scanned = new WeakMap<object, { bits: number; specifiers: readonly string[] }>();
const graphOf = perProject(() => new Map<ProjectFile, Vertex>());

/** The bits of the linted file and of all that it imports. Each file is looked at once a run. `scan` is always the same. */
export function bitsOfImports(project: Project, scan: Scanner): number {
  const graph = graphOf(project);
  const root: Vertex = { bits: 0, importers: [] };
  const { linted } = project;
  const pending = [{ vertex: root, key: linted as object, path: linted.filename, text: (): string => linted.text }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { vertex, key, path, text } = next;
    const own = scanned.get(key) ?? scanText(text(), scan);
    scanned.set(key, own);
    addBits(vertex, own.bits);
    for (const specifier of own.specifiers) {
      const target = project.resolve(path, specifier);
      // An import map may give a library another name.
      if (target.kind === "outside" && target.module !== specifier) addBits(vertex, scan(`"${target.module}"`));
      if (target.kind === "outside") continue;
      const { file } = target;
      const imported = graph.get(file) ?? { bits: 0, importers: [] };
      if (!graph.has(file)) pending.push({ vertex: imported, key: file, path: file.path, text: () => file.text });
      graph.set(file, imported);
      imported.importers.push(vertex);
      addBits(vertex, imported.bits);
    }
  }
  return root.bits;
}

function scanText(text: string, scan: Scanner): { bits: number; specifiers: string[] } {
  return {
    bits: scan(text),
    specifiers: [...new Set(Array.from(text.matchAll(SPECIFIER), ([, specifier = ""]) => specifier))],
  };
}

function addBits(first: Vertex, bits: number): void {
  const pending = [first];
  for (let vertex = pending.pop(); vertex; vertex = pending.pop()) {
    if ((vertex.bits | bits) === vertex.bits) continue;
    vertex.bits |= bits;
    for (const importer of vertex.importers) pending.push(importer);
  }
}
