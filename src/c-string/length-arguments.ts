import type { Analysis } from "../analysis/analysis.js";
import { constantBytes } from "../analysis/bytes/byte-text.js";
import { contentsOf } from "../analysis/bytes/bytes-of.js";
import { measureOf } from "../analysis/bytes/measures.js";
import { compareSize } from "../analysis/bytes/size-comparison.js";
import { numberOf } from "../analysis/types/constant-number.js";
import { typeOf } from "../analysis/types/type-of.js";
import { isAlways } from "../analysis/types/value-type.js";
import { readCType } from "../dialects/c/c-types.js";
import type { CParameter } from "../ffi/binding.js";
import type { ForeignCall } from "../ffi/foreign-call.js";
import type { Node } from "../syntax/ast.js";

const LENGTH_NAME = /len|size|count|bytes|^(n|nb|sz|cb|cch|num)([A-Z_]|$)/i;

export function isLengthParameter(parameter: CParameter | undefined): boolean {
  if (!parameter) return false;
  const { class: kind, baseName } = readCType(parameter.type);
  if (kind !== "integer" && kind !== "unknown") return false;
  return parameter.name ? LENGTH_NAME.test(parameter.name) : /size|buffer_(byte)?length/.test(baseName);
}

/** Whether the call tells C how long the argument at `index` is, so that it needs no terminator. */
export function hasLengthBeside(
  analysis: Analysis,
  { args, parameters }: ForeignCall,
  index: number,
  proof: "proved" | "possible",
): boolean {
  const data = args.items[index];
  const content = data && contentsOf(analysis, data.node);
  const isItsLength = (node: Node): boolean =>
    measureOf(analysis, node) !== undefined &&
    content !== undefined &&
    compareSize(analysis, node, content) !== undefined;
  if (args.items.some(({ node }) => isItsLength(node))) return true;
  if (proof === "proved") return false;
  if ([args.items[index + 1], args.items[index - 1]].some((item) => item && measureOf(analysis, item.node))) {
    return true;
  }
  if (isLengthParameter(parameters[index + 1]) || (isLengthParameter(parameters[index - 1]) && index === 1)) {
    return true;
  }

  // A number with no name that follows may be a length, unless its value rules that out.
  const [next, parameter] = [args.items[index + 1], parameters[index + 1]];
  if (
    !content ||
    !next ||
    !parameter ||
    parameter.name ||
    !["integer", "unknown"].includes(readCType(parameter.type).class)
  ) {
    return false;
  }
  const value = numberOf(analysis, next.node);
  if (value === undefined) return !isAlways(typeOf(analysis, next.node), ["boolean"]);
  return value === constantBytes(content)?.length;
}
