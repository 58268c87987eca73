// The project's files as the checker's program has them, which in an editor includes what is not saved yet.
import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type TypeScript from "typescript";
import { AST, type Node, type TSESTree } from "../syntax/ast.js";
import { Source } from "../syntax/source.js";
import { isProjectFile, type Compiler } from "./compiler.js";
import type { ProjectFile } from "./project-file.js";

interface Parser {
  parseForESLint(
    file: TypeScript.SourceFile,
    options: object,
  ): {
    ast: TSESTree.Program;
    services: NodeMaps;
    scopeManager: TSESLint.Scope.ScopeManager;
    visitorKeys: Record<string, string[]>;
  };
}

export type NodeMaps = Pick<ParserServices, "esTreeNodeToTSNodeMap" | "tsNodeToESTreeNodeMap">;

// TypeScript replaces a file's object when the file changes, so these cannot go stale.
const handles = new WeakMap<TypeScript.SourceFile, ProjectFile>();
const mapsBySource = new WeakMap<Source, NodeMaps>();

export class ProgramFiles {
  private readonly lintedFile: TypeScript.SourceFile | undefined;

  constructor(
    readonly compiler: Compiler,
    private readonly linted: Source,
    maps: NodeMaps,
    private readonly languageOptions: TSESLint.FlatConfig.LanguageOptions,
  ) {
    mapsBySource.set(linted, maps);
    this.lintedFile = this.toTypeScript(linted, linted.program)?.getSourceFile();
  }

  /** The project's file that the program has for an import, if it has one. */
  resolve(importer: string, specifier: string): ProjectFile | undefined {
    const { ts, program, checker } = this.compiler;
    // The compiler lists each file's specifiers, those of `require` too, though its types do not say so.
    const file = program.getSourceFile(importer) as { imports?: readonly TypeScript.StringLiteralLike[] } | undefined;
    const written = file?.imports?.find(({ text, pos }) => text === specifier && pos >= 0);
    const target = written && checker.getSymbolAtLocation(written)?.declarations?.find(ts.isSourceFile);
    return target && isProjectFile(this.compiler, target) ? this.fileFor(target) : undefined;
  }

  ownFiles(): ProjectFile[] {
    return this.compiler.program
      .getSourceFiles()
      .flatMap((file) => (isProjectFile(this.compiler, file) ? this.fileFor(file) : []));
  }

  /** Undefined in a file that was read from disk, and for a node that a framework's parser made up. */
  toTypeScript(source: Source, node: Node): TypeScript.Node | undefined {
    return mapsBySource.get(source)?.esTreeNodeToTSNodeMap.get(node);
  }

  fromTypeScript(source: Source, node: TypeScript.Node): Node | undefined {
    const result = mapsBySource.get(source)?.tsNodeToESTreeNodeMap.get(node);
    const isExport = result?.type === AST.ExportNamedDeclaration || result?.type === AST.ExportDefaultDeclaration;
    return isExport ? (result.declaration ?? undefined) : result;
  }

  fileFor(file: TypeScript.SourceFile): ProjectFile {
    const { linted } = this;
    if (file === this.lintedFile) return { path: linted.filename, text: linted.text, parse: () => linted };
    const handle = handles.get(file) ?? handleFor(file, this.languageOptions);
    handles.set(file, handle);
    return handle;
  }
}

function handleFor(file: TypeScript.SourceFile, languageOptions: TSESLint.FlatConfig.LanguageOptions): ProjectFile {
  let converted: { source: Source | undefined } | undefined;
  return {
    path: resolve(file.fileName),
    text: file.text,
    parse: () => (converted ??= { source: convert(file, languageOptions) }).source,
  };
}

function convert(
  file: TypeScript.SourceFile,
  languageOptions: TSESLint.FlatConfig.LanguageOptions,
): Source | undefined {
  const path = resolve(file.fileName);
  try {
    const { ast, services, scopeManager, visitorKeys } = parserIn(languageOptions, path).parseForESLint(file, {
      filePath: file.fileName,
      sourceType: "module",
      tsconfigRootDir: languageOptions.parserOptions?.tsconfigRootDir ?? process.cwd(),
      projectService: false,
      lib: [],
      // Before version 8 the parser leaves these out unless asked.
      range: true,
      comment: true,
    });
    const source = new Source(ast, file.text, path, scopeManager, visitorKeys).withParents();
    mapsBySource.set(source, services);
    return source;
  } catch {
    // A file that is being typed does not parse, and then tells nothing.
    return undefined;
  }
}

/** Vue's and Svelte's parsers hand scripts to the one named in their options, alone or in a table of languages. */
function parserIn({ parser: outer, parserOptions }: TSESLint.FlatConfig.LanguageOptions, path: string): Parser {
  const inner: unknown = parserOptions?.parser;
  const parser =
    [outer, inner, ...Object.values((inner ?? {}) as Record<string, unknown>)].find(isTypeScriptParser) ??
    inner ??
    outer;
  return (typeof parser === "string" ? createRequire(path)(parser) : parser) as Parser;
}

function isTypeScriptParser(parser: unknown): boolean {
  const name = typeof parser === "string" ? parser : (parser as { meta?: { name?: string } } | undefined)?.meta?.name;
  return name?.includes("typescript-eslint/parser") ?? false;
}
