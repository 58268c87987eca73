// Finds a format among the arguments of a callee that nothing is known of.
import type { Analysis } from "../../analysis/analysis.js";
import type { Argument } from "../../analysis/calls/invocation.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import { forLetters, type Dialect } from "../../dialects/dialect.js";
import { scan } from "../../format-parser/parse.js";
import { mayBeText, type Node } from "../../syntax/ast.js";

/** The placeholders that take an argument in every library that knows them. */
export const plainDialect: Dialect = {
  name: "plain",
  conversions: forLetters("sdifjoO", {}),
  unknown: "printed",
  loneFormat: "message",
  missing: "prints no value",
  surplus: "appended",
};

/** A format may follow fields, a prefix, a level or a condition. */
const FORMAT_PLACES = 3;

export interface PlainFormat {
  readonly node: Node;
  readonly index: number;
  /** Of the texts that it can be, the one that needs the most arguments. */
  readonly text: string;
  readonly needs: number;
}

export function findPlainFormat(analysis: Analysis, items: readonly Argument[]): PlainFormat | undefined {
  for (const [index, { node, element }] of items.slice(0, FORMAT_PLACES).entries()) {
    const texts = element || !mayBeText(node) ? [] : textsOf(analysis, node).branches;
    const [format] = texts
      .filter(({ value }) => value.includes("%"))
      .map(({ value }) => ({ node, index, text: value, needs: scan(value, plainDialect).argumentCount }))
      .sort((left, right) => right.needs - left.needs);
    // What follows `"%x"` or `"%(name)s"` is an argument of that format.
    if (format && (format.needs > 0 || /%[-(.\w]/.test(format.text))) return format.needs > 0 ? format : undefined;
  }
  return undefined;
}
