import {
  AST,
  bindingOf,
  isFunction,
  parametersOf,
  type CallNode,
  type FunctionNode,
  type Node,
} from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { seeksNul } from "../bytes/nul-mentions.js";
import { soleReturn } from "../origins/variables.js";
import { invocationOf } from "./invocation.js";

/** A call of a helper that has one result: that expression, and the argument behind each parameter. */
export function helperResultOf(
  analysis: Analysis,
  call: CallNode,
): { fn: FunctionNode; returned: Node; passed: Map<Node, Node> } | undefined {
  const { origin, written, applied } = invocationOf(analysis, call);
  if (origin.kind !== "local" || !isFunction(origin.node) || call.type === AST.NewExpression || applied) {
    return undefined;
  }
  const fn = origin.node;
  const returned = "async" in fn && fn.async ? undefined : soleReturn(analysis, fn);
  if (!returned || written.some((node) => node.type === AST.SpreadElement)) return undefined;

  const passed = new Map<Node, Node>();
  // A helper that tests its text for a NUL lets only some arguments through, so its result is read on its own.
  if (seeksNul(analysis, fn)) return { fn, returned, passed };
  parametersOf(fn).forEach((parameter, index) => {
    const [binding, argument] = [bindingOf(parameter), written[index]];
    if (binding && argument && parameter.type !== AST.RestElement) passed.set(binding, argument);
  });
  return { fn, returned, passed };
}
