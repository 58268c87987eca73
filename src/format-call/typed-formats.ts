import type { Analysis } from "../analysis/analysis.js";
import { expectedFormatAt } from "../analysis/marks/from-annotations.js";
import { hasMarksInSight } from "../analysis/marks/marks-of.js";
import { definitionOf } from "../analysis/origins/origin-of.js";
import { DIALECTS } from "../dialects/registry.js";
import { AST, isCall, mayBeText, unwrap, type Node } from "../syntax/ast.js";
import { formatCallOf, type FormatCall } from "./format-call.js";

/** Each constant that flows into a `PrintfFormat` with a tuple, as if it were called with values of those types. */
export function typedFormatsOf(analysis: Analysis, calls: readonly FormatCall[]): FormatCall[] {
  if (!hasMarksInSight(analysis)) return [];
  const taken = new Set(calls.map(({ format }) => format));
  const found: FormatCall[] = [];
  analysis.source.walk((node, parent) => {
    const call =
      isValueOf(parent, node) && unwrap(node) === node && mayBeText(node) && !taken.has(node)
        ? typedFormatAt(analysis, node)
        : undefined;
    if (call) found.push(call);
  });
  return found;
}

function isValueOf(parent: Node, node: Node): boolean {
  if (isCall(parent)) return parent.callee !== node;
  switch (parent.type) {
    case AST.VariableDeclarator:
      return parent.init === node;
    case AST.AssignmentExpression:
      return parent.right === node && parent.operator === "=";
    case AST.AssignmentPattern:
      return parent.right === node;
    case AST.Property:
    case AST.PropertyDefinition:
      return parent.value === node && parent.parent.type !== AST.ObjectPattern;
    case AST.ArrowFunctionExpression:
      return parent.body === node;
    default:
      return [
        AST.ReturnStatement,
        AST.ArrayExpression,
        AST.TSAsExpression,
        AST.TSSatisfiesExpression,
        AST.JSXAttribute,
        AST.JSXExpressionContainer,
      ].includes(parent.type);
  }
}

function typedFormatAt(analysis: Analysis, node: Node): FormatCall | undefined {
  const mark = expectedFormatAt(analysis, node);
  const dialect = mark && DIALECTS.get(mark.dialect);
  if (!dialect || !mark.tuple) return undefined;

  // A constant that was checked against the same tuple where it was declared is reported there.
  const definition = definitionOf(analysis, node);
  const earlier =
    definition === unwrap(node) || isCall(definition) ? undefined : expectedFormatAt(analysis, definition);
  const signature = (tuple: typeof mark.tuple | undefined): string | undefined => JSON.stringify(tuple?.fixed);
  if (earlier?.dialect === mark.dialect && signature(earlier.tuple) === signature(mark.tuple)) return undefined;

  const items = mark.tuple.fixed.map((type) => ({ node, element: { type } }));
  return formatCallOf(
    analysis,
    { dialect, formatIndex: 0 },
    { format: { node }, args: { items, spread: mark.tuple.rest && node } },
  );
}
