import { join } from "node:path";
import ts from "typescript";
import type { CorpusPackage } from "./packages.js";
import { PROJECT_ROOT } from "./paths.js";
import type { Sources } from "./sources.js";

const OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  checkJs: true,
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  typeRoots: [join(PROJECT_ROOT, "node_modules", "@types")],
};

/** Parsing the standard library and Node's types again would take longer than linting most packages. */
const libraryFiles = new Map<string, ts.SourceFile>();

/** Reads the package's files from `sources`, not from disk, and takes the unchanged ones from `earlier`. */
export function createProgram(corpusPackage: CorpusPackage, sources: Sources, earlier?: ts.Program): ts.Program {
  const options = { ...OPTIONS, types: ["node", ...(corpusPackage.types ?? [])] };
  const disk = ts.createCompilerHost(options, true);

  const getSourceFile: ts.CompilerHost["getSourceFile"] = (file, language) => {
    const text = sources.get(file);
    const known = libraryFiles.get(file) ?? earlier?.getSourceFile(file);
    if (known && (text === undefined || text === known.text)) return known;
    if (text !== undefined) return ts.createSourceFile(file, text, language, true);

    const parsed = disk.getSourceFile(file, language);
    if (parsed && file.includes("/node_modules/")) libraryFiles.set(file, parsed);
    return parsed;
  };
  return ts.createProgram({
    rootNames: [...sources.keys()],
    options,
    host: { ...disk, getSourceFile },
    oldProgram: earlier,
  });
}

export function sourceFileOf(program: ts.Program, file: string): ts.SourceFile {
  const sourceFile = program.getSourceFile(file);
  if (!sourceFile) throw new Error(`${file} is not in the program.`);
  return sourceFile;
}
