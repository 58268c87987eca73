import { Buffer } from "node:buffer";

import { memoized, type Analysis } from "./analysis.js";
import { AST, enclosingFunction, isCall, lastNameOf, methodCallOf, unwrap, type CallNode, type Node } from "./ast.js";
import { constantBytes, encoded, knownBytes, unknownBytes, type Encoding } from "./byte-text.js";
import { isFilledFirst, hasZeroStore, changesAt, changesTo, type Change, type Fill } from "./fills.js";
import { fitOf } from "./fit.js";
import { inlined } from "./inlined.js";
import { elementsOf, unchangedValueOf } from "./invocation.js";
import { numberOf } from "./number.js";
import { globalName } from "./origin.js";
import { isTakenForText } from "./plain-text.js";
import { definitionOf, originOf } from "./resolve.js";
import { constantStringOf, textsOf } from "./text.js";
import { either, joined, substituted, textOf, type Texts } from "./text-value.js";
import { typeOf } from "./type-of.js";
import { isAlways } from "./value-type.js";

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

const ENCODINGS: readonly (readonly [RegExp, Encoding])[] = [
  [/^utf-?8$/i, "utf8"],
  [/^(latin1|binary|ascii)$/i, "latin1"],
  [/^(utf-?16le|ucs-?2)$/i, "utf16le"],
];
const BYTE_ARRAY = /^(Buffer|Uint8Array|Int8Array|Uint8ClampedArray)(?:\.(\w+))?$/;
const POINTER_TO = /^(bun:ffi\.ptr|global\.Deno\.UnsafePointer\.of|koffi\.as)$/;
const WRITES_ZERO = /\]\s*=\s*0\b|fill\(0|(set|write)U?[iI]nt8\(|setValue\(|calloc|memset/;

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
    return node === expression ? madeBy(analysis, node) : bytesOf(analysis, node);
  },
  () => undefined,
);

function madeBy(analysis: Analysis, node: Node): Bytes | undefined {
  if (node.type === AST.ConditionalExpression) {
    const arms = [node.consequent, node.alternate].map((arm) => bytesOf(analysis, arm)?.texts);
    return arms.some(Boolean)
      ? {
          maker: node,
          texts: either(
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
  const bytes = builtIn(analysis, node) ?? sliced(analysis, node) ?? fromHelper(analysis, node);
  if (!bytes) return atPointer(analysis, node);
  const isChanged = !(bytes.buffer && bytes.maker === node) && changesTo(analysis, node).length > 0;
  return isChanged ? { maker: node, texts: unknownBytes(node) } : bytes;
}

function builtIn(analysis: Analysis, call: CallNode): Bytes | undefined {
  const name = globalName(originOf(analysis, call.callee)) ?? "";
  const [first, second] = call.arguments;
  if (!first) return undefined;
  if (name === "TextEncoder().encode")
    return { maker: call, from: first, texts: encoded(textsOf(analysis, first), "utf8") };

  const [, type, method = "from"] = BYTE_ARRAY.exec(name) ?? [];
  if (!type) return undefined;
  const unknown = { maker: call, texts: unknownBytes(call) };
  if (method === "of") return { maker: call, from: call, texts: listed(analysis, call, call.arguments) };
  if (method === "concat") {
    const { items, spread } = elementsOf(analysis, first);
    const parts = items.map(
      ({ node, element }) => (element ? undefined : bytesOf(analysis, node)?.texts) ?? unknownBytes(node),
    );
    return spread || second ? unknown : { maker: call, texts: joined(call, parts) };
  }
  if (method.startsWith("alloc")) {
    const isZeroed = method === "alloc" && (!second || numberOf(analysis, second) === 0);
    return allocated(analysis, call, first, changesTo(analysis, call), isZeroed);
  }

  const list = unchangedValueOf(analysis, first);
  if (list.type === AST.ArrayExpression)
    return second ? unknown : { maker: call, from: list, texts: listed(analysis, list, list.elements) };
  const copied = second ? undefined : bytesOf(analysis, first);
  if (copied) return { maker: call, texts: copied.texts };
  if (type !== "Buffer") {
    const isSize =
      call.type === AST.NewExpression &&
      !second &&
      (isAlways(typeOf(analysis, first), ["number"]) ||
        /length|\+/i.test(analysis.sourceOf(first).textOf(definitionOf(analysis, first))));
    return isSize ? allocated(analysis, call, first, changesTo(analysis, call), true) : unknown;
  }
  const isText = second ? constantStringOf(analysis, second) !== undefined : isTakenForText(analysis, first);
  const texts = isText ? encodedAs(analysis, first, second ? constantStringOf(analysis, second) : "utf8") : undefined;
  return texts
    ? { maker: call, from: texts.branches[0]?.segments[0]?.kind === "constant" && second ? undefined : first, texts }
    : unknown;
}

function encodedAs(analysis: Analysis, text: Node, name = ""): Texts | undefined {
  const digits = /^(hex|base64(url)?)$/.test(name) ? constantStringOf(analysis, text) : undefined;
  if (digits !== undefined) return knownBytes(text, Buffer.from(digits, name as BufferEncoding).toString("latin1"));
  const encoding = ENCODINGS.find(([pattern]) => pattern.test(name))?.[1];
  return encoding && encoded(textsOf(analysis, text), encoding);
}

function listed(analysis: Analysis, list: Node, elements: readonly (Node | null)[]): Texts {
  const parts = elements.map((element) => {
    if (element?.type === AST.SpreadElement) return bytesOf(analysis, element.argument)?.texts ?? unknownBytes(element);
    const value = element ? numberOf(analysis, element) : 0;
    return value === undefined ? unknownBytes(list) : knownBytes(element ?? list, String.fromCharCode(value & 0xff));
  });
  return joined(list, parts);
}

function contentOf(analysis: Analysis, { content, encoding }: Fill): Texts | undefined {
  return (
    bytesOf(analysis, content)?.texts ?? (encoding === undefined ? undefined : encodedAs(analysis, content, encoding))
  );
}

function allocated(analysis: Analysis, maker: Node, size: Node, changes: readonly Change[], isZeroed: boolean): Bytes {
  const [fill, otherFill] = changes.filter((change) => change !== "other");
  const content = fill && !otherFill ? contentOf(analysis, fill) : undefined;
  const buffer = { size, content, terminates: fill?.terminates };
  const nul = knownBytes(maker, "\0");
  // One with no name can only be padding; any other may be filled by C.
  const isPadding =
    isZeroed &&
    changes.length === 0 &&
    (maker.parent?.type === AST.ArrayExpression || maker.parent?.type === AST.SpreadElement);
  if (isPadding && (numberOf(analysis, size) ?? 0) > 0)
    return { maker, buffer, texts: numberOf(analysis, size) === 1 ? nul : joined(maker, [unknownBytes(maker), nul]) };
  if (!content || changes.length > 1 || (fill && !isFilledFirst(analysis, maker, fill)))
    return { maker, buffer, texts: unknownBytes(maker) };

  const fit = fitOf(analysis, size, content);
  if (fill?.terminates) return { maker, buffer, texts: joined(maker, [content, nul]) };
  if (!fit || fit.countsUnits || (fit.spare > 0 && !isZeroed))
    return { maker, buffer, texts: joined(maker, [content, unknownBytes(maker)]) };
  return { maker, buffer, texts: fit.spare > 0 ? joined(maker, [content, nul]) : withoutLastNul(content) };
}

function withoutLastNul(texts: Texts): Texts {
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

function atPointer(analysis: Analysis, call: CallNode): Bytes | undefined {
  const name = lastNameOf(call.callee) ?? "";
  const [first] = call.arguments;
  if (first && /^(stringToNewUTF8|allocateUTF8|stringToUTF8OnStack)$/.test(name)) {
    return {
      maker: call,
      isForeign: true,
      texts: joined(call, [encoded(textsOf(analysis, first), "utf8"), knownBytes(call, "\0")]),
    };
  }
  const isEnded = hasZeroStore(analysis, call);
  const changes = changesAt(analysis, call).map((change): Change =>
    isEnded && change !== "other" ? { ...change, terminates: true } : change,
  );
  const isAllocator = first !== undefined && /alloc/i.test(name) && !/[ce]alloc/i.test(name);
  if (!isAllocator && changes.length === 0) return undefined;
  const scope = enclosingFunction(call) ?? analysis.sourceOf(call).program;
  const mayEndIt =
    !changes.some((change) => change !== "other" && change.terminates) &&
    WRITES_ZERO.test(analysis.sourceOf(call).textOf(scope));
  const bytes = allocated(
    analysis,
    call,
    isAllocator ? first : call,
    mayEndIt ? [...changes, "other"] : changes,
    false,
  );
  const [fill] = changes;
  return {
    ...bytes,
    isForeign: true,
    from: fill && fill !== "other" ? bytesOf(analysis, fill.content)?.from : undefined,
  };
}

function sliced(analysis: Analysis, call: CallNode): Bytes | undefined {
  const method = methodCallOf(call);
  const whole = method && /^(subarray|slice)$/.test(method.name) ? bytesOf(analysis, method.object) : undefined;
  if (!whole) return undefined;
  const [start, end] = call.arguments.map((argument) => numberOf(analysis, argument) ?? NaN);
  const values = constantBytes(whole.texts);
  if (values !== undefined && !Number.isNaN((start ?? 0) + (end ?? 0)))
    return { maker: call, texts: knownBytes(call, values.slice(start, end)) };
  if (start === 0 && end === -1 && !whole.buffer) return { maker: call, texts: withoutLastNul(whole.texts) };
  return { maker: call, texts: call.arguments.length === 0 ? whole.texts : unknownBytes(call) };
}

function fromHelper(analysis: Analysis, call: CallNode): Bytes | undefined {
  const helper = inlined(analysis, call);
  const result = helper && bytesOf(analysis, helper.returned);
  if (!helper || !result) return undefined;
  const texts = substituted(call, result.texts, ({ node, encoding }) => {
    const argument = helper.passed.get(definitionOf(analysis, node));
    return argument && (encoding ? encoded(textsOf(analysis, argument), encoding) : bytesOf(analysis, argument)?.texts);
  });
  return { ...result, from: undefined, texts };
}
