import type { Analysis } from "../../analysis/analysis.js";
import { MAX_DEPTH } from "../../analysis/limits.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { declaredParameter, isReassigned, readsOf, type Parameter } from "../../analysis/origins/variables.js";
import { numberOf } from "../../analysis/types/constant-number.js";
import {
  AST,
  isCall,
  keyOf,
  lastNameOf,
  methodCallOf,
  unwrap,
  withWrappers,
  type FunctionNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";

/** A list that holds a function's own arguments, from `start` on; or the one array that it is given at `start`. */
export interface Forwarded {
  readonly start: number;
  readonly isArray: boolean;
  /** The names that the list goes by. */
  readonly names: readonly TSESTree.Identifier[];
}

/** The parameter of `fn` that an expression still is. */
export function parameterIn(analysis: Analysis, fn: FunctionNode, node: Node): Parameter | undefined {
  const parameter = declaredParameter(definitionOf(analysis, node));
  return parameter?.owner === fn ? parameter : undefined;
}

export function forwardedBy(analysis: Analysis, fn: FunctionNode, list: Node): Forwarded | undefined {
  const names: TSESTree.Identifier[] = [];
  let skipped = 0;
  let node: Node | undefined = unwrap(list);
  for (let depth = 0; node && depth < MAX_DEPTH; depth++) {
    if (node.type !== AST.Identifier) {
      const copy = copyOf(analysis, node);
      skipped += copy?.skipped ?? 0;
      node = copy && unwrap(copy.list);
      continue;
    }
    names.push(node);
    if (node.name === "arguments") {
      return fn.type === AST.ArrowFunctionExpression ? undefined : { start: skipped, isArray: false, names };
    }
    const parameter = parameterIn(analysis, fn, node);
    if (parameter?.isRest) return { start: parameter.index + skipped, isArray: false, names };
    if (parameter) return skipped === 0 ? { start: parameter.index, isArray: true, names } : undefined;
    const definition = definitionOf(analysis, node);
    node = definition.type === AST.Identifier && definition.name !== "arguments" ? undefined : definition;
  }
  return undefined;
}

/** Reads `list.slice(1)`, `Array.prototype.slice.call(list, 1)`, `Array.from(list)` and `[...list]`. */
function copyOf(analysis: Analysis, node: Node): { list: Node; skipped: number } | undefined {
  if (node.type === AST.ArrayExpression) {
    const [element, other] = node.elements;
    return element?.type === AST.SpreadElement && other === undefined
      ? { list: element.argument, skipped: 0 }
      : undefined;
  }
  const method = methodCallOf(node);
  if (!method) return undefined;
  const owner = lastNameOf(method.object);
  const isBorrowed = (owner === "slice" && method.name === "call") || (owner === "Array" && method.name === "from");
  if (!isBorrowed && method.name !== "slice") return undefined;
  const [list, from, to]: readonly (Node | undefined)[] = isBorrowed
    ? method.call.arguments
    : [method.object, ...method.call.arguments];
  const skipped = from ? numberOf(analysis, from) : 0;
  return list && skipped !== undefined && !to ? { list, skipped } : undefined;
}

const READING_METHODS =
  /^(slice|map|filter|find\w*|some|every|join|concat|includes|indexOf|at|forEach|reduce|flat\w*)$/;

type Use = "counts" | "reads" | "changes";

/** What the function does with the lists, apart from handing them on in `calls`. */
export function otherUsesOf(analysis: Analysis, lists: readonly Forwarded[], calls: ReadonlySet<Node>): Set<Use> {
  const uses = new Set<Use>();
  const names = new Set<Node>(lists.flatMap((list) => list.names));
  const copies = new Set([...names].map((name) => definitionOf(analysis, name)));
  const byVariable = new Map(lists.flatMap((list) => list.names).map((name) => [analysis.variableOf(name), name]));
  for (const [variable, name] of byVariable) {
    if (variable && isReassigned(variable)) uses.add("changes");
    for (const read of readsOf(analysis, name)) {
      const use = useOf(withWrappers(read));
      const isHandedOn = names.has(read) || isWithinAny(read, copies);
      if (!isHandedOn && (use === "counts" || !isWithinAny(read, calls))) uses.add(use);
    }
  }
  return uses;
}

export function isWithinAny(node: Node, ancestors: ReadonlySet<Node>): boolean {
  for (let outer: Node | undefined = node; outer; outer = outer.parent) if (ancestors.has(outer)) return true;
  return false;
}

function useOf(read: Node): Use {
  const { parent } = read;
  if (parent?.type === AST.MemberExpression && parent.object === read) {
    const outer = withWrappers(parent).parent;
    const isAssigned = outer?.type === AST.AssignmentExpression && unwrap(outer.left) === parent;
    if (isAssigned || outer?.type === AST.UpdateExpression) return "changes";
    if (outer?.type === AST.CallExpression && unwrap(outer.callee) === parent) {
      return READING_METHODS.test(keyOf(parent) ?? "") ? "reads" : "changes";
    }
    return keyOf(parent) === "length" ? "counts" : "reads";
  }
  // Another function, or another name for the list, could do anything to it.
  if (parent && isCall(parent)) {
    return methodCallOf(parent)?.name === "apply" && parent.arguments[1] === read ? "reads" : "changes";
  }
  return parent?.type === AST.VariableDeclarator && parent.id.type === AST.Identifier ? "changes" : "reads";
}
