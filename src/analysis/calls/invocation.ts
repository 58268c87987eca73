import {
  AST,
  isConstAssertion,
  methodCallOf,
  unwrap,
  withWrappers,
  type CallNode,
  type Node,
} from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { MAX_DEPTH, MAX_MEMBERS } from "../limits.js";
import { originOf } from "../origins/origin-of.js";
import { globalName, type Origin } from "../origins/origin.js";
import { readsOf } from "../origins/variables.js";
import { typeOf } from "../types/type-of.js";
import { union, type Elements, type ValueType } from "../types/value-type.js";

export interface Argument {
  /** The expression, or the tuple that the argument is spread from. */
  readonly node: Node;
  /** Set for an element of a tuple, which has a type but no expression of its own. */
  readonly element?: { readonly type: ValueType };
  /** The C type that an FFI passes it as. */
  readonly cType?: string;
}

export interface ArgumentList {
  readonly items: readonly Argument[];
  /** The array of unknown length that is spread after the items. */
  readonly spread?: Node;
  /** What follows that spread. */
  readonly after?: ArgumentList;
}

/** A call, seen through `.call`, `.apply`, `.bind` and `Reflect.apply`. */
export interface Invocation {
  readonly node: CallNode;
  readonly callee: Node;
  readonly origin: Origin;
  /** The arguments as written, in order. */
  readonly written: readonly Node[];
  /** The array that `.apply` adds to them. */
  readonly applied?: Node;
}

export function invocationOf(analysis: Analysis, node: CallNode): Invocation {
  let callee: Node = node.callee;
  let written: readonly Node[] = node.arguments;
  let applied: Node | undefined;

  const method = methodCallOf(node);
  if (method?.name === "call") [callee, written] = [method.object, written.slice(1)];
  else if (method?.name === "apply") {
    const isReflect = globalName(originOf(analysis, method.object)) === "Reflect";
    [callee, applied, written] = isReflect ? [written[0] ?? callee, written[2], []] : [method.object, written[1], []];
  }
  // A spread in the place of `this` hides where the arguments start.
  if (callee !== node.callee && node.arguments[0]?.type === AST.SpreadElement) written = node.arguments;

  let origin = originOf(analysis, callee);
  for (let depth = 0; origin.kind === "bound" && depth < MAX_DEPTH; depth++) {
    [callee, written] = [origin.target, [...origin.leading, ...written]];
    origin = originOf(analysis, callee);
  }
  return { node, callee, origin, written, applied };
}

export function argumentsOf(analysis: Analysis, { written, applied }: Invocation): ArgumentList {
  const list = expandSpreads(analysis, written);
  return applied ? concatArguments(list, elementsOf(analysis, applied)) : list;
}

export function concatArguments(first: ArgumentList, second: ArgumentList): ArgumentList {
  if (second.items.length === 0 && !second.spread) return first;
  if (first.spread) return { ...first, after: first.after ? concatArguments(first.after, second) : second };
  return { ...second, items: [...first.items, ...second.items] };
}

export function typeOfArgument(analysis: Analysis, { node, element }: Argument): ValueType {
  return element ? element.type : typeOf(analysis, node);
}

function expandSpreads(analysis: Analysis, nodes: readonly Node[]): ArgumentList {
  const items: Argument[] = [];
  for (const [index, node] of nodes.entries()) {
    if (node.type !== AST.SpreadElement) {
      items.push({ node });
      continue;
    }
    const inner = elementsOf(analysis, node.argument);
    const list = items.length + inner.items.length > MAX_MEMBERS ? unknownElements(node.argument) : inner;
    if (list.spread) return concatArguments(concatArguments({ items }, list), unexpanded(nodes.slice(index + 1)));
    items.push(...list.items);
  }
  return { items };
}

/** After a spread of unknown length no position is known, so a second spread need not be looked into. */
function unexpanded(nodes: readonly Node[]): ArgumentList {
  const spread = nodes.find((node) => node.type === AST.SpreadElement);
  return spread ? unknownElements(spread) : { items: nodes.map((node) => ({ node })) };
}

const unknownElements = (node: Node): ArgumentList => ({ items: [], spread: node });

/** The elements of an array, as far as its expression or its type tells them. */
export const elementsOf = memoized((analysis, array: Node): ArgumentList => {
  const node = unchangedValueOf(analysis, array);
  if (node.type === AST.ArrayExpression && !node.elements.includes(null)) {
    const list = expandSpreads(analysis, node.elements as Node[]);
    return node === unwrap(array)
      ? list
      : { ...list, items: list.items.map((item) => asElementOf(analysis, array, item)) };
  }
  const method = methodCallOf(node);
  const [tail, ...more] = method?.call.arguments ?? [];
  if (method?.name === "concat" && unwrap(method.object).type === AST.ArrayExpression && tail && more.length === 0) {
    return concatArguments(elementsOf(analysis, method.object), elementsOf(analysis, tail));
  }
  const elements = commonElements(typeOf(analysis, array));
  const items = elements?.fixed.map((type) => ({ node: array, element: { type } })) ?? [];
  return elements && !elements.rest ? { items } : { items, spread: array };
}, unknownElements);

function asElementOf(analysis: Analysis, array: Node, item: Argument): Argument {
  return { node: array, element: { type: typeOfArgument(analysis, item) } };
}

/** The literal behind a name, if it is `as const` or nothing else reads the name and so could change it. */
export function unchangedValueOf(analysis: Analysis, expression: Node): Node {
  const node = unwrap(expression);
  if (node.type !== AST.Identifier) return node;
  const { definition } = originOf(analysis, node);
  const outer = withWrappers(definition);
  const isOwn =
    outer.parent?.type === AST.VariableDeclarator && outer.parent.id === analysis.variableOf(node)?.identifiers[0];
  return isConstAssertion(outer) || (isOwn && readsOf(analysis, node).length === 1) ? definition : node;
}

/** The elements that every member of an array type has. */
export function commonElements(type: ValueType): Elements | undefined {
  const all = type?.map((variant) => variant.elements?.());
  if (!all?.every((elements) => elements !== undefined)) return undefined;
  if (all.length === 1) return all[0];
  const length = Math.min(...all.map(({ fixed }) => fixed.length));
  const fixed = Array.from({ length }, (_, index) => union(all.map((elements) => elements.fixed[index])));
  return all.some((elements) => elements.rest ?? elements.fixed.length > length)
    ? { fixed, rest: { type: undefined } }
    : { fixed };
}
