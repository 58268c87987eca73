import { describeUnknownDialect, DIALECTS } from "../../dialects/registry.js";
import { AST, type FunctionNode, type Node, type Range } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import type { FormatMark, Marks } from "../types/type-info.js";

export interface DeclaredParameter {
  readonly name: string | undefined;
  readonly isRest: boolean;
  readonly isArray: boolean;
}

export interface DocTag {
  readonly name: "printf" | "cstring";
  readonly range: Range;
  readonly parameter: string | undefined;
  readonly dialect: string;
}

const TAG =
  /(?<=\*[ \t]*|@\w+ [^\n]{0,80}\s)@(printf|cstring)(?![\w-])(?:[ \t]+([^\s*@]+))?(?:[ \t]+([^\s*@-][^\s*]*))?/g;

/** The tags in the JSDoc comment that ends just before `offset`. */
export function docTagsBefore(text: string, offset: number): DocTag[] {
  let end = offset;
  while (/\s/.test(text.charAt(end - 1))) end--;
  const start = text.endsWith("*/", end) ? text.lastIndexOf("/**", end - 4) : -1;
  if (start === -1 || text.indexOf("*/", start + 2) !== end - 2) return [];
  return [...text.slice(start, end).matchAll(TAG)].map(({ 0: tag, 1: name, 2: parameter, 3: dialect, index }) => ({
    name: name as DocTag["name"],
    range: [start + index, start + index + tag.length],
    parameter,
    dialect: dialect ?? "c",
  }));
}

const DOCUMENTED_WITH_PARENT = new Set<string>([
  AST.VariableDeclarator,
  AST.VariableDeclaration,
  AST.ExportNamedDeclaration,
  AST.ExportDefaultDeclaration,
  AST.AssignmentExpression,
  AST.ExpressionStatement,
  AST.Property,
  AST.PropertyDefinition,
  AST.MethodDefinition,
  AST.TSAbstractMethodDefinition,
  AST.TSPropertySignature,
  AST.TSTypeAnnotation,
]);

export function docTagsOf(source: Source, fn: FunctionNode): DocTag[] {
  let node: Node = fn;
  let tags = docTagsBefore(source.text, node.range[0]);
  while (tags.length === 0 && node.parent && DOCUMENTED_WITH_PARENT.has(node.parent.type)) {
    node = node.parent;
    tags = docTagsBefore(source.text, node.range[0]);
  }
  return tags;
}

export function problemWithTag(tag: DocTag, names: readonly (string | undefined)[]): string | undefined {
  if (tag.parameter === undefined || !names.includes(tag.parameter)) {
    const allowed = names.filter(Boolean).join(", ");
    const problem =
      tag.parameter === undefined ? "names no parameter" : `names "${tag.parameter}", which is not a parameter`;
    return `@${tag.name} ${problem}. ${allowed ? `The parameters are ${allowed}.` : "The function has none."}`;
  }
  return tag.name === "printf" && !DIALECTS.has(tag.dialect)
    ? `@printf: ${describeUnknownDialect(tag.dialect)}`
    : undefined;
}

/** Joins what a function's tags and its parameters' types say. */
export function marksFrom(
  parameters: readonly (DeclaredParameter & { readonly format?: FormatMark; readonly isCString: boolean })[],
  allTags: readonly DocTag[],
): Marks | undefined {
  const names = parameters.map(({ name }) => name);
  const tags = allTags.filter((tag) => !problemWithTag(tag, names));
  const tagged = (name: DocTag["name"], index: number): DocTag | undefined =>
    tags.find((tag) => tag.name === name && tag.parameter === names[index]);

  const cStrings = parameters.flatMap(({ isCString }, index) => (isCString || tagged("cstring", index) ? [index] : []));
  for (const [index, parameter] of parameters.entries()) {
    const tag = tagged("printf", index);
    const mark = parameter.format ?? (tag && { dialect: tag.dialect });
    const next = parameters[index + 1];
    // With nothing after it, a typed format is only being stored; a tagged one may be read with `arguments`.
    if (!mark || mark.tuple || (!next && !tag)) continue;
    const argumentsInArray = next !== undefined && !next.isRest && next.isArray && index + 2 === parameters.length;
    return { format: { dialect: mark.dialect, index, argumentsInArray }, cStrings };
  }
  return cStrings.length > 0 ? { cStrings } : undefined;
}
