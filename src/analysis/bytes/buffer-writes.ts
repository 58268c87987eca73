// What the program writes into an array of bytes, or at an address.
import {
  AST,
  isCall,
  isNullish,
  keyOf,
  lastNameOf,
  methodCallOf,
  unwrap,
  withWrappers,
  type CallNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { parameterFor } from "../calls/own-functions.js";
import { originOf } from "../origins/origin-of.js";
import { assignedTo, nameGiven, readsOf, usesOf, writesOf } from "../origins/variables.js";
import { constantStringOf } from "../text/texts-of.js";
import { numberOf } from "../types/constant-number.js";
import { isZero } from "./nul-mentions.js";

/** A copy of text or bytes to the start of a buffer. */
export interface Fill {
  readonly kind: "fill";
  readonly node: Node;
  readonly content: Node;
  /** Set when the content is text, and then the name of its encoding. */
  readonly encoding?: string;
  /** The copy adds a NUL itself. */
  readonly terminates?: true;
}

/** A store of one zero byte. */
export interface ZeroStore {
  readonly kind: "zero";
  /** The index; in memory at an address, the sum of that address and an offset. */
  readonly at: Node;
  readonly address?: Node;
}

export type Change = Fill | ZeroStore | { readonly kind: "other" };

const OTHER: Change = { kind: "other" };
export const COPIES_MEMORY = /(^|_)mem(cpy|move)$/;
const CHANGING_METHOD = /^(write\w*|set\w*|fill|copyWithin|reverse|sort|swap\d+)$/;
/** Those that take the address first: `heap.subarray(pointer)`, and the FFIs' own. */
const VIEW_OF_ADDRESS = /^(subarray|getArrayBuffer|toArrayBuffer|toBuffer|view|reinterpret|UnsafePointerView)$/;
/** Those that take the memory first: `new Uint8Array(memory.buffer, pointer)`. */
const VIEW_OF_MEMORY = /^(Uint8Array|Int8Array|DataView|from)$/;

export function makesView({ callee }: CallNode): boolean {
  const name = lastNameOf(callee) ?? "";
  return VIEW_OF_ADDRESS.test(name) || VIEW_OF_MEMORY.test(name);
}

/** False where the value goes into a variable that is given others too, so that its uses cannot be told apart. */
export function hasOwnUses(analysis: Analysis, made: Node): boolean {
  const name = nameGiven(made);
  const variable = name && analysis.variableOf(name);
  const writes = variable ? writesOf(variable) : [];
  // let pointer = 0; try { pointer = malloc(size); ...
  const isOwn = (write: Node): boolean =>
    write === name || [assignedTo(write)].some((value) => value && (isNullish(value) || isZero(value)));
  return writes.length <= 3 && writes.every(isOwn);
}

/** What the program writes into the buffer that `made` makes. */
export const changesTo: (analysis: Analysis, made: Node) => readonly Change[] = memoized(
  (analysis, made: Node) =>
    hasOwnUses(analysis, made) ? usesOf(analysis, made).flatMap((use) => changesBy(analysis, use)) : [OTHER],
  () => [OTHER],
);

function changesBy(analysis: Analysis, buffer: Node): readonly Change[] {
  const { parent } = buffer;
  if (parent?.type === AST.NewExpression && makesView(parent) && parent.arguments[0] === buffer) {
    // Of an ArrayBuffer this is a view. Of other bytes it is a copy, and then what is written there does no harm.
    return fromOffset(analysis, parent.arguments[1], changesTo(analysis, parent));
  }
  if (parent?.type === AST.CallExpression) return copiedInto(analysis, parent, buffer);
  if (parent?.type !== AST.MemberExpression || parent.object !== buffer) return [];
  const outer = parent.parent;
  if (outer.type === AST.UpdateExpression) return [OTHER];
  if (outer.type === AST.AssignmentExpression && outer.left === parent) return [storedBy(outer, parent.property)];
  if (!isCall(outer) || outer.callee !== parent) return [];
  const key = keyOf(parent) ?? "";
  // A second view of the same memory may be written through.
  if (key === "subarray") return fromOffset(analysis, outer.arguments[0], changesTo(analysis, outer));
  if (key === "getArrayBuffer") return fromOffset(analysis, outer.arguments[1], changesTo(analysis, outer));
  if (key === "slice") return changesTo(analysis, outer).map(() => OTHER);
  return CHANGING_METHOD.test(key) ? [writtenBy(analysis, key, outer)] : [];
}

function isAtStart(analysis: Analysis, offset: Node | undefined): boolean {
  return !offset || numberOf(analysis, offset) === 0;
}

function fromOffset(analysis: Analysis, offset: Node | undefined, changes: readonly Change[]): readonly Change[] {
  return changes.length === 0 || isAtStart(analysis, offset) ? changes : [OTHER];
}

/** `heap[at] = 0`, or the body of a loop that copies: `heap[pointer + index] = bytes[index]`. */
function storedBy(store: TSESTree.AssignmentExpression, at: Node, address?: Node): Change {
  const value = unwrap(store.right);
  if (store.operator !== "=") return OTHER;
  if (isZero(value)) return { kind: "zero", at, address };
  const index = address && at.type === AST.BinaryExpression && at.left === address ? at.right : at;
  const isCopy =
    value.type === AST.MemberExpression &&
    value.computed &&
    index.type === AST.Identifier &&
    lastNameOf(value.property) === index.name;
  return isCopy ? { kind: "fill", node: store, content: value.object } : OTHER;
}

/** Where a call stores one zero: `view.setUint8(at, 0)`, `setValue(at, 0, "i8")`, `buffer.writeUInt8(0, at)`. */
function zeroStoredBy({ callee, arguments: [first, second] }: CallNode): Node | undefined {
  const name = lastNameOf(callee) ?? "";
  if (/^set(Uint8|Int8|Value)$/.test(name)) return isZero(second) ? first : undefined;
  return /^writeU?[iI]nt8$/.test(name) && isZero(first) ? second : undefined;
}

function writtenBy(analysis: Analysis, method: string, node: CallNode): Change {
  const at = zeroStoredBy(node);
  if (at) return { kind: "zero", at };
  const [content, ...rest] = node.arguments;
  if (!content || (method !== "set" && method !== "write")) return OTHER;
  const last = rest.at(-1);
  const encoding = last && constantStringOf(analysis, last);
  const [offset, limit] = encoding === undefined ? rest : rest.slice(0, -1);
  if (!isAtStart(analysis, offset) || limit) return OTHER;
  return { kind: "fill", node, content, encoding: method === "set" ? undefined : (encoding ?? "utf8") };
}

function copiedInto(analysis: Analysis, node: TSESTree.CallExpression, target: Node): Change[] {
  const method = methodCallOf(node);
  const [first, second, third] = node.arguments;
  if (method?.name === "encodeInto" && first && second === target) {
    return [{ kind: "fill", node, content: first, encoding: "utf8" }];
  }
  if (method?.name !== "copy" || first !== target) return [];
  // A library may have a `copy` of its own.
  const owner = originOf(analysis, method.object);
  if (owner.kind === "external" && /\.(symbols|functions|exports|Library\(\))$/.test(owner.path)) return [];
  return [isAtStart(analysis, second) && !third ? { kind: "fill", node, content: method.object } : OTHER];
}

/** `malloc(size) >>> 0` and `await malloc(size)` are the same address. */
export function withConversions(address: Node): Node {
  const outer = withWrappers(address);
  const { parent } = outer;
  if (!parent) return outer;
  const isSame =
    parent.type === AST.AwaitExpression ||
    (parent.type === AST.BinaryExpression && [">>>", "|"].includes(parent.operator) && isZero(parent.right)) ||
    (isCall(parent) && parent.callee !== outer && /^(Number|BigInt)$/.test(lastNameOf(parent.callee) ?? ""));
  return isSame ? withConversions(parent) : outer;
}

/** What the program writes at the address that `made` gives: in WebAssembly's memory, or through C. */
export function changesAt(analysis: Analysis, made: Node): readonly Change[] {
  const address = withConversions(made);
  return hasOwnUses(analysis, address)
    ? usesOf(analysis, address).flatMap((use) => changesThrough(analysis, use))
    : [OTHER];
}

function changesThrough(analysis: Analysis, use: Node): readonly Change[] {
  const address = withConversions(use);
  let at = address;
  while (at.parent?.type === AST.BinaryExpression && ["+", "-"].includes(at.parent.operator)) at = at.parent;
  const { parent } = at;
  if (parent?.type === AST.MemberExpression && parent.property === at) {
    const store = parent.parent;
    return store.type === AST.AssignmentExpression && store.left === parent ? [storedBy(store, at, address)] : [];
  }
  if (!parent || !isCall(parent) || parent.callee === at) return at === address ? [] : [OTHER];
  if (zeroStoredBy(parent) === at) return [{ kind: "zero", at, address }];
  if (at === address) return changesByCall(analysis, parent, address);
  // heap.subarray(pointer, pointer + length)
  return makesView(parent) && parent.arguments[0] !== at && methodCallOf(parent)?.name === "subarray" ? [] : [OTHER];
}

function changesByCall(analysis: Analysis, node: CallNode, address: Node): readonly Change[] {
  const name = lastNameOf(node.callee) ?? "";
  const [first, second] = node.arguments;
  const text = (content: Node): Change[] => [{ kind: "fill", node, content, encoding: "utf8", terminates: true }];
  if (first === address) {
    if (VIEW_OF_ADDRESS.test(name)) return changesTo(analysis, node);
    if (second && /^_?strcpy$/.test(name)) return text(second);
    if (second && COPIES_MEMORY.test(name)) return [{ kind: "fill", node, content: second }];
    if (/^_?(memset|bzero|zeroMemory|encode)$|^set[A-Z]/.test(name)) return [OTHER];
  } else if (first && second === address) {
    if (VIEW_OF_MEMORY.test(name)) return changesTo(analysis, node);
    if (name === "stringToUTF8" || name === "exportString") return text(first);
    if (name === "set" || name === "writeArrayToMemory") return [{ kind: "fill", node, content: first }];
    if (/^(fill|write\w*|stringTo\w+)$/.test(name)) return [OTHER];
  }
  const parameter = parameterFor(analysis, address);
  return parameter && isWrittenThrough(analysis, parameter) ? [OTHER] : [];
}

const isWrittenThrough: (analysis: Analysis, parameter: TSESTree.Identifier) => boolean = memoized(
  (analysis, parameter: TSESTree.Identifier) =>
    readsOf(analysis, parameter).some((read) => changesThrough(analysis, read).length > 0),
  () => true,
);

/** Whether the fill always runs, and before anything else is done with the buffer. */
export function isFilledFirst(analysis: Analysis, made: Node, { node }: Fill): boolean {
  const statementOf = (inner: Node): Node =>
    inner.parent && !/Statement$|Declaration$/.test(inner.type) ? statementOf(inner.parent) : inner;
  let filling = statementOf(node);
  const around = filling.parent?.type === AST.BlockStatement ? filling.parent.parent : filling.parent;
  if (around?.type === AST.ForStatement && node.type === AST.AssignmentExpression) filling = around;
  const isPassedEarlier = ({ parent, range }: Node): boolean =>
    parent?.type === AST.CallExpression && range[1] < filling.range[0] && !makesView(parent);
  const isInTry = filling.parent?.parent?.type === AST.TryStatement;
  return (isInTry || filling.parent === statementOf(made).parent) && !usesOf(analysis, made).some(isPassedEarlier);
}
