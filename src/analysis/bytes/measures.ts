import { AST, isCall, keyOf, lastNameOf, rootOf, unwrap, type Node } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { definitionOf } from "../origins/origin-of.js";
import { numberOf } from "../types/constant-number.js";

/** `factor` times the length of `of`, plus `extra`. */
export interface Measure {
  readonly of: Node;
  /** The expression that takes the length. */
  readonly node: Node;
  /** `length` counts UTF-16 units of a string, or elements of an array. */
  readonly by: "length" | "bytes";
  readonly factor: number;
  readonly extra: number;
}

/** Reads a size that is worked out from the length of one value. */
export const measureOf: (analysis: Analysis, size: Node) => Measure | undefined = memoized(
  (analysis, size: Node): Measure | undefined => {
    const node = definitionOf(analysis, size);
    const measure = (of: Node | undefined, by: Measure["by"]): Measure | undefined =>
      of && { of, node, by, factor: 1, extra: 0 };
    if (node.type === AST.MemberExpression) {
      const key = keyOf(node);
      return key === "length" || key === "byteLength"
        ? measure(node.object, key === "length" ? key : "bytes")
        : undefined;
    }
    if (isCall(node)) {
      const name = lastNameOf(node.callee) ?? "";
      const [argument] = node.arguments;
      if (argument && /^(BigInt|Number)$/.test(name)) return measureOf(analysis, argument);
      return /^(byteLength|lengthBytesUTF8|_?strlen)$/.test(name) ? measure(argument, "bytes") : undefined;
    }
    if (node.type !== AST.BinaryExpression) return undefined;
    const isMirrored = numberOf(analysis, node.left) !== undefined && "+*".includes(node.operator);
    const [inner, by] = isMirrored ? [node.right, node.left] : [node.left, node.right];
    const amount = numberOf(analysis, by);
    const base = amount === undefined ? undefined : measureOf(analysis, inner);
    if (!base || amount === undefined) return undefined;
    if (node.operator === "+" || node.operator === "-") {
      return { ...base, extra: base.extra + (node.operator === "+" ? amount : -amount) };
    }
    const times = node.operator === "*" ? amount : node.operator === "<<" ? 2 ** amount : undefined;
    return times === undefined ? undefined : { ...base, factor: base.factor * times, extra: base.extra * times };
  },
  () => undefined,
);

/** Whether two expressions name one value. */
export function isSameValue(analysis: Analysis, left: Node, right: Node): boolean {
  if (definitionOf(analysis, left) === definitionOf(analysis, right)) return true;
  const [one, other] = [unwrap(left), unwrap(right)];
  if (
    one.type !== AST.MemberExpression ||
    analysis.sourceOf(one).textOf(one) !== analysis.sourceOf(other).textOf(other)
  ) {
    return false;
  }
  return rootOf(one).type === AST.ThisExpression || isSameValue(analysis, rootOf(one), rootOf(other));
}
