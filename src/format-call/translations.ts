import type { Analysis } from "../analysis/analysis.js";
import { lastNameOf, type Node } from "../analysis/ast.js";
import { definitionOf } from "../analysis/resolve.js";
import { PERCENT } from "./candidates.js";
import { formsOf, type Form } from "./faults/plurals.js";
import { formatCallsOf } from "./format-calls.js";

export interface Translatable {
  readonly forms: readonly Form[];
  /** Whether the text is known to be used as a format. */
  readonly isFormatted: boolean;
  readonly hasPositions: boolean;
}

const ANY_TRANSLATOR = /\b_[_xn]x?\b|gettext/;
const PLURAL_TRANSLATOR = /\b_nx?\b|np?gettext/;

/** The translation calls in the file: only those with a plural, unless `all`. */
export function translatablesOf(analysis: Analysis, all: boolean): Translatable[] {
  const { types, source } = analysis.untyped;
  if (!types.mentions(all ? ANY_TRANSLATOR : PLURAL_TRANSLATOR, "project") || !types.mentions(PERCENT, "project"))
    return [];
  const formatCalls = new Map<Node, ReturnType<typeof formatCallsOf>[number]>(
    formatCallsOf(analysis, false).map((call) => [definitionOf(analysis.untyped, call.format), call]),
  );
  return source.calls.flatMap((call) => {
    if (call.arguments.length < (all ? 1 : 2)) return [];
    const dialect = formatCalls.get(call)?.formatter.dialect;
    // Only a name like a translator's is worth following into another file.
    const forms = formsOf(
      ANY_TRANSLATOR.test(lastNameOf(call.callee) ?? "") ? analysis : analysis.untyped,
      call,
      dialect,
    );
    return forms.length > 0
      ? [
          {
            forms,
            isFormatted: dialect !== undefined,
            hasPositions: !dialect || dialect.parts?.position?.source.includes("$") === true,
          },
        ]
      : [];
  });
}
