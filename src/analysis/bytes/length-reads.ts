// Whether the program takes the length of some bytes or text, and so may tell it to C in a way of its own.
import { AST, enclosingFunction, isCall, keyOf, lastNameOf, withWrappers, type Node } from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import type { Source } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { parameterFor } from "../calls/own-functions.js";
import { isNameOfFree } from "../name-guesses.js";
import { assignedTo, nameGiven, readsOf, usesOf } from "../origins/variables.js";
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

interface LengthReads {
  /** By the value that is measured. */
  readonly ofValue: Map<object, Node[]>;
  /** By the function that they stand in, and then by the text that is measured, itself or as bytes. */
  readonly ofText: Map<Node | undefined, Map<object, Node[]>>;
}

const lengthReadsIn = memoized(
  (analysis, source: Source): LengthReads => {
    const reads: LengthReads = { ofValue: new Map(), ofText: new Map() };
    source.walk((node) => {
      const measured = measuredBy(node)?.of ?? destructuredForLength(node);
      // `strlen` needs the NUL itself.
      if (!measured || isTestForEmpty(node) || (isCall(node) && lastNameOf(node.callee)?.endsWith("strlen"))) return;
      append(reads.ofValue, keyOfValue(analysis, measured), node);
      const home = enclosingFunction(node);
      const inHome = reads.ofText.get(home) ?? new Map<object, Node[]>();
      reads.ofText.set(home, inHome);
      for (const text of [measured, ...textsIn(bytesOf(analysis, measured))]) {
        if (!goesWithItsBytes(analysis, node, text)) append(inHome, keyOfValue(analysis, text), node);
      }
    });
    return reads;
  },
  () => ({ ofValue: new Map(), ofText: new Map() }),
);

/** `const { length } = bytes` */
function destructuredForLength(node: Node): Node | undefined {
  const isLength =
    node.type === AST.Property &&
    node.parent.type === AST.ObjectPattern &&
    /^(length|byteLength)$/.test(keyOf(node) ?? "");
  return isLength ? assignedTo(node.parent) : undefined;
}

/** `setSize(bytes)`, where that function takes the length. */
const isMeasuredByCallee: (analysis: Analysis, value: Node) => boolean = memoized(
  (analysis, value: Node) =>
    (value.type === AST.Identifier ? readsOf(analysis, value).map(withWrappers) : usesOf(analysis, value)).some(
      (use) => {
        const parameter = parameterFor(analysis, use);
        return parameter !== undefined && isLengthRead(analysis, parameter);
      },
    ),
  () => false,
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

/** Whether the length of these bytes is read, or in the same function that of their text, for more than to make room. */
export function isLengthRead(analysis: Analysis, expression: Node): boolean {
  const value = withoutPointer(analysis, makerOf(analysis, expression));
  const bytes = bytesOf(analysis, value);
  const counts = (read: Node): boolean => !bytes?.buffer || !isOnlyForRoom(analysis, read, bytes.buffer.maker);
  const copied = bytes?.buffer ? fillsOf(bytes.buffer).map(({ content }) => content) : [];
  const readsNear = (node: Node): LengthReads => lengthReadsIn(analysis, analysis.sourceOf(node));
  const isRead = (each: Node): boolean =>
    [expression, each].some((near) => readsNear(near).ofValue.get(keyOfValue(analysis, each))?.some(counts));
  const isTextRead = (text: Node): boolean =>
    [expression, value].some((near) =>
      readsNear(near).ofText.get(enclosingFunction(near))?.get(keyOfValue(analysis, text))?.some(counts),
    );
  return (
    [value, ...copied].some(isRead) ||
    isMeasuredByCallee(analysis, value) ||
    [...textsIn(bytes), ...(bytes?.from ? [bytes.from] : [])].some(isTextRead)
  );
}

/** In `add(encode(text), text.length); show(encode(text))`, the length is for the first call alone. */
function goesWithItsBytes(analysis: Analysis, length: Node, text: Node): boolean {
  let node = withConversions(length);
  while (node.parent?.type === AST.BinaryExpression) node = withConversions(node.parent);
  const call = node.parent;
  const isOfText = (argument: Node): boolean =>
    textsIn(bytesOf(analysis, argument)).some((each) => isSameValue(analysis, each, text));
  return call !== undefined && isCall(call) && call.arguments.some(isOfText);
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
