import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import { formatCallAt, type FormatCall } from "./format-call.js";
import { suspectsOf } from "./suspects.js";
import { typedFormatsOf } from "./typed-formats.js";

function finder(strict: boolean): (analysis: Analysis) => readonly FormatCall[] {
  return oncePerFile((analysis) => {
    const calls = suspectsOf(analysis, strict).flatMap((node) => formatCallAt(analysis, node) ?? []);
    return [...calls, ...typedFormatsOf(analysis, calls)];
  });
}

const [findForStrict, findForRecommended] = [finder(true), finder(false)];

/** Every format in the file that may have a fault. Each call is analysed once, and read by each rule. */
export function formatCallsOf(analysis: Analysis, strict: boolean): readonly FormatCall[] {
  return strict ? findForStrict(analysis) : findForRecommended(analysis);
}
