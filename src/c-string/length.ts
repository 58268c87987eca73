import type { Analysis } from "../analysis/analysis.js";
import { constantBytes, encodeTexts } from "../analysis/bytes/byte-text.js";
import { bytesOf, withoutPointer } from "../analysis/bytes/bytes-of.js";
import { isSameValue, measureOf, type Measure } from "../analysis/bytes/measures.js";
import { compareSize, type SizeComparison } from "../analysis/bytes/size-comparison.js";
import { readsOf } from "../analysis/origins/variables.js";
import { isTakenForText } from "../analysis/text/plain-text.js";
import type { Texts } from "../analysis/text/text-value.js";
import { textsOf } from "../analysis/text/texts-of.js";
import { numberOf } from "../analysis/types/constant-number.js";
import type { ForeignCall } from "../ffi/foreign-call.js";
import type { KnownBuffer } from "../ffi/known-functions.js";
import { AST, enclosingFunction, isCall, lastNameOf, type Node } from "../syntax/ast.js";
import type { Crossings } from "./crossings.js";
import { pairsOf, type Pair } from "./length-pairs.js";

export type LengthFault = { readonly node: Node } & (
  | { readonly kind: "units"; readonly measure: Measure; readonly bytes?: Node }
  | { readonly kind: "no-room"; readonly isOneShort: boolean }
  | { readonly kind: "past-end"; readonly over: number; readonly access: KnownBuffer["access"] }
);

export function lengthFaults(analysis: Analysis, { calls, strings }: Crossings): LengthFault[] {
  const buffers = [
    ...calls.flatMap(({ node: result, args }) => [result, ...args.items.map(({ node }) => node)]),
    ...strings.map(({ argument }) => argument),
  ];
  const faults = [
    ...calls.flatMap(
      (call) =>
        limitFault(analysis, call) ?? pairsOf(analysis, call).flatMap((pair) => pairFault(analysis, pair) ?? []),
    ),
    ...calls.flatMap((call) => copyFault(analysis, call) ?? []),
    ...buffers.flatMap((buffer) => allocationFault(analysis, buffer) ?? []),
  ];
  // One wrong count may size a buffer and then be passed with it.
  const causes = new Map<Node, LengthFault>();
  for (const fault of faults) {
    const cause = measureOf(analysis, fault.node)?.node ?? fault.node;
    if (!causes.has(cause) && analysis.sourceOf(fault.node) === analysis.source) causes.set(cause, fault);
  }
  return [...causes.values()];
}

function asUtf8(analysis: Analysis, text: Node): Texts {
  return encodeTexts(textsOf(analysis, text), "utf8");
}

/** The UTF-8 of the text that `length` measures, if the same function encodes it or hands it to a helper that does. */
function encodedNearby(analysis: Analysis, length: Node): Texts | undefined {
  const text = measureOf(analysis, length)?.of;
  const isEncoded = (read: Node): boolean => {
    const call = read.parent;
    if (!call || !isCall(call) || enclosingFunction(call) !== enclosingFunction(length)) return false;
    const bytes = bytesOf(analysis, call);
    const isUtf8 = (bytes?.buffer?.content ?? bytes?.texts)?.branches[0]?.segments.some(
      ({ encoding }) => encoding === "utf8",
    );
    return isUtf8 ?? /^(encodeInto|stringToUTF8)$/.test(lastNameOf(call.callee) ?? "");
  };
  return text?.type === AST.Identifier && !bytesOf(analysis, text) && readsOf(analysis, text).some(isEncoded)
    ? asUtf8(analysis, text)
    : undefined;
}

function unitsFault(node: Node, fit: SizeComparison | undefined, bytes?: Node): LengthFault | undefined {
  return fit?.countsUnits && fit.measure ? { kind: "units", node, measure: fit.measure, bytes } : undefined;
}

function pairFault(analysis: Analysis, pair: Pair): LengthFault | undefined {
  const { length, access } = pair;
  const data = withoutPointer(analysis, pair.data);
  const bytes = bytesOf(analysis, data);
  const isText = !bytes && pair.takesText && isTakenForText(analysis, data);
  const content = bytes?.buffer?.content ?? bytes?.texts ?? (isText ? asUtf8(analysis, data) : undefined);
  const copied =
    pair.isWebAssembly && !isText && (!bytes || bytes.isForeign) ? encodedNearby(analysis, length) : undefined;
  if (copied) return unitsFault(length, compareSize(analysis, length, copied));
  const units =
    content && access !== "writes"
      ? unitsFault(
          length,
          compareSize(analysis, length, content),
          bytes?.isForeign || bytes?.buffer || isText ? undefined : data,
        )
      : undefined;
  if (units || !access) return units;

  const values = content && !bytes?.buffer ? constantBytes(content)?.concat(isText ? "\0" : "") : undefined;
  if (access === "reads-to-nul" && (values?.includes("\0") ?? true)) return undefined;
  const over = overrun(analysis, pair, data, bytes?.buffer ? numberOf(analysis, bytes.buffer.size) : values?.length);
  return over !== undefined && over > 0 && !(isText && values === undefined)
    ? { kind: "past-end", node: length, over, access }
    : undefined;
}

function overrun(
  analysis: Analysis,
  { length, times }: Pair,
  data: Node,
  size: number | undefined,
): number | undefined {
  const [count, factor] = [numberOf(analysis, length), times ? numberOf(analysis, times) : 1];
  if (count !== undefined && factor !== undefined && size !== undefined) return count * factor - size;
  const measure = measureOf(analysis, length);
  const isOwnLength =
    measure?.factor === 1 &&
    isSameValue(analysis, measure.of, data) &&
    bytesOf(analysis, data)?.isForeign === undefined;
  return isOwnLength && bytesOf(analysis, data) ? measure.extra : undefined;
}

function roomFault(analysis: Analysis, size: Node, content: Texts, needsNul: boolean): LengthFault | undefined {
  const fit = compareSize(analysis, size, content);
  return (
    unitsFault(size, fit) ??
    (needsNul && fit && fit.spare < 1 ? { kind: "no-room", node: size, isOneShort: fit.spare === 0 } : undefined)
  );
}

/** The last argument of Emscripten's `stringToUTF8` counts the NUL, and the text is cut to fit it. */
function limitFault(analysis: Analysis, { name, known, args }: ForeignCall): LengthFault | undefined {
  const [text, , limit] = known && name === "stringToUTF8" ? args.items : [];
  const fault = text && limit && roomFault(analysis, limit.node, asUtf8(analysis, text.node), true);
  // A constant limit that falls well short is there to cut the text.
  return fault?.kind === "no-room" && !fault.isOneShort && !measureOf(analysis, fault.node) ? undefined : fault;
}

function copyFault(analysis: Analysis, { known, args }: ForeignCall): LengthFault | undefined {
  const [from, to] = known?.copies ? [args.items[known.copies.from], args.items[known.copies.to]] : [];
  const size = to && bytesOf(analysis, to.node)?.buffer?.size;
  return (
    from && size && roomFault(analysis, size, bytesOf(analysis, from.node)?.texts ?? asUtf8(analysis, from.node), true)
  );
}

function allocationFault(analysis: Analysis, argument: Node): LengthFault | undefined {
  const bytes = bytesOf(analysis, argument);
  const { size, content, terminates } = bytes?.buffer ?? {};
  if (!size || !content) return undefined;
  const addsNul = terminates === true && measureOf(analysis, size) !== undefined;
  return roomFault(
    analysis,
    size,
    content,
    addsNul ||
      (bytes?.isForeign === true && content.branches.every(({ value }) => value.endsWith("\0")) && !terminates),
  );
}
