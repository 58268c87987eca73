import type TypeScript from "typescript";
import type { Compiler } from "../../../project/compiler.js";
import { AST, enclosingFunction, keyOf, type Node } from "../../../syntax/ast.js";
import { lastStartingBy } from "../../../syntax/collections.js";
import { memoized, type Analysis } from "../../analysis.js";
import { writesOf } from "../../origins/variables.js";

/** The checker narrows a variable to its last assignment even when a callback may have set it since. */
export function declarationIfSetElsewhere(analysis: Analysis, node: Node): Node | undefined {
  const variable = node.type === AST.Identifier ? analysis.variableOf(node) : undefined;
  const [declared] = variable?.identifiers ?? [];
  if (!variable || !declared) return undefined;
  const { parent } = declared;
  if (parent.type === AST.VariableDeclarator && parent.parent.kind === "const") return undefined;
  const home = enclosingFunction(declared);
  return writesOf(variable).some((write) => enclosingFunction(write) !== home) ? declared : undefined;
}

/** The checker keeps a property narrowed across a call or an `await`, during which other code may set it. */
export function mayBeStale(
  analysis: Analysis,
  { checker }: Compiler,
  read: Node,
  counterpart: TypeScript.Node,
  property: TypeScript.Symbol,
): boolean {
  const declared = checker.getTypeOfSymbol(property);
  if (!declared.isUnion() || declared === checker.getTypeAtLocation(counterpart)) return false;
  const source = analysis.sourceOf(read);
  const [end] = read.range;
  const { firstReads, pauses } = landmarksIn(analysis, enclosingFunction(read) ?? source.program);
  const start = firstReads.get(property.name) ?? end;
  const nextPause = pauses[lastStartingBy(start, pauses.length, (index) => pauses[index] ?? 0) + 1] ?? end;
  return nextPause < end || source.hasCallBetween(start, end);
}

/** Where a function first reads each property, and where it waits, in order. */
const landmarksIn = memoized(
  (analysis, fn: Node) => {
    const firstReads = new Map<string, number>();
    const pauses = [-1];
    analysis.sourceOf(fn).walk((node) => {
      if (node.type === AST.AwaitExpression || node.type === AST.YieldExpression) pauses.push(node.range[0]);
      const key = node.type === AST.MemberExpression ? keyOf(node) : undefined;
      if (key !== undefined) firstReads.set(key, Math.min(firstReads.get(key) ?? Infinity, node.range[1] - 1));
    }, fn);
    return { firstReads, pauses: pauses.sort((left, right) => left - right) };
  },
  () => ({ firstReads: new Map<string, number>(), pauses: [] }),
);
