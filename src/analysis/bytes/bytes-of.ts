import { AST, isCall, isNullish, unwrap, type CallNode, type FunctionNode, type Node } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { helperResultOf } from "../calls/helper-result.js";
import { isNamedAsAllocator } from "../name-guesses.js";
import { definitionOf, originOf } from "../origins/origin-of.js";
import { fillUnknownText, oneOfTexts, textOf, type Texts } from "../text/text-value.js";
import { textsOf } from "../text/texts-of.js";
import { isString } from "../types/type-of.js";
import { bytesAtPointer, type Allocation } from "./allocations.js";
import { changesTo } from "./buffer-writes.js";
import { bytesOfBuiltIn, bytesOfSlice } from "./byte-arrays.js";
import { encodeTexts, unknownBytes } from "./byte-text.js";
import { makerOf } from "./identity.js";

/** What is known of an array of bytes, or of the memory that a pointer leads to. */
export interface Bytes {
  readonly texts: Texts;
  /** The expression that makes them. */
  readonly maker: Node;
  /** The text, when they are just its encoding; or the list, when they are written out. */
  readonly from?: Node;
  /** Set when they are allocated first and filled after. */
  readonly buffer?: Allocation & { readonly content?: Texts };
  /** The project's own functions that they were returned through, outermost first. */
  readonly helpers?: readonly FunctionNode[];
  /** Nothing shows that what is encoded is text: `Buffer.from(key)` may as well copy bytes, and Latin-1 may hold any. */
  readonly isGuess?: boolean;
  /** Set when they are C's or WebAssembly's memory, not JavaScript's. */
  readonly isForeign?: true;
  /** Set when the value is the address of JavaScript's bytes. */
  readonly isPointer?: true;
}

const POINTER_TO = /^(bun:ffi\.ptr|global\.Deno\.UnsafePointer\.of|koffi\.(as|address)|ffi\.getRawPointer)$/;

/** The bytes behind an FFI's `ptr(bytes)`, or the expression itself. */
export function withoutPointer(analysis: Analysis, expression: Node): Node {
  const node = unwrap(expression);
  const callee = isCall(node) ? originOf(analysis, node.callee) : undefined;
  if (!isCall(node) || callee?.kind !== "external" || !POINTER_TO.test(callee.module + callee.path)) return node;
  const [bytes, offset] = node.arguments;
  return bytes && (!offset || callee.module === "koffi") ? unwrap(bytes) : node;
}

export const bytesOf: (analysis: Analysis, node: Node) => Bytes | undefined = memoized(
  (analysis, expression: Node) => {
    const node = makerOf(analysis, expression);
    return node === expression ? bytesMadeBy(analysis, node) : bytesOf(analysis, node);
  },
  () => undefined,
);

/** What C reads when the argument is bytes or text. */
export function contentsOf(analysis: Analysis, argument: Node): Texts {
  return bytesOf(analysis, argument)?.texts ?? textsOf(analysis, argument);
}

function bytesMadeBy(analysis: Analysis, node: Node): Bytes | undefined {
  if (node.type === AST.ConditionalExpression) return bytesOfEither(analysis, node, [node.consequent, node.alternate]);
  if (node.type === AST.LogicalExpression && node.operator === "&&") return bytesOf(analysis, node.right);
  if (!isCall(node)) return undefined;
  const pointee = withoutPointer(analysis, node);
  if (pointee !== node) {
    const pointed = bytesOf(analysis, pointee);
    return pointed && { ...pointed, isPointer: true };
  }
  const bytes = bytesOfBuiltIn(analysis, node) ?? bytesOfSlice(analysis, node) ?? bytesFromHelper(analysis, node);
  // const alloc = (size) => Module._malloc(size);
  if (!bytes || (bytes.isForeign && bytes.buffer && !bytes.buffer.content && isNamedAsAllocator(node.callee))) {
    return bytesAtPointer(analysis, node);
  }
  const isChanged = !(bytes.buffer && bytes.maker === node) && changesTo(analysis, node).length > 0;
  return isChanged ? { maker: node, texts: unknownBytes(node) } : bytes;
}

/** A `null` is no bytes at all: `name ? cstr(name) : null`. */
function bytesOfEither(analysis: Analysis, node: Node, arms: readonly Node[]): Bytes | undefined {
  const all = arms.filter((arm) => !isNullish(unwrap(arm))).map((arm) => bytesOf(analysis, arm));
  if (all.length === 1 || !all.some(Boolean)) return all[0];
  return {
    maker: node,
    texts: oneOfTexts(
      node,
      all.map((bytes) => bytes?.texts ?? unknownBytes(node)),
    ),
    helpers: all.flatMap((bytes) => bytes?.helpers ?? []),
    isGuess: all.some((bytes) => bytes?.isGuess),
  };
}

export function withoutLastNul(texts: Texts): Texts {
  const branches = texts.branches.map(({ segments }) => {
    const last = segments.findLastIndex(({ text }) => text);
    return textOf(
      segments.map((segment, index) =>
        index === last ? { ...segment, text: segment.text.replace(/\0$/, "") } : segment,
      ),
    );
  });
  return { ...texts, branches };
}

function bytesFromHelper(analysis: Analysis, call: CallNode): Bytes | undefined {
  const helper = helperResultOf(analysis, call);
  const pointee = helper && withoutPointer(analysis, helper.returned);
  // const addressOf = (bytes) => Deno.UnsafePointer.of(bytes);
  const passed =
    pointee && pointee !== unwrap(helper.returned) ? helper.passed.get(definitionOf(analysis, pointee)) : undefined;
  const pointed = passed && bytesOf(analysis, passed);
  if (pointed) return { ...pointed, isPointer: true };
  const result = helper && bytesOf(analysis, helper.returned);
  if (!helper || !result) return undefined;
  const texts = fillUnknownText(call, result.texts, ({ node, encoding }) => {
    const argument = helper.passed.get(definitionOf(analysis, node));
    return (
      argument && (encoding ? encodeTexts(textsOf(analysis, argument), encoding) : bytesOf(analysis, argument)?.texts)
    );
  });
  const isGuess = result.isGuess && !call.arguments.some((argument) => isString(analysis, argument));
  return { ...result, from: undefined, texts, isGuess, helpers: [helper.fn, ...(result.helpers ?? [])] };
}
