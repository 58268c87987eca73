import type { Analysis } from "../../analysis/analysis.js";
import type { Argument, Invocation } from "../../analysis/calls/invocation.js";
import { isConstant, textsOf } from "../../analysis/text/texts-of.js";
import { stringVariant } from "../../analysis/types/value-type.js";
import { AST, methodCallOf, withWrappers } from "../../syntax/ast.js";
import type { Formatter } from "../callees/formatter.js";
import { optionOf } from "../callees/options.js";

const IS_SHOWN: readonly unknown[] = [AST.ThrowStatement, AST.ReturnStatement, AST.ExpressionStatement];

/** The format of `"%s".format(a)`, or of `new Gone(a)` after `const Gone = createError("E_GONE", "%s is gone")`. */
export function formatOutsideArguments(
  analysis: Analysis,
  { formatIn, formatIndex, formatKey }: Formatter,
  { node, callee, origin }: Invocation,
): Argument | undefined {
  if (formatIn === "receiver") {
    const method = methodCallOf(node);
    return method && { node: method.object };
  }
  // `new Gone().code` and a test's `const error = new Gone()` have no use for the message.
  if (node.arguments.length === 0 && !IS_SHOWN.includes(withWrappers(node).parent?.type)) return undefined;
  const given = origin.kind === "external" ? origin.calls.at(-1)?.arguments[formatIndex] : undefined;
  const format = formatKey ? optionOf(analysis, given, formatKey) : given;
  const [text, other] = typeof format === "object" ? textsOf(analysis, format).branches : [];
  // Other calls share the text, which is often in another file. So the callee stands for it, and no repair edits it.
  return text && !other && isConstant(text)
    ? { node: callee, element: { type: [stringVariant(text.value)] } }
    : undefined;
}
