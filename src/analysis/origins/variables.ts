import {
  ASSIGNS,
  AST,
  bindingOf,
  isFunction,
  isNullish,
  keyOf,
  parametersOf,
  withWrappers,
  type FunctionNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import type { Variable } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";

/** Where a name in a destructuring pattern gets its value: the whole pattern, and the keys that lead into it. */
export function patternPath(identifier: Node): { pattern: Node; keys: string[] } | undefined {
  const keys: string[] = [];
  let pattern = identifier;
  for (let parent = pattern.parent; parent; parent = pattern.parent) {
    if (parent.type === AST.Property && parent.parent.type === AST.ObjectPattern) {
      const key = keyOf(parent);
      if (key === undefined) return undefined;
      keys.unshift(key);
      pattern = parent.parent;
    } else if (parent.type === AST.ArrayPattern) {
      keys.unshift(String(parent.elements.indexOf(pattern as TSESTree.Identifier)));
      pattern = parent;
    } else break;
  }
  return { pattern, keys };
}

/** The expression that a declaration or a plain assignment stores into `pattern`. */
export function assignedTo(pattern: Node): Node | undefined {
  const { parent } = pattern;
  if (parent?.type === AST.VariableDeclarator) return parent.init ?? undefined;
  return parent?.type === AST.AssignmentExpression && ASSIGNS.test(parent.operator) ? parent.right : undefined;
}

/** Lists, once for each variable, the identifier at each of its references that pass `test`. */
function placesWhere(test: (use: Variable["references"][number]) => boolean): (variable: Variable) => readonly Node[] {
  const known = new WeakMap<Variable, readonly Node[]>();
  return (variable) => {
    // A name with a default is written twice in one place.
    const places = known.get(variable) ?? [...new Set(variable.references.filter(test).map((use) => use.identifier))];
    known.set(variable, places);
    return places;
  };
}

export const writesOf = placesWhere((use) => use.isWrite());

/** Whether a variable is written anywhere but at the name that declares it. */
export function isReassigned(variable: Variable, declared: Node | undefined = variable.identifiers[0]): boolean {
  return writesOf(variable).some((write) => write !== declared);
}

const readsOfVariable = placesWhere((use) => use.isRead());

/** What each write of a `var`, `let` or `const` stores or adds; the write itself where there is no such expression. */
export function valuesGivenTo(analysis: Analysis, name: TSESTree.Identifier): Node[] {
  const variable = analysis.variableOf(name);
  const writes = variable?.defs[0]?.node.type === AST.VariableDeclarator ? writesOf(variable) : [];
  return writes.map(({ parent = name }) =>
    parent.type === AST.AssignmentExpression
      ? parent.right
      : (parent.type === AST.VariableDeclarator && parent.init) || parent,
  );
}

/** Of several candidates, the one that is not just a `null` or `undefined` to start from. */
export function soleValue<Item>(items: readonly Item[], valueOf: (item: Item) => Node | undefined): Item | undefined {
  if (items.length === 1) return items[0];
  const real = items.filter((item) => {
    const value = valueOf(item);
    return !value || !isNullish(value);
  });
  return real.length === 1 ? real[0] : undefined;
}

export interface Parameter {
  readonly owner: FunctionNode;
  readonly index: number;
  readonly isRest: boolean;
}

/** The parameter that `node` declares, if it does. */
export function declaredParameter(node: Node): Parameter | undefined {
  for (let parameter = node; parameter.parent; parameter = parameter.parent) {
    const owner = parameter.parent;
    if (parameter !== node && bindingOf(parameter) !== node) return undefined;
    if (!isFunction(owner)) continue;
    const index = parametersOf(owner).indexOf(parameter as TSESTree.Parameter);
    return index === -1 ? undefined : { owner, index, isRest: parameter.type === AST.RestElement };
  }
  return undefined;
}

/** Each place that reads the variable which `identifier` names. */
export function readsOf(analysis: Analysis, identifier: TSESTree.Identifier): readonly Node[] {
  const variable = analysis.variableOf(identifier);
  return variable ? readsOfVariable(variable) : [];
}

/** Makes a query of whether any read of a name passes `test`, worked out once for each variable. */
export function anyRead(test: (read: Node) => boolean): (analysis: Analysis, node: Node) => boolean {
  const query = memoized(
    (_analysis, variable: Variable) => readsOfVariable(variable).some(test),
    () => false,
  );
  return (analysis, node) => {
    const variable = node.type === AST.Identifier ? analysis.variableOf(node) : undefined;
    return variable !== undefined && query(analysis, variable);
  };
}

/** Each expression that a call of `fn` may give back. */
export function returnedBy(analysis: Analysis, fn: FunctionNode): readonly Node[] {
  const body = "body" in fn ? fn.body : undefined;
  if (!body || ("generator" in fn && fn.generator)) return [];
  if (body.type !== AST.BlockStatement) return [body];
  return analysis
    .sourceOf(fn)
    .returnsIn(fn)
    .flatMap(({ argument }) => argument ?? []);
}

/** The one expression that a call of `fn` gives back. */
export function soleReturn(analysis: Analysis, fn: FunctionNode): Node | undefined {
  const returned = returnedBy(analysis, fn);
  // A function that loads something once returns the same variable in two places.
  const distinct = new Map(
    returned.map((value) => [value.type === AST.Identifier ? (analysis.variableOf(value) ?? value) : value, value]),
  );
  return soleValue([...distinct.values()], (value) => value);
}

/** Each place where the value of an expression is read: right there, or through the variable that it is stored in. */
export function usesOf(analysis: Analysis, made: Node): Node[] {
  const name = nameGiven(made);
  return name ? readsOf(analysis, name).map(withWrappers) : [withWrappers(made)];
}

/** The name that a value is stored under where it is made. */
export function nameGiven(value: Node): TSESTree.Identifier | undefined {
  const { parent } = withWrappers(value);
  const target = parent?.type === AST.AssignmentExpression ? parent.left : undefined;
  const name = parent?.type === AST.VariableDeclarator ? parent.id : target;
  return name?.type === AST.Identifier ? name : undefined;
}

export function readsOfArguments(analysis: Analysis, fn: FunctionNode): readonly Node[] {
  const variable = analysis.sourceOf(fn).scopes.acquire(fn, true)?.set.get("arguments");
  return variable ? readsOfVariable(variable) : [];
}

export function readsArguments(analysis: Analysis, fn: FunctionNode): boolean {
  return readsOfArguments(analysis, fn).length > 0;
}
