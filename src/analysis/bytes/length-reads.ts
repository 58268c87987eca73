// Whether the program takes the length of some bytes or text, and so may tell it to C in a way of its own.
import { AST, enclosingFunction, isCall, isWithin, lastNameOf, withWrappers, type Node } from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import type { Source } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { isNameOfFree } from "../name-guesses.js";
import { nameGiven, usesOf } from "../origins/variables.js";
import { isKnown } from "../text/text-value.js";
import { fillsOf } from "./allocations.js";
import { COPIES_MEMORY, makesView, withConversions } from "./buffer-writes.js";
import { bytesOf, withoutPointer, type Bytes } from "./bytes-of.js";
import { identityOf, isSameValue, makerOf } from "./identity.js";
import { measuredBy } from "./measures.js";
import { isZero } from "./nul-mentions.js";

function keyOfValue(analysis: Analysis, value: Node): object {
  return identityOf(analysis, makerOf(analysis, value));
}

/** Each place in a file that takes a length, by the value that it measures. */
const lengthReadsIn = memoized(
  (analysis, source: Source) => {
    const reads = new Map<object, Node[]>();
    source.walk((node) => {
      const measured = measuredBy(node)?.of;
      if (!measured || isTestForEmpty(node)) return;
      append(reads, keyOfValue(analysis, measured), node);
      // reserve(encode(text).length); fill(encode(text));
      for (const text of textsIn(bytesOf(analysis, measured))) append(reads, keyOfValue(analysis, text), node);
    });
    return reads;
  },
  () => new Map<object, Node[]>(),
);

function textsIn(bytes: Bytes | undefined): Node[] {
  return (bytes?.texts.branches ?? []).flatMap(({ segments }) =>
    segments.flatMap((segment) => (isKnown(segment) ? [] : segment.node)),
  );
}

function isTestForEmpty(length: Node): boolean {
  const { parent } = withWrappers(length);
  if (parent?.type === AST.BinaryExpression) return /^([=!]==?|>)$/.test(parent.operator) && isZero(parent.right);
  return parent?.type === AST.IfStatement || (parent?.type === AST.UnaryExpression && parent.operator === "!");
}

function lengthReadsOf(analysis: Analysis, value: Node, near: Node): readonly Node[] {
  return lengthReadsIn(analysis, analysis.sourceOf(near)).get(keyOfValue(analysis, value)) ?? [];
}

/** Whether the length of these bytes is read, or in the same function that of their text, for more than to make room. */
export function isLengthRead(analysis: Analysis, expression: Node): boolean {
  const value = withoutPointer(analysis, makerOf(analysis, expression));
  const bytes = bytesOf(analysis, value);
  const counts = (read: Node): boolean => !bytes?.buffer || !isOnlyForRoom(analysis, read, bytes.buffer.maker);
  const copied = bytes?.buffer ? fillsOf(bytes.buffer).map(({ content }) => content) : [];
  const isRead = (each: Node): boolean =>
    [expression, each].some((near) => lengthReadsOf(analysis, each, near).some(counts));
  const homes = [expression, value].map(enclosingFunction);
  return (
    [value, ...copied].some(isRead) ||
    [...textsIn(bytes), ...(bytes?.from ? [bytes.from] : [])].some((text) =>
      lengthReadsOf(analysis, text, expression).some(
        (read) =>
          homes.includes(enclosingFunction(read)) &&
          counts(read) &&
          !goesWithOtherBytes(analysis, read, text, expression),
      ),
    )
  );
}

/** In `add(encode(text), text.length); show(encode(text))`, the length is for the first call alone. */
function goesWithOtherBytes(analysis: Analysis, length: Node, text: Node, bytes: Node): boolean {
  let node = withConversions(length);
  while (node.parent?.type === AST.BinaryExpression) node = withConversions(node.parent);
  const call = node.parent;
  const isOfText = (argument: Node): boolean =>
    textsIn(bytesOf(analysis, argument)).some((each) => isSameValue(analysis, each, text));
  return call !== undefined && isCall(call) && !isWithin(bytes, call) && call.arguments.some(isOfText);
}

/** A length that goes only into the allocation, a view of it, an index or the end of a loop. */
function isOnlyForRoom(analysis: Analysis, length: Node, allocation: Node, seen = new Set<Node>()): boolean {
  const node = withConversions(length);
  const { parent } = node;
  if (!parent || seen.has(node)) return true;
  seen.add(node);
  if (parent.type === AST.BinaryExpression) return isOnlyForRoom(analysis, parent, allocation, seen);
  if (isCall(parent)) {
    const name = lastNameOf(parent.callee) ?? "";
    return parent === allocation || makesView(parent) || isNameOfFree(name) || COPIES_MEMORY.test(name);
  }
  if (parent.type === AST.VariableDeclarator && nameGiven(node)) {
    return usesOf(analysis, node).every((use) => isOnlyForRoom(analysis, use, allocation, seen));
  }
  return parent.type === AST.ForStatement || (parent.type === AST.MemberExpression && parent.property === node);
}
