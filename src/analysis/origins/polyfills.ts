import { AST, isFunction, isStringLiteral, unwrap, type Node } from "../../syntax/ast.js";
import { assignedTo } from "./variables.js";

/** Whether a write stores a stand-in function, and does so only when the variable holds nothing yet. */
export function isPolyfill(target: Node): boolean {
  const { parent: assignment } = target;
  const value = assignedTo(target);
  if (target.type !== AST.Identifier || assignment?.type !== AST.AssignmentExpression || !value) return false;
  if (!isFunction(unwrap(value))) return false;
  if (assignment.operator !== "=") return true;

  const statement = assignment.parent;
  const branch = statement.parent?.type === AST.BlockStatement ? statement.parent : statement;
  const { parent: guard } = branch;
  return guard?.type === AST.IfStatement && guard.consequent === branch && isMissing(guard.test, target.name);
}

/** `!name`, `typeof name !== "function"` or `typeof name === "undefined"`. */
function isMissing(test: Node, name: string): boolean {
  const applies = (node: Node, operator: string): boolean =>
    node.type === AST.UnaryExpression &&
    node.operator === operator &&
    node.argument.type === AST.Identifier &&
    node.argument.name === name;
  if (test.type !== AST.BinaryExpression) return applies(test, "!");
  const type = applies(test.left, "typeof") && isStringLiteral(test.right) ? test.right.value : "";
  return /^(!==?function|===?undefined)$/.test(test.operator + type);
}
