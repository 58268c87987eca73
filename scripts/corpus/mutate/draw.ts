import { relative } from "node:path";
import type ts from "typescript";
import { callsC, type CorpusPackage } from "../packages.js";
import { SOURCES } from "../paths.js";
import { sourceFileOf } from "../program.js";
import { findCalls } from "./find-calls.js";
import { formatMutants } from "./format-mutants.js";
import type { Mutant } from "./mutant.js";
import { shuffle } from "./shuffle.js";
import { terminatorMutants } from "./terminator-mutants.js";

/** Per package. They keep the run short, and keep one large package from deciding a dialect's figure. */
const MAX_FILES = 8;
const MAX_CALLS = 30;
const MAX_TERMINATORS = 6;

/** The mutants of a package, in passes whose mutants can be applied together and still be told apart. */
export function drawPasses(corpusPackage: CorpusPackage, program: ts.Program, seed: string): Mutant[][] {
  const checker = program.getTypeChecker();
  const files = program.getRootFileNames().map((file) => sourceFileOf(program, file));
  const keyOf = (file: string, position: number): string => `${relative(SOURCES, file)}:${String(position)}`;

  const calls = shuffle(files, seed, ({ fileName }) => keyOf(fileName, 0))
    .map((file) => findCalls(file, checker, corpusPackage))
    .filter((inFile) => inFile.length > 0)
    .slice(0, MAX_FILES)
    .flat();
  const formats = shuffle(calls, seed, ({ node }) => keyOf(node.getSourceFile().fileName, node.pos))
    .slice(0, MAX_CALLS)
    .flatMap((call) => formatMutants(call, checker, seed));

  const found = callsC(corpusPackage) ? files.flatMap(terminatorMutants) : [];
  const terminators = shuffle(found, seed, ({ file, start }) => keyOf(file, start)).slice(0, MAX_TERMINATORS);
  // A helper's lost terminator is reported at its callers, anywhere in the package, so each needs its own pass.
  return [...separate(formats), ...terminators.map((mutant) => [mutant])];
}

function separate(mutants: readonly Mutant[]): Mutant[][] {
  const passes: Mutant[][] = [];
  for (const mutant of mutants) {
    const overlaps = ({ file, start, end }: Mutant): boolean =>
      file === mutant.file && start < mutant.end && mutant.start < end;
    const pass = passes.find((each) => !each.some(overlaps));
    if (pass) pass.push(mutant);
    else passes.push([mutant]);
  }
  return passes;
}
