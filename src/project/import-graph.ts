// Which signs a file has in sight through its imports, going by their text. It errs toward too many, and parses nothing.
import { BoundedCache } from "./bounded-cache.js";
import { MAX_CACHED_TEXT } from "./limits.js";
import type { ProjectFile } from "./project-file.js";
import { perProject, type Project } from "./project.js";

/** Gives a set of bits for a file's text, and for a package that it imports. */
export interface Scanner {
  readonly text: (text: string) => number;
  readonly module: (name: string) => number;
}

export interface Sight {
  /** The bits of the linted file and of all that it imports, however indirectly. */
  readonly bits: number;
  /** Each of its imports, with the bits of that file or package, and of what it only hands on. */
  readonly imports: readonly { readonly specifier: string; readonly near: number }[];
}

interface Scan {
  readonly bits: number;
  readonly specifiers: readonly string[];
  readonly handsOn: boolean;
}

interface Vertex {
  bits: number;
  near: number;
  handsOn: boolean;
  readonly importers: Vertex[];
}

const SPECIFIER = /(?:from|import|require)[\s(]{0,40}(?:\/\*[^*]{0,200}\*\/\s*)?["']([^"'\s]{1,300})["']/g;
/** After `const load = createRequire(url)`, any call of a string may import. */
const ANY_SPECIFIER = /(?:from|import|\()\s{0,40}["']([^"'\s]{1,300})["']/g;

/** A barrel is known by these, or in CommonJS by being short. */
const RE_EXPORT = /export\s*(?:\*|\{[^{}]*\}\s*from)|__(?:exportStar|reExport)\(/;
const SHORT_FILE = 3_000;

/** By text, so that a file is scanned once although it is both linted and imported. */
const scans = new BoundedCache<string, Scan>(MAX_CACHED_TEXT);
/** By path, so that the graph keeps no linted file's tree alive. */
const graphOf = perProject(() => new Map<string, Vertex>());

const newVertex = (bits = 0): Vertex => ({ bits, near: bits, handsOn: false, importers: [] });

/** Each file is looked at once a run. `scanner` is always the same. */
export function sightOf(project: Project, scanner: Scanner): Sight {
  const graph = graphOf(project);
  const root = newVertex();
  const direct = new Map<string, Vertex>();
  const { filename: path, text } = project.linted;
  const pending: [Vertex, Pick<ProjectFile, "path" | "text">][] = [[root, { path, text }]];
  for (const [vertex, file] of pending) {
    const own = scanOf(file.text, scanner);
    vertex.handsOn = own.handsOn;
    spread(vertex, own.bits, own.bits);
    for (const specifier of own.specifiers) {
      const target = project.resolve(file.path, specifier);
      const imported =
        target.kind === "outside"
          ? newVertex(scanner.module(target.module))
          : (graph.get(target.file.path) ?? newVertex());
      if (target.kind === "file" && !graph.has(target.file.path)) {
        graph.set(target.file.path, imported);
        pending.push([imported, target.file]);
      }
      if (vertex === root) direct.set(specifier, imported);
      imported.importers.push(vertex);
      spread(vertex, imported.bits, target.kind === "outside" || own.handsOn ? imported.near : 0);
    }
  }
  return { bits: root.bits, imports: [...direct].map(([specifier, { near }]) => ({ specifier, near })) };
}

function scanOf(text: string, scanner: Scanner): Scan {
  const scan = (): Scan => {
    const matches = text.matchAll(text.includes("createRequire") ? ANY_SPECIFIER : SPECIFIER);
    const specifiers = [...new Set(Array.from(matches, ([, specifier = ""]) => specifier))];
    return { bits: scanner.text(text), specifiers, handsOn: text.length < SHORT_FILE || RE_EXPORT.test(text) };
  };
  return scans.get(text, scan, () => text.length);
}

function spread(first: Vertex, bits: number, near: number): void {
  const pending: [Vertex, number][] = [[first, near]];
  for (const [vertex, added] of pending) {
    if ((vertex.bits | bits) === vertex.bits && (vertex.near | added) === vertex.near) continue;
    vertex.bits |= bits;
    vertex.near |= added;
    for (const importer of vertex.importers) pending.push([importer, importer.handsOn ? added : 0]);
  }
}
