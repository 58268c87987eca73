// The first half of the gate in `relevance.ts`: whether a library, a boundary or a mark can be in sight at all.
import type { Signs } from "../dialects/dialect.js";
import { sightOf, type Scanner } from "../project/import-graph.js";
import { oncePerRun } from "../project/lint-run.js";
import { manifestOf } from "../project/manifests.js";
import type { Node } from "../syntax/ast.js";
import { oncePerFile, type Analysis } from "./analysis.js";

/** The linted file; that and the project's files that it imports; or those, its package's dependencies and their types. */
export type Reach = "file" | "imports" | "dependencies";

/** Each set of signs has one bit. */
const patterns: (RegExp | undefined)[] = [];
const bitsBySigns = new Map<Signs, number>();
const bitsByModule = new Map<string, number>();

const scanner: Scanner = {
  text: (text) => patterns.reduce((bits, pattern, index) => (pattern?.test(text) ? bits | (1 << index) : bits), 0),
  module: oncePerRun((name: string) => namesOf(name).reduce((bits, each) => bits | (bitsByModule.get(each) ?? 0), 0)),
};

const importsInSight = oncePerFile(({ project }) => sightOf(project, scanner));

/** A sign also fits `koffi/indirect`, a fork such as `@acme/ffi-napi`, and `https://deno.land/x/plug@1/mod.ts`. */
function namesOf(module: string): string[] {
  return [/^.*/, /^(@[^/]+\/)?[^/]+/, /(?<=^@[^/]+\/).*/, /(?<=\/)x\/[^@/]+/].flatMap(
    (part) => part.exec(module)?.[0] ?? [],
  );
}

function patternOf(words: readonly (string | RegExp)[]): RegExp | undefined {
  const sources = words.map((word) => (typeof word === "string" ? word.replace(/[^\w@/-]/g, "\\$&") : word.source));
  return sources.length > 0 ? new RegExp([...new Set(sources)].join("|")) : undefined;
}

function register(signs: Signs): number {
  const { modules = [], words = [] } = signs;
  const bit = bitsBySigns.get(signs) ?? 1 << (patterns.push(patternOf(words)) - 1);
  bitsBySigns.set(signs, bit);
  for (const name of modules) bitsByModule.set(name, (bitsByModule.get(name) ?? 0) | bit);
  return bit;
}

/** Makes a search for the specifier of each import that has any of the signs, itself or behind a barrel. Call it as a module loads. */
export function importsWithSigns(signs: Signs): (analysis: Analysis) => readonly Node[] {
  const bit = register(signs);
  return (analysis) => {
    const { imports } = importsInSight(analysis);
    const specifiers = new Set(imports.flatMap(({ specifier, near }) => (near & bit ? specifier : [])));
    if (specifiers.size === 0) return [];
    return analysis.source.texts.flatMap(({ node, text }) => (specifiers.has(text) ? node : []));
  };
}

/** Makes a test of whether any of the signs is in sight. Call it as a module loads: each file is scanned once, for all signs. */
export function signsInSight(signs: Signs, reach: Reach): (analysis: Analysis) => boolean {
  const { modules = [], words = [] } = signs;
  if (reach === "file") {
    const pattern = patternOf([...words, ...modules]);
    return oncePerFile(({ settings, source }) => !settings.gate || (pattern?.test(source.text) ?? false));
  }
  const bit = register(signs);
  const isInTypes = searchOfTypes(signs, bit);
  const isDependency = ({ source }: Analysis): boolean => {
    const dependencies = manifestOf(source.filename)?.dependencies;
    return modules.some((name) => dependencies?.has(name));
  };
  return oncePerFile((analysis) => {
    if (!analysis.settings.gate || (importsInSight(analysis).bits & bit) !== 0) return true;
    return reach === "dependencies" && (isDependency(analysis) || isInTypes(analysis));
  });
}

/** A dependency or a global declaration can hand out a pino logger without the project ever naming pino. */
function searchOfTypes({ modules, words = [] }: Signs, bit: number): (analysis: Analysis) => boolean {
  const pattern = modules ? undefined : patternOf(words);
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
        if (pattern) return search(file, () => pattern.test(file.text));
        return (scanner.module(file.fileName.replace(/.*\/node_modules\/(@types\/)?/, "")) & bit) !== 0;
      }),
    );
  };
}
