import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import { relevantCalls } from "../analysis/relevance.js";
import { foreignCallOf } from "../ffi/foreign-call.js";
import { hasFfiInSight } from "../ffi/signs.js";
import type { CallNode } from "../syntax/ast.js";
import { formatCallAt, type FormatCall } from "./format-call.js";
import { typedFormatsOf } from "./typed-formats.js";

type Finder<Item> = (analysis: Analysis, strict: boolean) => readonly Item[];

function oncePerPolicy<Item>(find: Finder<Item>): Finder<Item> {
  const forStrict = oncePerFile((analysis) => find(analysis, true));
  const forRecommended = oncePerFile((analysis) => find(analysis, false));
  return (analysis, strict) => (strict ? forStrict : forRecommended)(analysis);
}

/** The calls in the file that get through the gate. */
export const callsToCheck = oncePerPolicy<CallNode>((analysis, strict) => {
  if (!hasFfiInSight(analysis)) return relevantCalls(analysis, strict, false);
  // C's `printf(text)` is wrong with no placeholder in sight.
  const toC = analysis.source.calls.filter(
    (node) => node.arguments.length > 0 && foreignCallOf(analysis, { node })?.known?.format,
  );
  return toC.length > 0 ? analysis.source.calls : relevantCalls(analysis, strict, true);
});

/** Every format in the file that may have a fault. Each call is analysed once, and read by each rule. */
export const formatCallsOf = oncePerPolicy<FormatCall>((analysis, strict) => {
  const calls = callsToCheck(analysis, strict).flatMap((node) => formatCallAt(analysis, node) ?? []);
  return [...calls, ...typedFormatsOf(analysis, calls)];
});
