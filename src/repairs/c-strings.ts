import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import { bytesOf, type Bytes } from "../analysis/bytes/bytes-of.js";
import { isSameValue } from "../analysis/bytes/identity.js";
import { isLengthRead } from "../analysis/bytes/length-reads.js";
import { measureOf, type Measure } from "../analysis/bytes/measures.js";
import { definitionOf } from "../analysis/origins/origin-of.js";
import { isTakenForText } from "../analysis/text/plain-text.js";
import { typeOf } from "../analysis/types/type-of.js";
import { isAlways } from "../analysis/types/value-type.js";
import type { NulTest } from "../c-string/guards.js";
import type { Unterminated } from "../c-string/terminator/at-calls.js";
import { STRINGS } from "../dialects/kinds.js";
import {
  AST,
  isCall,
  isConcatenation,
  isStringLiteral,
  lastNameOf,
  methodCallOf,
  rootOf,
  unwrap,
  type Node,
} from "../syntax/ast.js";
import { appendTo, insertAt, isTight, quoteNear, type Edit, type Repair } from "./repair.js";

function nulLiteral(analysis: Analysis, near: Node): string {
  const quote = quoteNear(analysis, near);
  return `${quote}\\0${quote}`;
}

/** Bytes that are made in the call have no other reader, so ending them changes nothing else. */
export function addTerminator(
  analysis: Analysis,
  { node, bytes, isCertain, use }: Unterminated,
): { fix?: Repair; suggest: Repair[] } {
  const repair = (edits: Edit[]): Repair => ({ messageId: "addTerminator", edits });
  // Only the place where they are made can add to bytes that are passed by address.
  const isByAddress =
    bytes?.isForeign ?? bytes?.isPointer ?? definitionOf(analysis, node).type === AST.ConditionalExpression;
  if (isByAddress) return { suggest: endWhereEncoded(analysis, bytes) };
  const from = bytes?.maker === node && (bytes.from === node || bytes.from?.parent === node) ? bytes.from : undefined;
  if (from && isCall(node)) {
    const list = from.type === AST.ArrayExpression ? from.elements : from === node ? node.arguments : undefined;
    const last = list?.at(-1);
    const edits = list
      ? [last ? insertAt(last.range[1], ", 0") : insertAt(from.range[0] + 1, "0")]
      : withNul(analysis, from);
    // `Buffer.from` also takes bytes, and `encode` takes undefined; `+` would turn either into other text.
    const type = typeOf(analysis, from);
    const isText = type ? isAlways(type, STRINGS) : lastNameOf(node.callee) === "encode" || node.arguments.length > 1;
    const isPlainList =
      list !== undefined && !/^\s*\)/.test(analysis.source.text.slice(last?.range[1], from.range[1] - 1));
    return isCertain && (isPlainList || (!list && isText))
      ? { fix: repair(edits), suggest: [] }
      : { suggest: list && !isPlainList ? [] : [repair(edits)] };
  }
  // C would write into a copy, or hold the address of one that is gone. So bytes with a name are ended where they are made.
  const mayBeCopied = !use.isStored && (use.isReadOnly === true || isCall(node));
  if (!mayBeCopied) return { suggest: isLengthRead(analysis, node) ? [] : endWhereEncoded(analysis, bytes) };
  const [open, close] = namesUsed(analysis).has("Buffer")
    ? ["Buffer.concat([", ", Buffer.alloc(1)])"]
    : ["new Uint8Array([...", ", 0])"];
  return { suggest: [repair([insertAt(node.range[0], open), insertAt(node.range[1], close)])] };
}

export function endWhereEncoded(analysis: Analysis, bytes: Bytes | undefined): Repair[] {
  const { from, buffer } = bytes ?? {};
  // Memory that is sized by the text, and not by its bytes, would not grow with them.
  const size = buffer && measureOf(analysis, buffer.size);
  const grows = !buffer || (size !== undefined && (size.extra > 0 || bytesOf(analysis, size.of) !== undefined));
  const isText = from && grows && analysis.sourceOf(from) === analysis.source && isTakenForText(analysis, from);
  return isText ? [{ messageId: "addTerminator", edits: withNul(analysis, from) }] : [];
}

