import { AST, isStringLiteral, keyOf, unwrap, type FunctionNode, type Node, type TSESTree } from "../../syntax/ast.js";
import type { MemberWrite } from "../../syntax/member-writes.js";
import type { Variable } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { argumentsFor, functionOf } from "../calls/own-functions.js";
import { isNamedAsConstant } from "../name-guesses.js";
import { definitionOf, originOf } from "../origins/origin-of.js";
import { declaredParameter, returnedBy, valuesGivenTo } from "../origins/variables.js";
import { everyValueGiven } from "./every-value.js";
import { textsOf } from "./texts-of.js";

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
    case AST.PropertyDefinition:
      return [node.value];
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

function writesOfKey(analysis: Analysis, member: TSESTree.MemberExpression): readonly MemberWrite[] {
  return analysis.sourceOf(member).writesTo(keyOf(member) ?? "");
}

const storesPlaceholder = memoized(
  (analysis, writes: readonly MemberWrite[]): boolean =>
    anyHasPlaceholder(
      analysis,
      writes.map(({ value }) => value ?? null),
    ),
  () => false,
);

function isGivenPlaceholder(analysis: Analysis, node: Node): boolean {
  if (node.type === AST.MemberExpression) return storesPlaceholder(analysis, writesOfKey(analysis, node));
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

/**
 * Whether text that was left unread, as it may be the author's, comes from no import and no translation:
 * `this.name`, `job.state`, or a variable that is given one of a few words.
 */
export function hasSourcesInSight(analysis: Analysis, node: Node): boolean {
  if (node.type !== AST.MemberExpression) return isGivenReadText(analysis, node) || isUndeclaredValue(analysis, node);
  const object = unwrap(node.object);
  const isInstance =
    object.type === AST.ThisExpression || declaredParameter(definitionOf(analysis, object)) !== undefined;
  if (!isInstance || node.computed) return isUndeclaredValue(analysis, object);
  const { kind, definition } = originOf(analysis, node);
  if (kind === "external") return false;
  const first = definition.type === AST.PropertyDefinition ? definition.value : definition === node ? null : definition;
  return (!first || isRead(analysis, first)) && storesReadText(analysis, writesOfKey(analysis, node));
}

function isRead(analysis: Analysis, value: Node): boolean {
  return textsOf(analysis, value).branches.every(({ segments }) => segments.every(({ kind }) => kind !== "unread"));
}

const isGivenReadText = everyValueGiven(isRead, false);

const storesReadText = memoized(
  (analysis, writes: readonly MemberWrite[]): boolean => writes.every(({ value }) => !value || isRead(analysis, value)),
  () => false,
);

/** A global such as `__dirname` or `location`. One in capitals may be a text that a build puts in. */
function isUndeclaredValue(analysis: Analysis, node: Node): boolean {
  return node.type === AST.Identifier && !analysis.variableOf(node)?.defs.length && !isNamedAsConstant(node);
}
