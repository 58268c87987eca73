import { escapeFor, exactRange } from "../analysis/text/source-range.js";
import type { Branch } from "../format-call/branch.js";
import type { FormatCall } from "../format-call/format-call.js";
import { scan, type Scan } from "../format-parser/parse.js";
import type { Span } from "../format-parser/parsed-format.js";
import { isWithin } from "../syntax/ast.js";
import type { Edit, Repair } from "./repair.js";

/** A change to a format's text, with how the format reads after it. */
export interface Rewrite extends Repair {
  readonly after: Scan;
}

/** Undefined unless the span is written in one literal of the call itself: a constant may have other users. */
export function rewrite(
  call: FormatCall,
  branch: Branch,
  { start, end }: Pick<Span, "start" | "end">,
  text: string,
): Pick<Rewrite, "edits" | "after"> | undefined {
  if (call.invocation && !isWithin(call.format, call.invocation.node)) return undefined;
  const exact = exactRange(call.analysis.source, branch.text, start, end, call.format);
  if (!exact) return undefined;
  const { value } = branch.text;
  const edit: Edit = { range: exact.range, text: escapeFor(exact.quote, text) };
  return { edits: [edit], after: scan(value.slice(0, start) + text + value.slice(end), call.formatter.dialect) };
}

export function doublePercent(call: FormatCall, branch: Branch, { start }: Span): Rewrite | undefined {
  const doubled = call.formatter.dialect.doublingFails
    ? undefined
    : rewrite(call, branch, { start, end: start + 1 }, "%%");
  return doubled && { ...doubled, messageId: "doublePercent" };
}

/** Undefined if the new conversion would be no more valid than the old. */
export function changeConversion(
  call: FormatCall,
  branch: Branch,
  span: Span,
  conversion: string,
): Rewrite | undefined {
  const changed = conversion === span.text ? undefined : rewrite(call, branch, span, conversion);
  const isRead = changed?.after.directives.some(({ start, text }) => start === span.start && text === conversion);
  if (!changed || !isRead || changed.after.errors.some(({ start }) => start === span.start)) return undefined;
  return { ...changed, messageId: "changeConversion", data: { conversion } };
}