export function encodeText(analysis: Analysis, text: Node): Repair {
  return {
    messageId: "encodeText",
    edits: [insertAt(text.range[0], "Buffer.from("), ...withNul(analysis, text), insertAt(text.range[1], ")")],
  };
}

/** The names that the file calls, or calls methods of: what a repair can count on. */
const namesUsed = oncePerFile(
  ({ source }) => new Set(source.calls.flatMap(({ callee }) => [lastNameOf(callee), lastNameOf(rootOf(callee))])),
);

function withNul(analysis: Analysis, text: Node): Edit[] {
  const last = isConcatenation(text) ? text.right : text;
  if (isStringLiteral(last) || last.type === AST.TemplateLiteral) return [insertAt(last.range[1] - 1, "\\0")];
  const addition = ` + ${nulLiteral(analysis, text)}`;
  return isConcatenation(text) ? [insertAt(text.range[1], addition)] : appendTo(text, addition);
}

/** Asks that the first NUL be the last character. An empty text has -1 for both, so it is ruled out apart. */
export function exactGuard(analysis: Analysis, { node, subject, meansPresent }: NulTest): Repair {
  const negation = node.parent?.type === AST.UnaryExpression && node.parent.operator === "!" ? node.parent : undefined;
  const whole = negation ?? node;
  const text = analysis.source.textOf(subject);
  const [index, last] = [`${text}.indexOf(${nulLiteral(analysis, node)})`, `${text}.length - 1`];
  const test =
    meansPresent === !negation
      ? `${text}.length > 0 && ${index} === ${last}`
      : `${text}.length === 0 || ${index} !== ${last}`;
  const standsAlone = whole.parent?.type === AST.IfStatement || (whole.parent !== undefined && isCall(whole.parent));
  return { messageId: "exactGuard", edits: [{ range: whole.range, text: standsAlone ? test : `(${test})` }] };
}

/** Replaces `text.length` with the length of the text in UTF-8. */
export function countBytes(
  analysis: Analysis,
  { node, of }: Measure,
  call: Node | undefined,
  { bytes, lacksNul }: { bytes?: Node; lacksNul?: boolean },
): Repair | undefined {
  const { source } = analysis;
  if (analysis.sourceOf(node) !== source) return undefined;
  const text = isTight(of) ? source.textOf(of) : `(${source.textOf(of)})`;
  // Emscripten's runtime has its own count.
  const callee =
    call && isCall(call) && /^(stringToUTF8|_malloc)$/.test(lastNameOf(call.callee) ?? "") ? call : undefined;
  const receiver = callee && methodCallOf(callee)?.object;
  let code = namesUsed(analysis).has("Buffer")
    ? `Buffer.byteLength(${text})`
    : `new TextEncoder().encode(${text}).length`;
  if (callee && ["stringToUTF8", "lengthBytesUTF8"].some((name) => namesUsed(analysis).has(name))) {
    code = `${receiver ? `${source.textOf(receiver)}.` : ""}lengthBytesUTF8(${text})`;
  } else if (
    bytes &&
    unwrap(bytes).type === AST.Identifier &&
    node.parent === call &&
    isWholeEncoding(analysis, bytes, of)
  ) {
    code = `${source.textOf(bytes)}.length`;
  }
  if (lacksNul) {
    code =
      node.parent?.type === AST.BinaryExpression && !isConcatenation(node.parent) ? `(${code} + 1)` : `${code} + 1`;
  }
  return { messageId: "countBytes", data: { code }, edits: [{ range: node.range, text: code }] };
}

function isWholeEncoding(analysis: Analysis, bytes: Node, text: Node): boolean {
  const from = bytesOf(analysis, bytes)?.from;
  return from !== undefined && isSameValue(analysis, from, text);
}

export function addRoom(size: Node): Repair {
  return {
    messageId: "addRoom",
    edits: size.type === AST.Literal ? [insertAt(size.range[1], " + 1")] : appendTo(size, " + 1"),
  };
}
