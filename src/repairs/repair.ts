import { isCommaToken, isParenthesized } from "@eslint-community/eslint-utils";
import type { TSESLint } from "@typescript-eslint/utils";
import type { Analysis } from "../analysis/analysis.js";
import { AST, type Node, type Range } from "../syntax/ast.js";

export type SourceCode = Readonly<TSESLint.SourceCode>;

export interface Edit {
  readonly range: Range;
  readonly text: string;
}

/** A change to the linted file, offered as a suggestion or made as a fix. */
export interface Repair {
  readonly messageId: string;
  readonly data?: Readonly<Record<string, string>>;
  readonly edits: readonly Edit[];
}

export function insertAt(offset: number, text: string): Edit {
  return { range: [offset, offset], text };
}

const TIGHT = new Set<string>([
  AST.Identifier,
  AST.MemberExpression,
  AST.CallExpression,
  AST.TemplateLiteral,
  AST.ThisExpression,
  AST.TSNonNullExpression,
  AST.ArrayExpression,
]);

/** Whether `.name`, `()` or an operator can follow the expression without taking only a part of it. */
export function isTight(node: Node): boolean {
  return TIGHT.has(node.type) || (node.type === AST.Literal && typeof node.value === "string");
}

/** Puts text after an expression, with parentheses if it needs them. Its own text, comments too, stays. */
export function appendTo(node: Node, text: string): Edit[] {
  return isTight(node)
    ? [insertAt(node.range[1], text)]
    : [insertAt(node.range[0], "("), insertAt(node.range[1], `)${text}`)];
}

/** The source of an expression, fit to stand as an argument. */
export function asArgument({ source }: Analysis, node: Node): string {
  return node.type === AST.SequenceExpression ? `(${source.textOf(node)})` : source.textOf(node);
}

/** Whether only commas lie between the nodes, and no parentheses around them, so that rewriting them loses nothing. */
export function arePlainlyListed(sourceCode: SourceCode, nodes: readonly Node[]): boolean {
  return nodes.every((node, index) => {
    const next = nodes[index + 1];
    const between = next && sourceCode.getTokensBetween(node, next, { includeComments: true });
    return (
      !hasOwnParentheses(sourceCode, node) &&
      (!between || (between.length === 1 && between.every((token) => isCommaToken(token as never))))
    );
  });
}

/** The quote that the file uses near `node`. */
export function quoteNear({ source }: Analysis, node: Node): string {
  return /["']/.exec(source.textOf(node))?.[0] ?? /["']/.exec(source.text)?.[0] ?? '"';
}

/** Whether an argument has parentheses of its own, inside which a comma would mean something else. */
export function hasOwnParentheses(sourceCode: SourceCode, node: Node): boolean {
  return isParenthesized(node as never, sourceCode as never);
}
