import { AST, isStringLiteral, type FunctionNode, type Node } from "../../syntax/ast.js";
import type { Variable } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { argumentsFor, functionOf } from "../calls/own-functions.js";
import { definitionOf, originOf } from "../origins/origin-of.js";
import { declaredParameter, returnedBy, valuesGivenTo } from "../origins/variables.js";

const STARTS_PLACEHOLDER = /%[^\s%]/;

/** Whether a placeholder is written among the things that a run-time value is made from: `ids.map(() => "%L").join()`. */
export const isMadeWithPlaceholder = memoized(
  (analysis, node: Node): boolean =>
    isStringLiteral(node) || node.type === AST.TemplateElement
      ? STARTS_PLACEHOLDER.test(isStringLiteral(node) ? node.value : node.value.raw)
      : isGivenPlaceholder(analysis, node) || anyHasPlaceholder(analysis, ingredientsOf(analysis, node)),
  () => false,
);

function anyHasPlaceholder(analysis: Analysis, nodes: readonly (Node | null)[]): boolean {
  return nodes.some((node) => node !== null && isMadeWithPlaceholder(analysis, node));
}

function ingredientsOf(analysis: Analysis, node: Node): readonly (Node | null)[] {
  switch (node.type) {
    case AST.TemplateLiteral:
      return [...node.quasis, ...node.expressions];
    case AST.BinaryExpression:
    case AST.LogicalExpression:
      return [node.left, node.right];
    case AST.ConditionalExpression:
      return [node.consequent, node.alternate];
    case AST.ArrayExpression:
      return node.elements;
    case AST.SpreadElement:
      return [node.argument];
    case AST.ArrowFunctionExpression:
    case AST.FunctionExpression:
      return returnedBy(analysis, node);
    case AST.CallExpression: {
      const fn: FunctionNode | undefined = functionOf(analysis, originOf(analysis, node.callee));
      const receiver = node.callee.type === AST.MemberExpression ? node.callee.object : null;
      return [receiver, ...node.arguments, ...(fn ? returnedBy(analysis, fn) : [])];
    }
    default: {
      const definition = definitionOf(analysis, node);
      return definition === node ? [] : [definition];
    }
  }
}

function isGivenPlaceholder(analysis: Analysis, node: Node): boolean {
  const variable = node.type === AST.Identifier ? analysis.variableOf(node) : undefined;
  return variable !== undefined && holdsPlaceholder(analysis, variable);
}

const holdsPlaceholder = memoized(
  (analysis, { identifiers: [name], references }: Variable): boolean => {
    if (!name) return false;
    const parameter = declaredParameter(name);
    // conditions.push("id = %L")
    const added = references.flatMap(({ identifier: { parent } }) =>
      parent.type === AST.MemberExpression &&
      parent.parent.type === AST.CallExpression &&
      parent.parent.callee === parent
        ? parent.parent.arguments
        : [],
    );
    const given = parameter ? argumentsFor(analysis, parameter.owner, parameter.index) : valuesGivenTo(analysis, name);
    return anyHasPlaceholder(analysis, [...given, ...added]);
  },
  () => false,
);
