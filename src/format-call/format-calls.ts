import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import { mayHaveFormatCalls } from "./candidates.js";
import { formatCallAt, type FormatCall } from "./format-call.js";
import { typedFormatsOf } from "./typed-formats.js";

const allFormatCalls = oncePerFile((analysis): readonly FormatCall[] => {
  const calls = analysis.source.calls.flatMap(
    (node) => (node.arguments.length > 0 && formatCallAt(analysis, node)) || [],
  );
  return [...calls, ...typedFormatsOf(analysis, new Set(calls.map(({ format }) => format)))];
});

/** Every format in the file. Found once, and read by each rule. */
export function formatCallsOf(analysis: Analysis, strict: boolean): readonly FormatCall[] {
  return mayHaveFormatCalls(analysis, strict) ? allFormatCalls(analysis) : [];
}
