import type { Analysis } from "../../analysis/analysis.js";
import type { ArgumentList } from "../../analysis/calls/invocation.js";
import { isConstant } from "../../analysis/text/texts-of.js";
import { scan } from "../../format-parser/parse.js";
import type { Formatter } from "../callees/formatter.js";
import { formatTextsOf } from "./format-text.js";
import type { Placement } from "./placement.js";

/** `__n(singular, plural, count, ...values)` has two formats. This gives the plural, unless only the singular fails. */
export function pluralPlacement(analysis: Analysis, formatter: Formatter, all: ArgumentList): Placement | undefined {
  const [one, many, count, ...values] = all.items.slice(formatter.formatIndex);
  if (!one || !many || !count) return undefined;
  const [singular, plural] = [one, many].map((format) => {
    const [text, other] = formatTextsOf(analysis, formatter, format).branches;
    // i18n picks between bars, and numbers the values anew once the count is in.
    if (!text || other || !isConstant(text) || /\||%\d\$/.test(text.value)) return undefined;
    const { argumentCount, errors } = scan(text.value, formatter.dialect);
    const takesCount = formatter.countFills === "any" ? argumentCount > 0 : text.value.includes("%d");
    const items = takesCount ? [count, ...values] : values;
    return { format, args: { ...all, items }, fails: errors.length > 0 || argumentCount > items.length };
  });
  return singular && plural && (singular.fails && !plural.fails ? singular : plural);
}
