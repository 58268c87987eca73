import { LOG_LEVELS } from "../../dialects/dialect.js";
import { AST, isFunction, keyOf, unwrap, type Node, type TSESTree } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { typeOf } from "../types/type-of.js";
import { followWithChecker } from "./across-files.js";
import { originOfType } from "./from-types.js";
import { anyMemberOf, memberOf } from "./members.js";
import { originOfImport } from "./modules.js";
import { originOfName } from "./names.js";
import { choiceOf, local, opaque, type Origin } from "./origin.js";
import { resultOf } from "./results.js";
import { originOfThis } from "./this-keyword.js";

const LOG_LEVEL = new RegExp(`^(${LOG_LEVELS})$`);

export function originOf(analysis: Analysis, expression: Node): Origin {
  const node = unwrap(expression);
  const origin = node.type === AST.Identifier ? originOfName(analysis, node) : originOfCompound(analysis, node);
  if (origin.kind !== "opaque" || expression.type !== AST.TSAsExpression) return origin;
  return originOfType(analysis, expression.typeAnnotation, origin.definition);
}

export function definitionOf(analysis: Analysis, node: Node): Node {
  return originOf(analysis, node).definition;
}

const originOfCompound = memoized((analysis, node: Node): Origin => {
  switch (node.type) {
    case AST.MemberExpression:
      return originOfMember(analysis, node);
    case AST.CallExpression:
    case AST.NewExpression:
      return resultOf(analysis, node);
    case AST.AwaitExpression:
      return { ...originOf(analysis, node.argument), definition: node };
    case AST.ImportExpression:
      return originOfImport(analysis, node.source, node);
    case AST.AssignmentExpression:
      if (node.operator === "=") return originOf(analysis, node.right);
      // return (cached ??= load());
      return ["??=", "||="].includes(node.operator) ? choiceOf([originOf(analysis, node.left)], node) : opaque(node);
    case AST.ConditionalExpression:
      return choiceOf([originOf(analysis, node.consequent), originOf(analysis, node.alternate)], node);
    case AST.LogicalExpression:
      return originOfLogical(analysis, node);
    case AST.ThisExpression:
    case AST.Super:
      return originOfThis(analysis, node);
    default:
      return local(node);
  }
}, opaque);

function originOfMember(analysis: Analysis, node: TSESTree.MemberExpression): Origin {
  const object = originOf(analysis, node.object);
  const key = keyOf(node) ?? (object.kind === "external" ? computedKeyOf(analysis, node.property) : undefined);
  if (key === undefined) return anyMemberOf(analysis, object, node);
  const origin = memberOf(analysis, object, key, node);
  const isOpen = origin.definition === node && (origin.kind === "opaque" || origin.kind === "external");
  return isOpen ? followWithChecker(analysis, node, origin) : origin;
}

/** The key in `log[level]`. A logger's levels all take the same arguments, so one of them stands for the rest. */
function computedKeyOf(analysis: Analysis, property: Node): string | undefined {
  const keys = typeOf(analysis, property)?.map(({ text }) => text ?? "");
  return keys?.length === 1 || keys?.every((key) => LOG_LEVEL.test(key)) ? keys[0] || undefined : undefined;
}

function originOfLogical(analysis: Analysis, node: TSESTree.LogicalExpression): Origin {
  if (node.operator === "&&") return choiceOf([originOf(analysis, node.right)], node);
  const left = originOf(analysis, node.left);
  // util.debuglog || function () {}
  const hasStandIn = left.kind === "external" && isFunction(unwrap(node.right));
  return choiceOf(hasStandIn ? [left] : [left, originOf(analysis, node.right)], node);
}
