import type { Analysis } from "../../analysis/analysis.js";
import type { Argument } from "../../analysis/calls/invocation.js";
import { isConditional } from "../../analysis/calls/own-functions.js";
import { valuesGivenTo } from "../../analysis/origins/variables.js";
import { AST, enclosingFunction, keyOf, lastNameOf, unwrap, type FunctionNode, type Node } from "../../syntax/ast.js";

/** Whether the argument is `this` in the object's own `toString`, so that turning it into text never ends. */
export function isThisInToString(analysis: Analysis, { node, element }: Argument): boolean {
  const fn = !element && isThis(analysis, unwrap(node)) ? enclosingFunction(node) : undefined;
  if (fn?.type !== AST.FunctionExpression || !isOnlyWayToText(analysis, fn)) return false;
  // toString(verbose) { return verbose ? format("%s, in full", this) : this.name; }
  return !isConditional(analysis, node, fn);
}

function isThis(analysis: Analysis, node: Node): boolean {
  if (node.type !== AST.Identifier) return node.type === AST.ThisExpression;
  // const self = this;
  const [value, other] = valuesGivenTo(analysis, node);
  return !other && value?.type === AST.ThisExpression && enclosingFunction(value) === enclosingFunction(node);
}

/** A `valueOf` or a `[Symbol.toPrimitive]` may be asked first. */
function isOnlyWayToText(analysis: Analysis, fn: FunctionNode): boolean {
  const { parent } = fn;
  if (parent.type === AST.AssignmentExpression) {
    return lastNameOf(parent.left) === "toString" && analysis.sourceOf(fn).writesTo("valueOf").length === 0;
  }
  if (parent.type !== AST.Property && (parent.type !== AST.MethodDefinition || parent.static)) return false;
  const members: readonly Node[] = parent.type === AST.Property ? parent.parent.properties : parent.parent.body;
  const comesFirst = (member: Node): boolean =>
    "key" in member && (keyOf(member) === "valueOf" || lastNameOf(member.key) === "toPrimitive");
  return keyOf(parent) === "toString" && !members.some(comesFirst);
}
