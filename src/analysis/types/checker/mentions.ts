import type TypeScript from "typescript";
import { append } from "../../../syntax/collections.js";
import type { Words } from "../../words.js";
import type { Reach } from "../type-info.js";
import { isProjectFile } from "./compiler.js";

type Program = TypeScript.Program;
type File = TypeScript.SourceFile;
type Query<Subject, Answer> = (subject: Subject, words: Words) => Answer;

/** TypeScript makes a new file or program object for each change, so these answers cannot go stale. */
function remembered<Subject extends object, Answer>(compute: Query<Subject, Answer>): Query<Subject, Answer> {
  const answers = new WeakMap<Subject, Map<Words, Answer>>();
  return (subject, words) => {
    const known = answers.get(subject) ?? new Map<Words, Answer>();
    const answer = known.get(words) ?? compute(subject, words);
    answers.set(subject, known.set(words, answer));
    return answer;
  };
}

const fileMentions = remembered((file: File, words) => words.test(file.text));

const projectFilesWith = remembered((program: Program, words) =>
  program.getSourceFiles().filter((file) => isProjectFile({ program }, file) && fileMentions(file, words)),
);

const PLATFORM_TYPES = /\/(typescript\/lib|@types\/node)\//;

const anyFileMentions = remembered((program: Program, words) =>
  program.getSourceFiles().some((file) => !PLATFORM_TYPES.test(file.fileName) && fileMentions(file, words)),
);

const importersByProgram = new WeakMap<Program, Map<TypeScript.Node, File[]>>();

function importersIn(program: Program): Map<TypeScript.Node, File[]> {
  const known = importersByProgram.get(program);
  if (known) return known;
  const importers = new Map<TypeScript.Node, File[]>();
  for (const file of program.getSourceFiles().filter((each) => isProjectFile({ program }, each))) {
    // The compiler lists each file's specifiers, those of `require` too, though its types do not say so.
    for (const specifier of (file as File & { imports?: readonly TypeScript.Node[] }).imports ?? []) {
      const imported =
        specifier.pos < 0 ? undefined : program.getTypeChecker().getSymbolAtLocation(specifier)?.valueDeclaration;
      if (imported) append(importers, imported.getSourceFile(), file);
    }
  }
  importersByProgram.set(program, importers);
  return importers;
}

/** The files that have the words, and those that import one of them, however indirectly. */
const filesReaching = remembered((program: Program, words): ReadonlySet<TypeScript.Node> => {
  const files = new Set(projectFilesWith(program, words));
  for (const file of files) for (const importer of importersIn(program).get(file) ?? []) files.add(importer);
  return files;
});

export function programMentions(program: Program, linted: TypeScript.Node, words: Words, reach: Reach): boolean {
  if (reach === "imports") return filesReaching(program, words).has(linted);
  return reach === "project" ? projectFilesWith(program, words).length > 0 : anyFileMentions(program, words);
}

/** Any word but the name in `object.name(...)`, which is a use. */
const DECLARED_NAME = /(?<![\w$.])[\w$]+|(?<=\.)[\w$]+(?=\s*=[^=])/g;

/** The names that the files with the words declare, as far as their text tells. */
export const namesNear = remembered(
  (program: Program, words): ReadonlySet<string> =>
    new Set(projectFilesWith(program, words).flatMap((file) => file.text.match(DECLARED_NAME) ?? [])),
);
