// Text at a parameter that is only a pointer. Nothing says that C looks for a NUL there, but with no length it must.
import type { Analysis } from "../../analysis/analysis.js";
import { knownByteLength } from "../../analysis/bytes/byte-text.js";
import type { Bytes } from "../../analysis/bytes/bytes-of.js";
import { isLengthRead } from "../../analysis/bytes/length-reads.js";
import { isNamedAsFixedSize, isNamedAsMalloc } from "../../analysis/name-guesses.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { isKnown, type Text } from "../../analysis/text/text-value.js";
import { isConstant } from "../../analysis/text/texts-of.js";
import { numberOf } from "../../analysis/types/constant-number.js";
import { isCall, methodCallOf, type Node } from "../../syntax/ast.js";

/** `"RGBA"`; in capitals, `"SQLITE01"` too. */
const TAG = /^[^]{0,4}$|^[^a-z]{0,8}$/;
const KEY_SIZES = [16, 24, 32, 64];

/** Whether these are the bytes of some text whose length C has no way to know. */
export function isTextOfUntoldLength(analysis: Analysis, node: Node, bytes: Bytes): boolean {
  const { texts, buffer, isForeign, isGuess } = bytes;
  // Bytes from a list or from hex are held as constant Latin-1.
  const isEncoded = ({ segments }: Text): boolean =>
    segments.every(({ encoding, kind }) => encoding === "utf8" || (encoding === "latin1" && kind !== "constant"));
  const isSized =
    buffer !== undefined &&
    (numberOf(analysis, buffer.size) !== undefined || (isForeign === true && !isNamedAsMalloc(buffer.maker.callee)));
  return (
    !isGuess &&
    !isSized &&
    texts.branches.every(isEncoded) &&
    !texts.branches.every((text) => hasFixedSize(analysis, text)) &&
    !isLengthRead(analysis, node)
  );
}

function hasFixedSize(analysis: Analysis, text: Text): boolean {
  if (isConstant(text)) {
    return (
      TAG.test(text.value) ||
      isBlank(text) ||
      (/^\w+$/.test(text.value) && KEY_SIZES.includes(knownByteLength(text.segments)))
    );
  }
  return text.segments.every((segment) => isKnown(segment) || isCutToSize(analysis, segment.node));
}

/** `" ".repeat(256)`: room for C to write in. */
export function isBlank({ value }: Text): boolean {
  return value.length > 1 && value.replaceAll(value.charAt(0), "") === "" && /^[ 0.*_?x#-]/.test(value);
}

/** `name.padEnd(32)`, `name.slice(0, 8).toUpperCase()`, `hash.digest("hex")` */
function isCutToSize(analysis: Analysis, text: Node): boolean {
  const definition = definitionOf(analysis, text);
  if (isNamedAsFixedSize(text) || isNamedAsFixedSize(isCall(definition) ? definition.callee : definition)) return true;
  const method = methodCallOf(definition);
  if (!method) return false;
  const [, end] = method.call.arguments;
  if (/^(pad(Start|End)|repeat|charAt|at)$/.test(method.name)) return true;
  if (/^(slice|substring|substr)$/.test(method.name) && end && (numberOf(analysis, end) ?? -1) > 0) return true;
  return /^to(Upper|Lower)Case$/.test(method.name) && isCutToSize(analysis, method.object);
}
