import type { Argument } from "../analysis/calls/invocation.js";
import { escapeFor, exactRange } from "../analysis/text/source-range.js";
import { branchOf, type Branch } from "../format-call/branch.js";
import { countFaults } from "../format-call/faults/count.js";
import { syntaxFaults } from "../format-call/faults/syntax.js";
import { typeFaults } from "../format-call/faults/types.js";
import type { FormatCall } from "../format-call/format-call.js";
import { scan } from "../format-parser/parse.js";
import type { Span } from "../format-parser/parsed-format.js";
import { isWithin } from "../syntax/ast.js";
import type { Edit } from "./repair.js";

/** Edits to a format, with how it reads after them. */
export interface Rewrite {
  readonly edits: readonly Edit[];
  readonly after: Branch;
}

/** Each span takes its `text`. Undefined unless each is written in one literal of the call: a constant may have other users. */
export function rewrite(call: FormatCall, branch: Branch, spans: readonly Span[]): Rewrite | undefined {
  if (call.invocation && !isWithin(call.format, call.invocation.node)) return undefined;
  const edits: Edit[] = [];
  let { value } = branch.text;
  for (const { start, end, text } of spans.toSorted((left, right) => right.start - left.start)) {
    const exact = exactRange(call.analysis.source, branch.text, start, end, call.format);
    if (!exact) return undefined;
    edits.unshift({ range: exact.range, text: escapeFor(exact.quote, text) });
    value = value.slice(0, start) + text + value.slice(end);
  }
  return { edits, after: withText(call, branch, value) };
}

export function withText({ formatter }: FormatCall, branch: Branch, value: string): Branch {
  return branchOf({ ...branch.text, value }, formatter.dialect);
}

export function doubled({ start }: Span): Span {
  return { start, end: start + 1, text: "%%" };
}

/** Whether the text is one valid placeholder of the call's dialect. */
export function isPlaceholder({ formatter }: FormatCall, text: string): boolean {
  const { directives, errors } = scan(text, formatter.dialect);
  // A position beyond the first looks like a gap when it stands alone.
  return directives[0]?.text === text && errors.every(({ kind }) => kind === "gap");
}

/** Whether the rules would find nothing in the text `after`, if it stood for `branch` and had `items` for arguments. */
export function isSound(
  call: FormatCall,
  branch: Branch,
  after: Branch,
  items: readonly Argument[] = call.args.items,
): boolean {
  const branches = call.branches.map((each) => (each === branch ? after : each));
  const repaired = { ...call, branches, args: { ...call.args, items } };
  const faults = [...syntaxFaults(repaired), ...countFaults(repaired, false), ...typeFaults(repaired, false)];
  return faults.every((fault) => fault.branch !== after);
}

/** Whether the argument is an expression of the call, which a repair may change. */
export function isWrittenInCall({ invocation }: FormatCall, { node, element }: Argument): boolean {
  return !element && invocation !== undefined && isWithin(node, invocation.node);
}
