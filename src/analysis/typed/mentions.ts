import type TypeScript from "typescript";
import { isProjectFile } from "./compiler.js";

type Query<Subject, Answer> = (subject: Subject, pattern: RegExp) => Answer;

/** TypeScript makes a new file or program object for each change, so these answers cannot go stale. */
function remembered<Subject extends object, Answer>(compute: Query<Subject, Answer>): Query<Subject, Answer> {
  const answers = new WeakMap<Subject, Map<RegExp, Answer>>();
  return (subject, pattern) => {
    const known = answers.get(subject) ?? new Map<RegExp, Answer>();
    const answer = known.get(pattern) ?? compute(subject, pattern);
    answers.set(subject, known.set(pattern, answer));
    return answer;
  };
}

const fileMentions = remembered((file: TypeScript.SourceFile, pattern) => pattern.test(file.text));

const projectFilesWith = remembered((program: TypeScript.Program, pattern) =>
  program.getSourceFiles().filter((file) => isProjectFile({ program }, file) && fileMentions(file, pattern)),
);

const PLATFORM_TYPES = /\/(typescript\/lib|@types\/node)\//;

const anyFileMentions = remembered((program: TypeScript.Program, pattern) =>
  program.getSourceFiles().some((file) => !PLATFORM_TYPES.test(file.fileName) && fileMentions(file, pattern)),
);

export function programMentions(
  program: TypeScript.Program,
  pattern: RegExp,
  reach: "project" | "dependencies",
): boolean {
  return reach === "project" ? projectFilesWith(program, pattern).length > 0 : anyFileMentions(program, pattern);
}

export const wordsNear = remembered(
  (program: TypeScript.Program, pattern): ReadonlySet<string> =>
    new Set(projectFilesWith(program, pattern).flatMap((file) => file.text.match(/[\w$]+/g) ?? [])),
);
