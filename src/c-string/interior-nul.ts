import { Buffer } from "node:buffer";
import type { Analysis } from "../analysis/analysis.js";
import { bytesOfSegment, hasNul } from "../analysis/bytes/byte-text.js";
import { bytesOf, contentsOf } from "../analysis/bytes/bytes-of.js";
import { isKnown, isUnknownText, type Text } from "../analysis/text/text-value.js";
import { foreignCallOf } from "../ffi/foreign-call.js";
import { isCall } from "../syntax/ast.js";
import { letsThrough, nulTestsOn, type NulTest } from "./guards.js";
import type { CStringUse } from "./uses.js";

export interface InteriorNul {
  readonly text: Text;
  /** Where in the text the character that holds the NUL is. */
  readonly offset: number;
  /** Its position in bytes, not counting run-time text before it. */
  readonly byte: number;
  readonly isAfterUnknown: boolean;
  /** What C reads. */
  readonly seen: string;
}

/** node:ffi throws for a JavaScript string with a NUL, even at its end. */
export function hasRefusedNul(analysis: Analysis, { refuses, argument }: CStringUse): boolean {
  if (refuses?.text !== "with-nul" || bytesOf(analysis, argument)) return false;
  const { branches, eachOccurs } = contentsOf(analysis, argument);
  return eachOccurs ? branches.some(hasNul) : branches.every(hasNul);
}

export function interiorNul(analysis: Analysis, use: CStringUse): InteriorNul | undefined {
  if (use.isBare) return undefined;
  const bytes = bytesOf(analysis, use.argument);
  // Text that another call has put into C's memory is reported there.
  if (bytes && isCall(bytes.maker) && foreignCallOf(analysis, { node: bytes.maker })?.known?.strings.length) {
    return undefined;
  }
  const { branches, eachOccurs } = contentsOf(analysis, use.argument);
  const found = branches.map((text) =>
    use.isByTypeOnly && isListOfStrings(text, !bytes && !use.isTextOnly)
      ? undefined
      : (wideText(text) ?? firstInterior(text)),
  );
  return eachOccurs || !found.includes(undefined) ? found.find(Boolean) : undefined;
}

/** Windows and others take several strings as one, with a second NUL after the last. The FFI adds one to text. */
function isListOfStrings({ value }: Text, isEndedByFfi: boolean): boolean {
  return value.endsWith(isEndedByFfi ? "\0" : "\0\0");
}

/** In UTF-16, each Latin letter has a zero for its second byte. */
function wideText(text: Text): InteriorNul | undefined {
  const first = text.segments.find((segment) => segment.text);
  return first?.encoding === "utf16le" && !isKnown(first)
    ? { text, offset: 0, byte: 1, isAfterUnknown: true, seen: "..." }
    : undefined;
}

function firstInterior(text: Text): InteriorNul | undefined {
  const index = text.segments.findIndex((segment) => isKnown(segment) && bytesOfSegment(segment).includes("\0"));
  const segment = text.segments[index];
  if (!segment) return undefined;
  const [before, after] = [text.segments.slice(0, index), text.segments.slice(index + 1)];
  const bytes = bytesOfSegment(segment);
  const at = bytes.indexOf("\0");
  // More NULs are only padding, and bytes that cannot be read may be too.
  const isCut =
    /[^\0]/.test(bytes.slice(at)) ||
    after.some((later) => (isKnown(later) ? /[^\0]/.test(later.text) : later.kind !== "unread"));
  if (!isCut) return undefined;

  const shown = [...before.map((part) => (isKnown(part) ? bytesOfSegment(part) : undefined)), bytes.slice(0, at)];
  const inSegment = segment.encoding === "utf16le" ? Math.floor(at / 2) : segment.text.indexOf("\0");
  return {
    text,
    offset: before.reduce((sum, part) => sum + part.text.length, 0) + Math.max(inSegment, 0),
    byte: shown.join("").length,
    isAfterUnknown: shown.includes(undefined),
    seen: Buffer.from(shown.map((part) => part ?? "...").join(""), "latin1").toString(),
  };
}

/** The check that a C string's text is held to, if all that it asks is that there be a NUL somewhere, or at the end. */
export function looseGuard(analysis: Analysis, use: CStringUse): NulTest | undefined {
  if (use.isBare) return undefined;
  for (const text of contentsOf(analysis, use.argument).branches) {
    const last = text.segments.findLast((segment) => segment.text);
    if (!last || !isUnknownText(last) || hasNul(text)) continue;
    const tests = nulTestsOn(analysis, last.node);
    const guard = tests.find((test) => letsThrough(test, last.node) === "with");
    if (guard && tests.every(({ meansPresent }) => meansPresent !== undefined)) return guard;
  }
  return undefined;
}
