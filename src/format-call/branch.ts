import { isUnknownText, type Text } from "../analysis/text/text-value.js";
import type { Dialect } from "../dialects/dialect.js";
import { scan, type Scan } from "../format-parser/parse.js";

/** One text that a format can be. */
export interface Branch extends Scan {
  readonly text: Text;
  /** Whether unknown text in it could hold more conversions. */
  readonly hasUnknownText: boolean;
}

export function branchOf(text: Text, dialect: Dialect): Branch {
  const { directives, errors, strays, escapes, argumentCount } = scan(text.value, dialect);
  return {
    directives,
    errors,
    strays,
    escapes,
    argumentCount,
    text,
    hasUnknownText: text.segments.some(isUnknownText),
  };
}
