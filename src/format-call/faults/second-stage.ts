import { invocationOf } from "../../analysis/calls/invocation.js";
import { nameGiven, readsOf } from "../../analysis/origins/variables.js";
import { AST, isCall, isConcatenation, withWrappers, type Node } from "../../syntax/ast.js";
import { formatterOf } from "../callees/formatter-of.js";
import type { FormatCall } from "../format-call.js";

/** Whether the result is the format of another call, which fills in the rest: `format(format("%s=%s", key), value)`. */
export function isFormattedAgain({ analysis, invocation }: FormatCall): boolean {
  if (!invocation) return false;
  const isFormat = (value: Node): boolean => {
    const { parent } = value;
    if (!parent || !isCall(parent) || parent.arguments.at(-1) === value) return false;
    const outer = invocationOf(analysis, parent);
    const formatter = formatterOf(analysis, outer);
    const shift = formatter ? outer.written.indexOf(value) - formatter.formatIndex : -1;
    return shift === 0 || (shift === 1 && formatter?.optionalFirst !== undefined);
  };
  const result = textAround(invocation.node);
  const name = nameGiven(result);
  return name ? readsOf(analysis, name).map(textAround).some(isFormat) : isFormat(result);
}

/** The whole text that a value is joined into. */
function textAround(value: Node): Node {
  let text = withWrappers(value);
  while (text.parent && (isConcatenation(text.parent) || text.parent.type === AST.TemplateLiteral)) {
    text = withWrappers(text.parent);
  }
  return text;
}
