import type { Analysis } from "../../analysis/analysis.js";
import { fillsOf } from "../../analysis/bytes/allocations.js";
import { constantBytes } from "../../analysis/bytes/byte-text.js";
import { bytesOf, withoutPointer, type Bytes } from "../../analysis/bytes/bytes-of.js";
import { identityOf, isSameValue } from "../../analysis/bytes/identity.js";
import { measureOf } from "../../analysis/bytes/measures.js";
import { compareSize } from "../../analysis/bytes/size-comparison.js";
import { readsOf } from "../../analysis/origins/variables.js";
import { isTakenForText } from "../../analysis/text/plain-text.js";
import type { Texts } from "../../analysis/text/text-value.js";
import { numberOf } from "../../analysis/types/constant-number.js";
import type { ForeignCall } from "../../ffi/foreign-call.js";
import { AST, enclosingFunction, isCall, lastNameOf, methodCallOf, type Node } from "../../syntax/ast.js";
import type { Crossings } from "../crossings.js";
import { callsOfEncodeInto, filledAllocationsOf } from "../helpers.js";
import { pairsOf, type Pair } from "./pairs.js";
import { allocationFault, asUtf8, placeOfSize, roomFault, unitsFault, viewFault, type LengthFault } from "./room.js";

export function lengthFaults(analysis: Analysis, { calls, strings }: Crossings): LengthFault[] {
  const passed = [
    ...calls.flatMap(({ node: result, args }) => [result, ...args.items.map(({ node }) => node)]),
    ...strings.map(({ argument }) => argument),
  ].flatMap((node) => bytesOf(analysis, node) ?? []);
  const allocations = new Map(
    [...passed, ...filledAllocationsOf(analysis).filter((bytes) => isForC(analysis, bytes))].map((bytes) => [
      bytes.maker,
      bytes,
    ]),
  );
  const faults = [
    ...calls.flatMap(
      (call) =>
        limitFault(analysis, call) ??
        pairsOf(analysis, call).flatMap((pair) => pairFault(analysis, pair, call.name) ?? []),
    ),
    ...calls.flatMap((call) => copyFault(analysis, call) ?? []),
    ...[...allocations.values()].flatMap(
      ({ buffer, isForeign = false }) => (buffer && allocationFault(analysis, buffer, isForeign)) ?? [],
    ),
  ];
  // One wrong count may size a buffer and then be passed with it, or size a view of it.
  const miscounted = new Set(
    faults.flatMap((fault) => (fault.kind === "units" ? [identityOf(analysis, fault.measure.of)] : [])),
  );
  for (const fault of callsOfEncodeInto(analysis).map((call) => viewFault(analysis, call))) {
    if (fault?.kind === "units" && !miscounted.has(identityOf(analysis, fault.measure.of))) faults.push(fault);
  }
  const causes = new Map<Node, LengthFault>();
  for (const fault of faults) {
    const cause = measureOf(analysis, fault.node)?.node ?? fault.node;
    if (!causes.has(cause) && analysis.sourceOf(fault.node) === analysis.source) causes.set(cause, fault);
  }
  return [...causes.values()];
}

/** `Buffer.alloc(word.length).write(word)` is how protocols write their ASCII. With a byte to spare, it is a C string. */
function isForC(analysis: Analysis, { buffer, isForeign }: Bytes): boolean {
  if (!buffer || isForeign) return true;
  const isWritten = fillsOf(buffer).every(({ node }) => /^(write|copy)$/.test(methodCallOf(node)?.name ?? ""));
  return (
    !isWritten ||
    (measureOf(analysis, buffer.size)?.extra === 1 && buffer.changes.every(({ kind }) => kind !== "other")) ||
    buffer.changes.some(({ kind }) => kind === "zero")
  );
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

function pairFault(analysis: Analysis, pair: Pair, callee: string): LengthFault | undefined {
  const { length, access } = pair;
  const place = { node: length, callee };
  const data = withoutPointer(analysis, pair.data);
  const bytes = bytesOf(analysis, data);
  const isText = !bytes && pair.takesText && isTakenForText(analysis, data);
  const content = bytes?.buffer?.content ?? bytes?.texts ?? (isText ? asUtf8(analysis, data) : undefined);
  const copied =
    pair.isWebAssembly && !isText && (!bytes || bytes.isForeign) ? encodedNearby(analysis, length) : undefined;
  if (copied) return unitsFault(place, compareSize(analysis, length, copied));
  const units =
    content && access !== "writes"
      ? unitsFault(
          place,
          compareSize(analysis, length, content),
          bytes?.isForeign || bytes?.buffer || isText ? undefined : data,
        )
      : undefined;
  if (units || !access) return units;

  const values = content && !bytes?.buffer ? constantBytes(content)?.concat(isText ? "\0" : "") : undefined;
  if (access === "reads-to-nul" && (values?.includes("\0") ?? true)) return undefined;
  const over = overrun(analysis, pair, data, bytes?.buffer ? numberOf(analysis, bytes.buffer.size) : values?.length);
  return over !== undefined && over > 0 && !(isText && values === undefined)
    ? { kind: "past-end", ...place, over, access }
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

/** The last argument of Emscripten's `stringToUTF8` counts the NUL, and the text is cut to fit it. */
function limitFault(analysis: Analysis, { name, known, args }: ForeignCall): LengthFault | undefined {
  const [text, , limit] = known && name === "stringToUTF8" ? args.items : [];
  const fault =
    text && limit && roomFault(analysis, { node: limit.node, callee: name }, asUtf8(analysis, text.node), true);
  // A constant limit that falls well short is there to cut the text.
  return fault?.kind === "no-room" && !fault.isOneShort && !measureOf(analysis, fault.node) ? undefined : fault;
}

function copyFault(analysis: Analysis, { known, args }: ForeignCall): LengthFault | undefined {
  const [from, to] = known?.copies ? [args.items[known.copies.from], args.items[known.copies.to]] : [];
  const buffer = to && bytesOf(analysis, to.node)?.buffer;
  return (
    from &&
    buffer &&
    roomFault(analysis, placeOfSize(buffer), bytesOf(analysis, from.node)?.texts ?? asUtf8(analysis, from.node), true)
  );
}
