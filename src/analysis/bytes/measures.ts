import { AST, isCall, keyOf, lastNameOf, type Node } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { definitionOf } from "../origins/origin-of.js";
import { numberOf } from "../types/constant-number.js";
import { isSameValue } from "./identity.js";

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

/** What `text.length`, `bytes.byteLength` or `Buffer.byteLength(text)` takes the length of. */
export function measuredBy(node: Node): Pick<Measure, "of" | "by"> | undefined {
  if (isCall(node)) {
    const [of] = node.arguments;
    return of && /^(byteLength|lengthBytesUTF8|_?strlen)$/.test(lastNameOf(node.callee) ?? "")
      ? { of, by: "bytes" }
      : undefined;
  }
  if (node.type !== AST.MemberExpression) return undefined;
  const key = keyOf(node);
  return key === "length" || key === "byteLength"
    ? { of: node.object, by: key === "length" ? key : "bytes" }
    : undefined;
}

/** Reads a size that is worked out from the length of one value. */
export const measureOf: (analysis: Analysis, size: Node) => Measure | undefined = memoized(
  (analysis, size: Node): Measure | undefined => {
    const node = definitionOf(analysis, size);
    const measured = measuredBy(node);
    if (measured) return { ...measured, node, factor: 1, extra: 0 };
    if (isCall(node)) {
      const [argument] = node.arguments;
      return argument && /^(BigInt|Number)$/.test(lastNameOf(node.callee) ?? "")
        ? measureOf(analysis, argument)
        : undefined;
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

/** How far `sum` lies past `start`: `pointer + text.length + 1` is `text.length + 1` past `pointer`. */
export function offsetOf(analysis: Analysis, sum: Node, start: Node): Measure | undefined {
  const node = definitionOf(analysis, sum);
  if (node.type !== AST.BinaryExpression || !["+", "-"].includes(node.operator)) return undefined;
  if (node.operator === "+" && isSameValue(analysis, node.left, start)) return measureOf(analysis, node.right);
  if (node.operator === "+" && isSameValue(analysis, node.right, start)) return measureOf(analysis, node.left);
  const amount = numberOf(analysis, node.right);
  const base =
    amount === undefined || node.left.type !== AST.BinaryExpression ? undefined : offsetOf(analysis, node.left, start);
  return base && { ...base, extra: base.extra + (node.operator === "+" ? 1 : -1) * (amount ?? 0) };
}
