import { AST, isCall, unwrap, type CallNode, type Node } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { helperResultOf } from "../calls/helper-result.js";
import { definitionOf, originOf } from "../origins/origin-of.js";
import { fillUnknownText, oneOfTexts, textOf, type Texts } from "../text/text-value.js";
import { textsOf } from "../text/texts-of.js";
import { bytesAtPointer } from "./allocations.js";
import { changesTo } from "./buffer-writes.js";
import { bytesOfBuiltIn, bytesOfSlice } from "./byte-arrays.js";
import { encodeTexts, unknownBytes } from "./byte-text.js";

/** What is known of an array of bytes, or of the memory that a pointer leads to. */
export interface Bytes {
  readonly texts: Texts;
  /** The expression that makes them. */
  readonly maker: Node;
  /** The text, when they are just its encoding; or the list, when they are written out. */
  readonly from?: Node;
  /** Set when they are allocated first and filled after. */
  readonly buffer?: { readonly size: Node; readonly content?: Texts; readonly terminates?: true };
  /** Set when they are C's or WebAssembly's memory, not JavaScript's. */
  readonly isForeign?: true;
  /** Set when the value is the address of JavaScript's bytes. */
  readonly isPointer?: true;
}

const POINTER_TO = /^(bun:ffi\.ptr|global\.Deno\.UnsafePointer\.of|koffi\.as)$/;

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
    const node = definitionOf(analysis, expression);
    return node === expression ? bytesMadeBy(analysis, node) : bytesOf(analysis, node);
  },
  () => undefined,
);

/** What C reads when the argument is bytes or text. */
export function contentsOf(analysis: Analysis, argument: Node): Texts {
  return bytesOf(analysis, argument)?.texts ?? textsOf(analysis, argument);
}

function bytesMadeBy(analysis: Analysis, node: Node): Bytes | undefined {
  if (node.type === AST.ConditionalExpression) {
    const arms = [node.consequent, node.alternate].map((arm) => bytesOf(analysis, arm)?.texts);
    return arms.some(Boolean)
      ? {
          maker: node,
          texts: oneOfTexts(
            node,
            arms.map((arm) => arm ?? unknownBytes(node)),
          ),
        }
      : undefined;
  }
  if (!isCall(node)) return undefined;
  const pointee = withoutPointer(analysis, node);
  if (pointee !== node) {
    const pointed = bytesOf(analysis, pointee);
    return pointed && { ...pointed, isPointer: true };
  }
  const bytes = bytesOfBuiltIn(analysis, node) ?? bytesOfSlice(analysis, node) ?? bytesFromHelper(analysis, node);
  if (!bytes) return bytesAtPointer(analysis, node);
  const isChanged = !(bytes.buffer && bytes.maker === node) && changesTo(analysis, node).length > 0;
  return isChanged ? { maker: node, texts: unknownBytes(node) } : bytes;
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
  const result = helper && bytesOf(analysis, helper.returned);
  if (!helper || !result) return undefined;
  const texts = fillUnknownText(call, result.texts, ({ node, encoding }) => {
    const argument = helper.passed.get(definitionOf(analysis, node));
    return (
      argument && (encoding ? encodeTexts(textsOf(analysis, argument), encoding) : bytesOf(analysis, argument)?.texts)
    );
  });
  return { ...result, from: undefined, texts };
}
