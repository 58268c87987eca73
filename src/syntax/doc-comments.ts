import { AST, type Node } from "./ast.js";
import type { Source } from "./source.js";

export interface DocComment {
  readonly start: number;
  readonly text: string;
}

/** The JSDoc comment that ends just before `offset`. */
export function docCommentBefore(text: string, offset: number): DocComment | undefined {
  let end = offset;
  while (/\s/.test(text.charAt(end - 1))) end--;
  if (!text.endsWith("*/", end)) return undefined;
  const start = text.lastIndexOf("/**", end - 4);
  return start !== -1 && text.indexOf("*/", start + 2) === end - 2
    ? { start, text: text.slice(start, end) }
    : undefined;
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

/** The JSDoc comment of a node, which may stand before the statement or the member that holds it. */
export function docCommentOf({ text }: Source, documented: Node): DocComment | undefined {
  let node = documented;
  let comment = docCommentBefore(text, node.range[0]);
  while (!comment && node.parent && DOCUMENTED_WITH_PARENT.has(node.parent.type)) {
    node = node.parent;
    comment = docCommentBefore(text, node.range[0]);
  }
  return comment;
}
