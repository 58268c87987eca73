// Finds the code that prepares text for C, which is checked where it is written, with no call of C in sight.
import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import { fillsOf } from "../analysis/bytes/allocations.js";
import { bytesOf, type Bytes } from "../analysis/bytes/bytes-of.js";
import { measureOf } from "../analysis/bytes/measures.js";
import { ALLOCATOR, isNamedAsAllocator } from "../analysis/name-guesses.js";
import { definitionOf } from "../analysis/origins/origin-of.js";
import { signsInSight } from "../analysis/signs.js";
import { isCall, lastNameOf, methodCallOf, type CallNode } from "../syntax/ast.js";

const BYTE_ARRAY = /\b(?:Uint8Array|Int8Array|ArrayBuffer)\b/;
const ENCODE_INTO = "encodeInto";

const allocatesInFile = signsInSight({ words: [ALLOCATOR, BYTE_ARRAY] }, "file");
const encodesIntoInFile = signsInSight({ words: [ENCODE_INTO] }, "file");

/** The file's allocations that are sized by some length, and then filled. */
export const filledAllocationsOf = oncePerFile((analysis): readonly Bytes[] =>
  (allocatesInFile(analysis) ? analysis.source.calls : []).flatMap((call) => {
    const isAllocation = isNamedAsAllocator(call.callee) || BYTE_ARRAY.test(lastNameOf(call.callee) ?? "");
    const bytes = isAllocation && mayHoldText(analysis, call) ? bytesOf(analysis, call) : undefined;
    return bytes?.buffer?.maker === call ? bytes : [];
  }),
);

/** Goes by the file alone, so that no other is opened for memory that has nothing to do with text. */
function mayHoldText(analysis: Analysis, call: CallNode): boolean {
  let isLikely = false;
  analysis.withinFile(() => {
    const bytes = call.arguments.some((size) => measureOf(analysis, size)) ? bytesOf(analysis, call) : undefined;
    const buffer = bytes?.buffer;
    isLikely =
      buffer !== undefined &&
      fillsOf(buffer).some(
        ({ content, encoding }) =>
          encoding !== undefined ||
          buffer.changes.some(({ kind }) => kind === "zero") ||
          isCall(definitionOf(analysis, content)),
      );
  });
  return isLikely;
}

export function callsOfEncodeInto(analysis: Analysis): CallNode[] {
  return encodesIntoInFile(analysis)
    ? analysis.source.calls.filter((call) => methodCallOf(call)?.name === ENCODE_INTO)
    : [];
}
