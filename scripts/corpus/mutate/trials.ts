import { relative } from "node:path";
import type ts from "typescript";
import type { CorpusPackage } from "../packages.js";
import { createProgram, sourceFileOf } from "../program.js";
import { readSources } from "../sources.js";
import { drawPasses } from "./draw.js";
import { findingsIn, toolsWithNewFindings, type Finding, type Tool, type Toolset } from "./findings.js";
import { applyEdits, moveSpan, type Edit, type Mutant, type Span } from "./mutant.js";

/** A mutant, and who caught it. */
export interface Trial extends Pick<Mutant, "dialect" | "kind" | "group" | "damage"> {
  readonly file: string;
  readonly line: number;
  readonly before: string;
  readonly after: string;
  readonly caughtBy: readonly Tool[];
}

/** A package, as published or with one pass of mutants in it. */
interface Version {
  readonly textOf: (file: string) => string;
  readonly findingsOf: (file: string) => readonly Finding[];
}

export function runTrials(corpusPackage: CorpusPackage, toolset: Toolset, seed: string): Trial[] {
  const sources = readSources(corpusPackage);
  const program = createProgram(corpusPackage, sources);
  const original = versionOf(program, toolset);

  return drawPasses(corpusPackage, program, seed).flatMap((pass) => {
    const editsOf = (file: string): Edit[] => pass.filter((each) => each.file === file).flatMap(({ edits }) => edits);
    const edited = new Map([...sources].map(([file, text]) => [file, applyEdits(text, editsOf(file))]));
    const mutated = versionOf(createProgram(corpusPackage, edited, program), toolset);

    return pass.map((mutant) => {
      const { file, dialect, kind, group, damage } = mutant;
      const moved = moveSpan(mutant, editsOf(file));
      const findings = (version: Version, span: Span): Finding[] =>
        kind === "remove a terminator"
          ? [...sources.keys()].flatMap(version.findingsOf)
          : version.findingsOf(file).filter(({ offset }) => span.start <= offset && offset < span.end);

      return {
        file: relative(".", file),
        line: sourceFileOf(program, file).getLineAndCharacterOfPosition(mutant.start).line + 1,
        dialect,
        kind,
        group,
        before: excerpt(original.textOf(file), mutant),
        after: excerpt(mutated.textOf(file), moved),
        damage,
        caughtBy: toolsWithNewFindings(findings(original, mutant), findings(mutated, moved)),
      };
    });
  });
}

function versionOf(program: ts.Program, toolset: Toolset): Version {
  const known = new Map<string, readonly Finding[]>();
  return {
    textOf: (file) => sourceFileOf(program, file).text,
    findingsOf: (file) => {
      const findings = known.get(file) ?? findingsIn(program, file, toolset);
      known.set(file, findings);
      return findings;
    },
  };
}

function excerpt(text: string, { start, end }: Span): string {
  return text.slice(start, end).replace(/\s+/g, " ");
}
