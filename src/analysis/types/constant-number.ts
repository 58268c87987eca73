import { AST, isCall, type Node } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { definitionOf, originOf } from "../origins/origin-of.js";
import { globalName } from "../origins/origin.js";

const OPERATORS: Readonly<Partial<Record<string, (left: number, right: number) => number>>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "<<": (left, right) => left << right,
};

/** The one number that an expression always is. A bigint counts. */
export const numberOf: (analysis: Analysis, node: Node) => number | undefined = memoized(
  (analysis, expression: Node) => {
    const node = definitionOf(analysis, expression);
    if (node.type === AST.Literal) {
      return typeof node.value === "number" || typeof node.value === "bigint" ? Number(node.value) : undefined;
    }
    if (node.type === AST.UnaryExpression && node.operator === "-") {
      const operand = numberOf(analysis, node.argument);
      return operand && -operand;
    }
    if (node.type === AST.BinaryExpression) {
      const [left, right] = [numberOf(analysis, node.left), numberOf(analysis, node.right)];
      return left === undefined || right === undefined ? undefined : OPERATORS[node.operator]?.(left, right);
    }
    const converted = isCall(node) && /^(BigInt|Number)$/.test(globalName(originOf(analysis, node.callee)) ?? "");
    return converted && node.arguments[0] ? numberOf(analysis, node.arguments[0]) : undefined;
  },
  () => undefined,
);
