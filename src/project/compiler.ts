import { createRequire } from "node:module";
import type TypeScript from "typescript";

export type Api = typeof TypeScript;

/** A program, with the very copy of TypeScript that made it: the numbers behind its enums differ by version. */
export interface Compiler {
  readonly ts: Api;
  readonly program: TypeScript.Program;
  readonly checker: TypeScript.TypeChecker;
}

const apis = new WeakMap<object, Api | undefined>();

/** Finds that copy among the modules already loaded, so the plugin never loads TypeScript itself. */
export function apiThatMade(file: TypeScript.Node): Api | undefined {
  if (!apis.has(file.constructor)) {
    const loaded = Object.entries(createRequire(process.execPath).cache)
      .filter(([path]) => /[\\/]lib[\\/](typescript|tsserverlibrary)\.js$/.test(path))
      .map(([, module]) => module?.exports as Partial<Api> | undefined);
    const maker = loaded.find(
      (api) =>
        api?.ScriptTarget &&
        api.createSourceFile?.("probe.ts", "", api.ScriptTarget.Latest).constructor === file.constructor,
    );
    apis.set(file.constructor, maker as Api | undefined);
  }
  return apis.get(file.constructor);
}

export function isProjectFile({ program }: Pick<Compiler, "program">, file: TypeScript.SourceFile): boolean {
  return (
    !file.isDeclarationFile &&
    !(program.isSourceFileFromExternalLibrary(file) && file.fileName.includes("/node_modules/"))
  );
}
