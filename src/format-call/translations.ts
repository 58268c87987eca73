import type { Analysis } from "../analysis/analysis.js";
import { definitionOf } from "../analysis/origins/origin-of.js";
import { PLURAL_TRANSLATOR_NAME, TRANSLATOR_NAME } from "../dialects/translators.js";
import { lastNameOf } from "../syntax/ast.js";
import { formsOf, type Form } from "./faults/plurals.js";
import { readsAsProse } from "./faults/prose.js";
import { formatCallsOf } from "./format-calls.js";
import { suspectsOf } from "./suspects.js";

export interface Translatable {
  readonly forms: readonly Form[];
  /** False when the text goes to a formatter that has no `%1$s`. */
  readonly hasPositions: boolean;
}

/** The translation calls in the file: only those with a plural, unless `strict`. */
export function translatablesOf(analysis: Analysis, strict: boolean): Translatable[] {
  const { untyped } = analysis;
  const calls = suspectsOf(analysis, strict);
  if (calls.length === 0 || !untyped.types.mentions(strict ? TRANSLATOR_NAME : PLURAL_TRANSLATOR_NAME, "project")) {
    return [];
  }
  const dialects = new Map(
    formatCallsOf(analysis, strict).map(({ format, formatter }) => [definitionOf(untyped, format), formatter.dialect]),
  );
  return calls.flatMap((call) => {
    const dialect = dialects.get(call);
    // Only a name like a translator's is worth following into another file.
    const forms = formsOf(TRANSLATOR_NAME.test(lastNameOf(call.callee) ?? "") ? analysis : untyped, call, dialect);
    // Text that is not seen to be formatted may just have percent signs in it.
    const isProse =
      !dialect &&
      forms.some((form) => form.directives.some((each) => each.flags.includes(" ") || readsAsProse(form, each)));
    return forms.length > 0 && !isProse
      ? { forms, hasPositions: dialect?.parts?.position?.source.includes("$") ?? !dialect }
      : [];
  });
}
