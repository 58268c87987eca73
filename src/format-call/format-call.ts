import { memoized, type Analysis } from "../analysis/analysis.js";
import { invocationOf, type ArgumentList, type Invocation } from "../analysis/calls/invocation.js";
import { MAX_FAULTS } from "../analysis/limits.js";
import type { Texts } from "../analysis/text/text-value.js";
import { withCTypes } from "../ffi/variadic.js";
import type { CallNode, Node } from "../syntax/ast.js";
import { evidentFormatter } from "./callees/evident.js";

import { formatTextsOf } from "./arguments/format-text.js";
import { argumentsWithAdditions, placementOf, textsWithAdditions, type Placement } from "./arguments/placement.js";
import { branchOf, type Branch } from "./branch.js";
import { formatterForCall } from "./callees/for-call.js";
import { formatterOf } from "./callees/formatter-of.js";
import type { Formatter } from "./callees/formatter.js";

/** A format with its arguments: a call, or a constant that flows into a `PrintfFormat` with a tuple. */
export interface FormatCall {
  readonly analysis: Analysis;
  /** Absent for a constant that flows into a type. */
  readonly invocation?: Invocation;
  readonly formatter: Formatter;
  readonly placement: Placement;
  readonly format: Node;
  /** The format as its caller wrote it. */
  readonly written: Texts;
  /** The format and the arguments as the innermost callee gets them. */
  readonly branches: readonly Branch[];
  readonly args: ArgumentList;
  /** Whether the format comes with no arguments at all. */
  readonly isLone: boolean;
}

export const formatCallAt = memoized(
  (analysis, node: CallNode): FormatCall | undefined => {
    const invocation = invocationOf(analysis, node);
    const known = formatterOf(analysis, invocation);
    const formatter = known ? formatterForCall(analysis, known, invocation) : evidentFormatter(analysis, invocation);
    const placement = formatter && placementOf(analysis, formatter, invocation);
    // A format that another file has bound to the callee is that file's affair.
    if (!formatter || !placement || analysis.sourceOf(placement.format.node) !== analysis.source) return undefined;
    return formatCallOf(analysis, formatter, placement, invocation);
  },
  () => undefined,
);

export function formatCallOf(
  analysis: Analysis,
  formatter: Formatter,
  placement: Placement,
  invocation?: Invocation,
): FormatCall | undefined {
  if (formatter.onlyWithArguments && isEmpty(placement.args)) return undefined;
  const format = placement.format.node;
  const written = formatTextsOf(analysis, formatter, placement.format);
  const framed = argumentsWithAdditions(formatter, placement.args);
  const args = formatter.cTypes ? withCTypes(analysis, framed, formatter.cTypes) : framed;
  const branches = textsWithAdditions(formatter, format, written).branches.map((text) =>
    branchOf(text, formatter.dialect),
  );
  return { analysis, invocation, formatter, placement, format, written, branches, args, isLone: isEmpty(args) };
}

function isEmpty({ items, spread }: ArgumentList): boolean {
  return items.length === 0 && !spread;
}

/**
 * Applies the verdict policy to a format with several texts: a branch that the code spells out is wrong by itself,
 * but a type is wrong only if each text that it allows is, unless `strict` is on.
 */
export function acrossBranches<Fault>(
  call: FormatCall,
  strict: boolean,
  faultsOf: (branch: Branch) => readonly Fault[],
): readonly Fault[] {
  const [only, other] = call.branches;
  if (only && !other) return faultsOf(only).slice(0, MAX_FAULTS);
  const faults = call.branches.map(faultsOf);
  return strict || call.written.eachOccurs || faults.every(({ length }) => length > 0)
    ? faults.flat().slice(0, MAX_FAULTS)
    : [];
}
