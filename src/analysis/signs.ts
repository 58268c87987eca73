// The first half of the gate in `relevance.ts`: whether a library, a boundary or a mark can be in sight at all.
import type { Signs } from "../dialects/dialect.js";
import { isProjectFile } from "../project/compiler.js";
import { bitsOfImports } from "../project/import-graph.js";
import { manifestOf } from "../project/manifests.js";
import { oncePerFile, type Analysis } from "./analysis.js";

/** The linted file; that and the project's files that it imports; or those, its package's dependencies and their types. */
export type Reach = "file" | "imports" | "dependencies";

const patterns: RegExp[] = [];

function escaped(text: string | RegExp): string {
  return typeof text === "string" ? text.replace(/[^\w@/-]/g, "\\$&") : text.source;
}

/** Makes a test of whether any of the signs is in sight. Call it as a module loads: each file is scanned once, for all signs. */
export function signsInSight({ modules = [], words = [] }: Signs, reach: Reach): (analysis: Analysis) => boolean {
  // `"pino"`, `"npm:pino@9"`, `"pino/file"`; and in a path, `/node_modules/pino/`.
  const imported = modules.length > 0 ? [`["'\`:/](?:${modules.map(escaped).join("|")})["'\`@/.]`] : [];
  const pattern = new RegExp([...imported, ...words.map(escaped)].join("|") || "[]");
  const bit = reach === "file" ? 0 : 1 << (patterns.push(pattern) - 1);
  const isInTypes = searchOfTypes(pattern, modules.length === 0);
  const isDependency = ({ source }: Analysis): boolean => {
    const dependencies = manifestOf(source.filename)?.dependencies;
    return modules.some((name) => dependencies?.has(name));
  };
  return oncePerFile((analysis) => {
    if (!analysis.settings.gate) return true;
    if (reach === "file") return pattern.test(analysis.source.text);
    return (
      (bitsInSight(analysis) & bit) !== 0 ||
      (reach === "dependencies" && (isDependency(analysis) || isInTypes(analysis)))
    );
  });
}

const bitsInSight = oncePerFile(({ project }) => bitsOfImports(project, bitsOf));

function bitsOf(text: string): number {
  return patterns.reduce((bits, pattern, index) => (pattern.test(text) ? bits | (1 << index) : bits), 0);
}

/** A dependency or a global declaration can hand out a pino logger without the project ever naming pino. */
function searchOfTypes(pattern: RegExp, readsText: boolean): (analysis: Analysis) => boolean {
  const answers = new WeakMap<object, boolean>();
  const search = (key: object, look: () => boolean): boolean => {
    const answer = answers.get(key) ?? look();
    answers.set(key, answer);
    return answer;
  };
  return ({ project }) => {
    const program = project.program?.compiler.program;
    if (!program) return false;
    return search(program, () =>
      program.getSourceFiles().some((file) => {
        if (program.isSourceFileDefaultLibrary(file) || file.fileName.includes("/@types/node/")) return false;
        if (readsText) return search(file, () => pattern.test(file.text));
        return !isProjectFile({ program }, file) && pattern.test(file.fileName.replace(/.*(?=\/node_modules\/)/, ""));
      }),
    );
  };
}
