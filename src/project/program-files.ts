import type { ParserServices, TSESLint } from "@typescript-eslint/utils";
import { createRequire } from "node:module";
import type TypeScript from "typescript";
import { AST, type Node, type TSESTree } from "../syntax/ast.js";
import { Source } from "../syntax/source.js";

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

type NodeMaps = Pick<ParserServices, "esTreeNodeToTSNodeMap" | "tsNodeToESTreeNodeMap">;

export interface ProjectFile {
  readonly source: Source;
  readonly maps: NodeMaps;
}

// Keyed by TypeScript's own file object, which is replaced when the file changes. Holds syntax only.
const converted = new WeakMap<TypeScript.SourceFile, ProjectFile | undefined>();

/** Gives the project's other files the same kind of tree as the linted one, so that one analysis reads both. */
export class ProjectFiles {
  private readonly opened = new Map<Node, ProjectFile>();

  constructor(
    readonly linted: ProjectFile,
    private readonly languageOptions: TSESLint.FlatConfig.LanguageOptions,
  ) {}

  fileOf(node: Node): ProjectFile {
    if (this.opened.size === 0) return this.linted;
    let root = node;
    while (root.parent) root = root.parent;
    return this.opened.get(root) ?? this.linted;
  }

  toTypeScript(node: Node): TypeScript.Node | undefined {
    return this.fileOf(node).maps.esTreeNodeToTSNodeMap.get(node);
  }

  fromTypeScript(node: TypeScript.Node): Node | undefined {
    const file = node.getSourceFile();
    const isLinted = file === this.linted.maps.esTreeNodeToTSNodeMap.get(this.linted.source.program);
    if (!isLinted && !converted.has(file)) converted.set(file, this.convert(file));
    const found = isLinted ? this.linted : converted.get(file);
    if (found && !isLinted) this.opened.set(found.source.program, found);
    const result = found?.maps.tsNodeToESTreeNodeMap.get(node);
    const isExport = result?.type === AST.ExportNamedDeclaration || result?.type === AST.ExportDefaultDeclaration;
    return isExport ? (result.declaration ?? undefined) : result;
  }

  private convert(file: TypeScript.SourceFile): ProjectFile | undefined {
    try {
      const { ast, services, scopeManager, visitorKeys } = this.parser().parseForESLint(file, {
        filePath: file.fileName,
        sourceType: "module",
        tsconfigRootDir: this.languageOptions.parserOptions?.tsconfigRootDir ?? process.cwd(),
        projectService: false,
        lib: [],
      });
      const source = new Source(ast, file.text, file.fileName, scopeManager, visitorKeys);
      source.walk((node, parent) => (node.parent = parent));
      return { source, maps: services };
    } catch {
      // A file that is being typed does not parse, and then tells nothing.
      return undefined;
    }
  }

  /** Vue's and Svelte's parsers hand scripts to the one named in their options, alone or in a table of languages. */
  private parser(): Parser {
    const { parser: outer, parserOptions } = this.languageOptions;
    const inner: unknown = parserOptions?.parser;
    const parser =
      [outer, inner, ...Object.values((inner ?? {}) as Record<string, unknown>)].find(isTypeScriptParser) ??
      inner ??
      outer;
    return (typeof parser === "string" ? createRequire(this.linted.source.filename)(parser) : parser) as Parser;
  }
}

function isTypeScriptParser(parser: unknown): boolean {
  const name = typeof parser === "string" ? parser : (parser as { meta?: { name?: string } } | undefined)?.meta?.name;
  return name?.includes("typescript-eslint/parser") ?? false;
}
