import type { Analysis } from "../../analysis/analysis.js";
import type { Invocation } from "../../analysis/calls/invocation.js";
import { isNamedAsErrorEvent } from "../../analysis/name-guesses.js";
import { originOf } from "../../analysis/origins/origin-of.js";
import { only } from "../../analysis/types/value-type.js";
import { isStringLiteral, methodCallOf, withWrappers, type CallNode } from "../../syntax/ast.js";
import { placementOf } from "../arguments/placement.js";
import { formatterOf } from "../callees/formatter-of.js";
import { formatCallOf, type FormatCall } from "../format-call.js";
import { countFaults } from "./count.js";

const ADDS_LISTENER = /^(on|once|addListener|prependListener|prependOnceListener)$/;

/** `emitter.on("error", log.error.bind(log, "failed"))`, as the call that it leads to, if that drops the error. */
export function listenerThatDropsError(analysis: Analysis, node: CallNode): FormatCall | undefined {
  const bind = methodCallOf(node);
  if (bind?.name !== "bind" || !isGivenError(node)) return undefined;
  const callee = bind.object;
  const invocation: Invocation = { node, callee, origin: originOf(analysis, callee), written: node.arguments.slice(1) };
  const formatter = formatterOf(analysis, invocation);
  const bound = formatter && !formatter.argumentsIn ? placementOf(analysis, formatter, invocation) : undefined;
  if (!formatter || !bound || bound.args.spread) return undefined;

  const error = { node, element: { type: only("error") } };
  const call = formatCallOf(
    analysis,
    formatter,
    { ...bound, args: { items: [...bound.args.items, error] } },
    invocation,
  );
  const isDropped =
    call && countFaults(call, false).some((fault) => fault.kind === "surplus" && fault.argument === error);
  return isDropped ? call : undefined;
}

function isGivenError(listener: CallNode): boolean {
  const argument = withWrappers(listener);
  const method = argument.parent && methodCallOf(argument.parent);
  const [first, second] = method?.call.arguments ?? [];
  if (!method || !first) return false;
  if (method.name === "catch") return first === argument;
  if (second !== argument) return false;
  return (
    method.name === "then" ||
    (ADDS_LISTENER.test(method.name) && isStringLiteral(first) && isNamedAsErrorEvent(first.value))
  );
}
