import { AST, bindingOf, isFunction, parametersOf, type CallNode, type Node } from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { SPELLS_NUL } from "../bytes/nul-spellings.js";
import { soleReturn } from "../origins/variables.js";
import { invocationOf } from "./invocation.js";

const INSPECTS = /\.(includes|endsWith|(lastI|i)ndexOf|at|charCodeAt|test)\(|\.length - 1\]/;

/** A call of a helper that has one result: that expression, and the argument behind each parameter. */
export function helperResultOf(
  analysis: Analysis,
  call: CallNode,
): { returned: Node; passed: Map<Node, Node> } | undefined {
  const { origin, written, applied } = invocationOf(analysis, call);
  if (origin.kind !== "local" || !isFunction(origin.node) || call.type === AST.NewExpression || applied) {
    return undefined;
  }
  const fn = origin.node;
  const returned = "async" in fn && fn.async ? undefined : soleReturn(analysis, fn);
  if (!returned || written.some((node) => node.type === AST.SpreadElement)) return undefined;

  const passed = new Map<Node, Node>();
  // A helper that tests its text for a NUL lets only some arguments through, so its result is read on its own.
  const code = analysis.sourceOf(fn).textOf(fn);
  if (SPELLS_NUL.test(code) && INSPECTS.test(code)) return { returned, passed };
  parametersOf(fn).forEach((parameter, index) => {
    const [binding, argument] = [bindingOf(parameter), written[index]];
    if (binding && argument && parameter.type !== AST.RestElement) passed.set(binding, argument);
  });
  return { returned, passed };
}
