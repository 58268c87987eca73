import { Buffer } from "node:buffer";
import { AST, methodCallOf, type CallNode, type Node } from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { elementsOf, unchangedValueOf } from "../calls/invocation.js";
import { isNamedAsText } from "../name-guesses.js";
import { definitionOf, originOf } from "../origins/origin-of.js";
import { armsOf, globalName } from "../origins/origin.js";
import { isTakenForText } from "../text/plain-text.js";
import { joinTexts, type Texts } from "../text/text-value.js";
import { constantStringOf, textsOf } from "../text/texts-of.js";
import { numberOf } from "../types/constant-number.js";
import { isString, typeOf } from "../types/type-of.js";
import { isAlways } from "../types/value-type.js";
import { bytesOfAllocation } from "./allocations.js";
import { changesTo } from "./buffer-writes.js";
import { constantBytes, encodeTexts, knownBytes, unknownBytes, type Encoding } from "./byte-text.js";
import { bytesOf, withoutLastNul, type Bytes } from "./bytes-of.js";
import { measureOf } from "./measures.js";

const ENCODINGS: readonly (readonly [RegExp, Encoding])[] = [
  [/^utf-?8$/i, "utf8"],
  [/^(latin1|binary|ascii)$/i, "latin1"],
  [/^(utf-?16le|ucs-?2)$/i, "utf16le"],
];
const BYTE_ARRAY = /^(Buffer|ArrayBuffer|Uint8Array|Int8Array|Uint8ClampedArray)(?:\.(from|of|concat|alloc\w*))?$/;

export function bytesOfBuiltIn(analysis: Analysis, call: CallNode): Bytes | undefined {
  // typeof TextEncoder === "undefined" ? standIn : new TextEncoder()
  const name = armsOf(originOf(analysis, call.callee)).map(globalName).find(Boolean) ?? "";
  const [first, second] = call.arguments;
  if (!first) return undefined;
  if (name === "TextEncoder().encode") {
    return { maker: call, from: first, texts: encodeTexts(textsOf(analysis, first), "utf8") };
  }

  const [, type, method = "from"] = BYTE_ARRAY.exec(name) ?? [];
  if (!type) return undefined;
  const unknown = { maker: call, texts: unknownBytes(call) };
  const allocated = (isZeroed: boolean): Bytes =>
    bytesOfAllocation(analysis, { maker: call, size: first, isZeroed, changes: changesTo(analysis, call) });
  if (type === "ArrayBuffer") return call.type === AST.NewExpression ? allocated(true) : undefined;
  if (method === "of") return { maker: call, from: call, texts: textsOfByteList(analysis, call, call.arguments) };
  if (method === "concat") {
    const { items, spread } = elementsOf(analysis, first);
    const parts = items.map(
      ({ node, element }) => (element ? undefined : bytesOf(analysis, node)?.texts) ?? unknownBytes(node),
    );
    return spread || second ? unknown : { maker: call, texts: joinTexts(call, parts) };
  }
  if (method.startsWith("alloc")) {
    const isZeroed = method === "alloc" && (!second || numberOf(analysis, second) === 0);
    return allocated(isZeroed);
  }

  const list = unchangedValueOf(analysis, first);
  if (list.type === AST.ArrayExpression) {
    return second ? unknown : { maker: call, from: list, texts: textsOfByteList(analysis, list, list.elements) };
  }
  const copied = second ? undefined : bytesOf(analysis, first);
  if (copied) return { maker: call, texts: copied.texts, isGuess: copied.isGuess };
  if (type !== "Buffer") {
    const isSize =
      call.type === AST.NewExpression &&
      !second &&
      (isAlways(typeOf(analysis, first), ["number"]) ||
        measureOf(analysis, first) !== undefined ||
        definitionOf(analysis, first).type === AST.BinaryExpression);
    return isSize ? allocated(true) : unknown;
  }
  const isText = second ? constantStringOf(analysis, second) !== undefined : isTakenForText(analysis, first);
  const texts = isText ? encodeAs(analysis, first, second ? constantStringOf(analysis, second) : "utf8") : undefined;
  const isGuess = second
    ? /^(latin1|binary)$/i.test(constantStringOf(analysis, second) ?? "")
    : !isString(analysis, first) && !isNamedAsText(first);
  return texts
    ? {
        maker: call,
        from: texts.branches[0]?.segments[0]?.kind === "constant" && second ? undefined : first,
        texts,
        isGuess,
      }
    : unknown;
}

export function encodeAs(analysis: Analysis, text: Node, name = ""): Texts | undefined {
  const digits = /^(hex|base64(url)?)$/.test(name) ? constantStringOf(analysis, text) : undefined;
  if (digits !== undefined) return knownBytes(text, Buffer.from(digits, name as BufferEncoding).toString("latin1"));
  const encoding = ENCODINGS.find(([pattern]) => pattern.test(name))?.[1];
  return encoding && encodeTexts(textsOf(analysis, text), encoding);
}

function textsOfByteList(analysis: Analysis, list: Node, elements: readonly (Node | null)[]): Texts {
  const parts = elements.map((element) => {
    if (element?.type === AST.SpreadElement) return bytesOf(analysis, element.argument)?.texts ?? unknownBytes(element);
    const value = element ? numberOf(analysis, element) : 0;
    return value === undefined ? unknownBytes(list) : knownBytes(element ?? list, String.fromCharCode(value & 0xff));
  });
  return joinTexts(list, parts);
}

export function bytesOfSlice(analysis: Analysis, call: CallNode): Bytes | undefined {
  const method = methodCallOf(call);
  const whole = method && /^(subarray|slice)$/.test(method.name) ? bytesOf(analysis, method.object) : undefined;
  if (!whole) return undefined;
  const [start, end] = call.arguments.map((argument) => numberOf(analysis, argument) ?? NaN);
  const values = constantBytes(whole.texts);
  if (values !== undefined && !Number.isNaN((start ?? 0) + (end ?? 0))) {
    return { maker: call, texts: knownBytes(call, values.slice(start, end)) };
  }
  if (start === 0 && end === -1 && !whole.buffer) return { maker: call, texts: withoutLastNul(whole.texts) };
  return { maker: call, texts: call.arguments.length === 0 ? whole.texts : unknownBytes(call) };
}
