import type TypeScript from "typescript";
import { isProjectFile } from "./compiler.js";

// TypeScript makes a new file or program object for each change, so these answers cannot go stale.
const answers = new WeakMap<object, Map<RegExp, boolean>>();

function remembered(subject: object, pattern: RegExp, compute: () => boolean): boolean {
  const known = answers.get(subject) ?? new Map<RegExp, boolean>();
  const answer = known.get(pattern) ?? compute();
  answers.set(subject, known.set(pattern, answer));
  return answer;
}

/** A pattern must always be asked with the same reach. */
export function programMentions(
  program: TypeScript.Program,
  pattern: RegExp,
  reach: "project" | "dependencies",
): boolean {
  const isInReach = (file: TypeScript.SourceFile): boolean =>
    reach === "project" ? isProjectFile({ program }, file) : !/\/(typescript\/lib|@types\/node)\//.test(file.fileName);
  return remembered(program, pattern, () =>
    program
      .getSourceFiles()
      .some((file) => isInReach(file) && remembered(file, pattern, () => pattern.test(file.text))),
  );
}
