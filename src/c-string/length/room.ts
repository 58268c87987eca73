// Memory that is too small for the text that goes into it. It takes no call of C to see that.
import type { Analysis } from "../../analysis/analysis.js";
import { contentOf, fillsOf, type Allocation } from "../../analysis/bytes/allocations.js";
import type { Fill, ZeroStore } from "../../analysis/bytes/buffer-writes.js";
import { encodeTexts } from "../../analysis/bytes/byte-text.js";
import { isSameValue } from "../../analysis/bytes/identity.js";
import { measureOf, offsetOf, type Measure } from "../../analysis/bytes/measures.js";
import { compareMeasure, compareSize, type SizeComparison } from "../../analysis/bytes/size-comparison.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { readsOf, usesOf } from "../../analysis/origins/variables.js";
import type { Texts } from "../../analysis/text/text-value.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import { numberOf } from "../../analysis/types/constant-number.js";
import type { KnownBuffer } from "../../ffi/known-functions.js";
import {
  AST,
  isCall,
  keyOf,
  lastNameOf,
  methodCallOf,
  withWrappers,
  type CallNode,
  type Node,
} from "../../syntax/ast.js";

export type LengthFault = {
  readonly node: Node;
  /** The function that is given the size. */
  readonly callee: string;
} & (
  | { readonly kind: "units"; readonly measure: Measure; readonly bytes?: Node; readonly lacksNul?: boolean }
  | { readonly kind: "no-room"; readonly isOneShort: boolean }
  | { readonly kind: "past-end"; readonly over: number; readonly access: KnownBuffer["access"] }
);

type Place = Pick<LengthFault, "node" | "callee">;

export function asUtf8(analysis: Analysis, text: Node): Texts {
  return encodeTexts(textsOf(analysis, text), "utf8");
}

export function unitsFault(place: Place, fit: SizeComparison | undefined, bytes?: Node): LengthFault | undefined {
  return fit?.countsUnits && fit.measure ? { kind: "units", ...place, measure: fit.measure, bytes } : undefined;
}

export function roomFault(
  analysis: Analysis,
  place: Place,
  content: Texts,
  needsNul: boolean,
): LengthFault | undefined {
  const fit = compareSize(analysis, place.node, content);
  const lacksNul = needsNul && fit !== undefined && fit.spare < 1;
  if (fit?.countsUnits && fit.measure) return { kind: "units", ...place, measure: fit.measure, lacksNul };
  return lacksNul ? { kind: "no-room", ...place, isOneShort: fit.spare === 0 } : undefined;
}

export function placeOfSize({ maker, size }: Allocation): Place {
  const method = methodCallOf(maker);
  const name = lastNameOf(maker.callee) ?? "The allocator";
  return { node: size, callee: method && lastNameOf(method.object) === "Buffer" ? `Buffer.${name}` : name };
}

export function allocationFault(
  analysis: Analysis,
  allocation: Allocation,
  isForeign: boolean,
): LengthFault | undefined {
  const place = placeOfSize(allocation);
  const size = measureOf(analysis, allocation.size);
  const stores = allocation.changes.filter((change) => change.kind === "zero");
  for (const fill of fillsOf(allocation).filter((each) => !isChecked(analysis, each.node))) {
    const content = contentOf(analysis, fill);
    const isPast = size !== undefined && stores.some((store) => isStoredPast(analysis, store, size, content));
    const fault = content && roomFault(analysis, place, content, isPast || bringsNul(fill, content, size, isForeign));
    if (fault) return fault;
    if (isPast) return { kind: "no-room", ...place, isOneShort: true };
  }
  return undefined;
}

/** A constant size may be there to cut the text, where the copy can. */
function bringsNul(fill: Fill, content: Texts, size: Measure | undefined, isForeign: boolean): boolean {
  return fill.terminates
    ? size !== undefined
    : isForeign && content.branches.every(({ value }) => value.endsWith("\0"));
}

/** `pointer = malloc(bytes.length); heap[pointer + bytes.length] = 0` */
function isStoredPast(
  analysis: Analysis,
  { at, address }: ZeroStore,
  size: Measure,
  content: Texts | undefined,
): boolean {
  const offset = address ? offsetOf(analysis, at, address) : measureOf(analysis, at);
  if (offset && offset.by === size.by && offset.factor === size.factor && isSameValue(analysis, offset.of, size.of)) {
    return offset.extra >= size.extra;
  }
  const room = content && compareMeasure(analysis, size, content);
  if (!content || !room) return false;
  if (offset) return (compareMeasure(analysis, offset, content)?.spare ?? -Infinity) >= room.spare;
  // heap[pointer + written] = 0, which is just after the text.
  const index =
    address && at.type === AST.BinaryExpression && at.left === address && at.operator === "+" ? at.right : at;
  return (
    room.spare < 1 && index !== address && index.type === AST.Identifier && numberOf(analysis, index) === undefined
  );
}

/** Whether the program looks at how much of the text `encodeInto` got through, and so can tell that it did not fit. */
function isChecked(analysis: Analysis, fill: Node): boolean {
  if (methodCallOf(fill)?.name !== "encodeInto") return false;
  const isCompared = (count: Node): boolean => {
    const { parent } = withWrappers(count);
    return parent?.type === AST.BinaryExpression && !["+", "-"].includes(parent.operator);
  };
  return usesOf(analysis, fill).some(({ parent }) => {
    if (parent?.type === AST.MemberExpression) {
      return keyOf(parent) !== "written" || usesOf(analysis, parent).some(isCompared);
    }
    if (parent?.type !== AST.VariableDeclarator || parent.id.type !== AST.ObjectPattern) {
      return parent?.type !== AST.ExpressionStatement;
    }
    return parent.id.properties.some(
      (entry) =>
        entry.type !== AST.Property ||
        keyOf(entry) !== "written" ||
        entry.value.type !== AST.Identifier ||
        readsOf(analysis, entry.value).some(isCompared),
    );
  });
}

/** `encoder.encodeInto(text, heap.subarray(pointer, pointer + text.length))` */
export function viewFault(analysis: Analysis, call: CallNode): LengthFault | undefined {
  const [text, target] = call.arguments;
  const view = text && target && !isChecked(analysis, call) ? definitionOf(analysis, target) : undefined;
  if (!text || !view || !isCall(view)) return undefined;
  const [first, second, third] = view.arguments;
  const isSubarray = methodCallOf(view)?.name === "subarray";
  const node = isSubarray ? second : third;
  if (!first || !node) return undefined;
  const size =
    isSubarray && numberOf(analysis, first) !== 0 ? offsetOf(analysis, node, first) : measureOf(analysis, node);
  return unitsFault({ node, callee: "encodeInto" }, compareMeasure(analysis, size, asUtf8(analysis, text)));
}
