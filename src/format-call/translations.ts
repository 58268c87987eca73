import type { Analysis } from "../analysis/analysis.js";
import { definitionOf } from "../analysis/origins/origin-of.js";
import { formsOf, type Form } from "./faults/plurals.js";
import { readsAsProse } from "./faults/prose.js";
import { callsToCheck, formatCallsOf } from "./format-calls.js";

export interface Translatable {
  readonly forms: readonly Form[];
  /** False when the text goes to a formatter that has no `%1$s`. */
  readonly hasPositions: boolean;
}

/** The translation calls in the file: only those with a plural, unless `strict`. */
export function translatablesOf(analysis: Analysis, strict: boolean): Translatable[] {
  const calls = callsToCheck(analysis, strict).filter(({ arguments: args }) => args.length > (strict ? 0 : 1));
  const dialects = new Map(
    formatCallsOf(analysis, strict).map(({ format, formatter }) => [definitionOf(analysis, format), formatter.dialect]),
  );
  return calls.flatMap((call) => {
    const dialect = dialects.get(call);
    const forms = formsOf(analysis, call, dialect);
    // Text that is not seen to be formatted may just have percent signs in it.
    const isProse =
      !dialect &&
      forms.some((form) => form.directives.some((each) => each.flags.includes(" ") || readsAsProse(form, each)));
    return forms.length > 0 && !isProse
      ? { forms, hasPositions: dialect?.parts?.position?.source.includes("$") ?? !dialect }
      : [];
  });
}
