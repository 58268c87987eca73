import { argumentsFor } from "../../analysis/calls/own-functions.js";
import { isNamedAsFormat } from "../../analysis/name-guesses.js";
import { readsArguments } from "../../analysis/origins/variables.js";
import { isUnknownText } from "../../analysis/text/text-value.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import { AST, enclosingFunction, type FunctionNode, type Node } from "../../syntax/ast.js";
import type { FormatCall } from "../format-call.js";
import { forwardedBy, parameterIn } from "../wrappers/forwarded-arguments.js";

/** The rest parameter, or the slice of `arguments`, that a wrapper passes as one array, where its elements were meant. */
export function forgottenSpread(call: FormatCall, strict: boolean): Node | undefined {
  const { analysis, formatter, placement, invocation } = call;
  const list = placement.args.items.at(-1) ?? placement.format;
  if (!invocation || list.element || list.node.parent !== invocation.node) return undefined;
  if (formatter.argumentsIn || formatter.ignoredBecause || placement.args.spread) return undefined;
  const fn = enclosingFunction(invocation.node);
  const hasList = fn && (fn.params.at(-1)?.type === AST.RestElement || readsArguments(analysis, fn));
  const rest = hasList ? forwardedBy(analysis, fn, list.node) : undefined;
  if (!fn || !rest || rest.isArray) return undefined;

  // A logger shows an array well enough, so `log(name, args)` may be just what its author wants.
  const { origin } = invocation;
  const onlyFormats =
    !["appended", "metadata"].includes(formatter.dialect.surplus) ||
    (origin.kind === "external" && origin.path.startsWith(".format"));
  if (list === placement.format) return onlyFormats ? list.node : undefined;

  const format = call.written.branches[0]?.segments.find(
    (segment) => isUnknownText(segment) && parameterIn(analysis, fn, segment.node)?.index === rest.start - 1,
  );
  const hasOwnConversion = call.branches.some(({ argumentCount }) => argumentCount >= call.args.items.length);
  if (!format || hasOwnConversion) return undefined;
  return onlyFormats || strict || isNamedAsFormat(format.node) || isCalledWithFormat(call, fn, rest.start - 1)
    ? list.node
    : undefined;
}

function isCalledWithFormat({ analysis }: FormatCall, fn: FunctionNode, index: number): boolean {
  return argumentsFor(analysis, fn, index).some((format) =>
    textsOf(analysis, format).branches.some(({ value }) => /%[sdifjoO]\b/.test(value)),
  );
}
