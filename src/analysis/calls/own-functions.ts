import {
  AST,
  bindingOf,
  constructorOf,
  isCall,
  isClass,
  isFunction,
  parametersOf,
  type CallNode,
  type FunctionNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import { oncePerFile, type Analysis } from "../analysis.js";
import { MAX_DEPTH } from "../limits.js";
import { originOf } from "../origins/origin-of.js";
import type { Origin } from "../origins/origin.js";
import { invocationOf } from "./invocation.js";

/** What runs when a value is called or constructed: a class with no constructor runs that of its base. */
export function codeRunBy(analysis: Analysis, callee: Origin): Origin {
  let origin = callee;
  for (let depth = 0; depth < MAX_DEPTH && origin.kind === "local" && isClass(origin.node); depth++) {
    const constructor = constructorOf(origin.node);
    if (constructor) return { ...origin, node: constructor };
    if (!origin.node.superClass) break;
    origin = originOf(analysis, origin.node.superClass);
  }
  return origin;
}

/** The project's own function that a callee runs. */
export function functionOf(analysis: Analysis, callee: Origin): FunctionNode | undefined {
  const origin = codeRunBy(analysis, callee);
  return origin.kind === "local" && isFunction(origin.node) ? origin.node : undefined;
}

/** The parameter that an argument becomes, in a function of the project. */
export function parameterFor(analysis: Analysis, argument: Node): TSESTree.Identifier | undefined {
  const call = argument.parent;
  if (!call || !isCall(call) || call.arguments.some(({ type }) => type === AST.SpreadElement)) return undefined;
  const fn = functionOf(analysis, originOf(analysis, call.callee));
  const parameter = fn && parametersOf(fn)[call.arguments.indexOf(argument as TSESTree.Expression)];
  return parameter?.type === AST.Identifier || parameter?.type === AST.AssignmentPattern
    ? bindingOf(parameter)
    : undefined;
}

/** What the linted file's calls of `fn` pass at `index`. */
export function argumentsFor(analysis: Analysis, fn: FunctionNode, index: number): Node[] {
  return (callsByCallee(analysis).get(fn) ?? []).flatMap((call) => call.arguments[index] ?? []);
}

const callsByCallee = oncePerFile((analysis) => {
  const calls = new Map<FunctionNode | undefined, CallNode[]>();
  for (const call of analysis.source.calls.filter(({ arguments: args }) => args.length > 0)) {
    append(
      calls,
      analysis.withinFile(() => functionOf(analysis, originOf(analysis, call.callee))),
      call,
    );
  }
  return calls;
});

const BRANCHING = new Set<string>([
  AST.IfStatement,
  AST.ConditionalExpression,
  AST.LogicalExpression,
  AST.SwitchStatement,
  AST.TryStatement,
]);

/** Whether a run of `fn` may finish without having got through `node`. */
export function isConditional(analysis: Analysis, node: Node, fn: FunctionNode): boolean {
  for (let outer = node.parent; outer && outer !== fn; outer = outer.parent) if (BRANCHING.has(outer.type)) return true;
  return analysis
    .sourceOf(fn)
    .returnsIn(fn)
    .some(({ range }) => range[1] <= node.range[0]);
}

interface Inference<Verdict> {
  /** The calls in `fn` that its verdict rests on. Undefined rules it out. */
  readonly callsOf: (analysis: Analysis, fn: FunctionNode) => readonly CallNode[] | undefined;
  /** Runs once the functions that `fn` calls have their verdicts. */
  readonly infer: (analysis: Analysis, fn: FunctionNode) => Verdict | undefined;
}

/**
 * Gives each function a verdict that rests on those of its callees. It keeps its own stack, so a chain of
 * wrappers may be of any length.
 */
export function inferBottomUp<Verdict>({
  callsOf,
  infer,
}: Inference<Verdict>): (analysis: Analysis, fn: FunctionNode) => Verdict | undefined {
  const verdictsByAnalysis = new WeakMap<Analysis, Map<FunctionNode, Verdict | undefined>>();
  return (analysis, root) => {
    const verdicts = verdictsByAnalysis.get(analysis) ?? new Map<FunctionNode, Verdict | undefined>();
    verdictsByAnalysis.set(analysis, verdicts);
    if (verdicts.has(root)) return verdicts.get(root);
    const pending = [{ fn: root, isReady: false }];
    const finished = new Set<FunctionNode>();
    const started = new Set<FunctionNode>();
    let hasCycle = false;
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { fn, isReady } = next;
      if (isReady) {
        verdicts.set(fn, infer(analysis, fn));
        finished.add(fn);
      } else if (verdicts.has(fn)) {
        hasCycle ||= started.has(fn) && !finished.has(fn);
      } else {
        verdicts.set(fn, undefined);
        const calls = callsOf(analysis, fn);
        if (!calls) continue;
        started.add(fn);
        pending.push({ fn, isReady: true });
        const callees = calls.flatMap((call) => functionOf(analysis, invocationOf(analysis, call).origin) ?? []);
        for (const callee of callees) pending.push({ fn: callee, isReady: false });
      }
    }
    // Those inside a cycle were judged before the function that they call back into.
    for (const fn of hasCycle ? finished : []) verdicts.set(fn, verdicts.get(fn) ?? infer(analysis, fn));
    return verdicts.get(root);
  };
}
