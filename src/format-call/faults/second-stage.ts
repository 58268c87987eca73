import { memoized, type Analysis } from "../../analysis/analysis.js";
import { invocationOf } from "../../analysis/calls/invocation.js";
import { nameGiven } from "../../analysis/origins/variables.js";
import { AST, isCall, isConcatenation, withWrappers, type Node } from "../../syntax/ast.js";
import type { Variable } from "../../syntax/source.js";
import { formatterOf } from "../callees/formatter-of.js";
import type { FormatCall } from "../format-call.js";

/** Whether the result is the format of another call, which fills in the rest: `format(format("%s=%s", key), value)`. */
export function isFormattedAgain({ analysis, invocation }: FormatCall): boolean {
  if (!invocation) return false;
  const result = textAround(invocation.node);
  const name = nameGiven(result);
  const variable = name && analysis.variableOf(name);
  return variable ? isReadAsFormat(analysis, variable) : isFormatWithArguments(analysis, result);
}

const isReadAsFormat = memoized(
  (analysis, { references }: Variable) =>
    references.some((use) => use.isRead() && isFormatWithArguments(analysis, textAround(use.identifier))),
  () => false,
);

function isFormatWithArguments(analysis: Analysis, value: Node): boolean {
  const { parent } = value;
  if (!parent || !isCall(parent) || parent.arguments.at(-1) === value) return false;
  const outer = invocationOf(analysis, parent);
  const formatter = formatterOf(analysis, outer);
  const shift = formatter ? outer.written.indexOf(value) - formatter.formatIndex : -1;
  return shift === 0 || (shift === 1 && formatter?.optionalFirst !== undefined);
}

/** The whole text that a value is joined into. */
function textAround(value: Node): Node {
  let text = withWrappers(value);
  while (text.parent && (isConcatenation(text.parent) || text.parent.type === AST.TemplateLiteral)) {
    text = withWrappers(text.parent);
  }
  return text;
}
