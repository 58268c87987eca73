import { AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/types";

export const AST = AST_NODE_TYPES;

export type { TSESTree };
export type Node = TSESTree.Node;
export type Range = readonly [number, number];
export type CallNode = TSESTree.CallExpression | TSESTree.NewExpression;
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression;
export type FunctionNode =
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | TSESTree.ArrowFunctionExpression
  | TSESTree.TSDeclareFunction
  | TSESTree.TSEmptyBodyFunctionExpression
  | TSESTree.TSMethodSignature
  | TSESTree.TSFunctionType;

const FUNCTIONS = new Set<string>([
  AST.FunctionDeclaration,
  AST.FunctionExpression,
  AST.ArrowFunctionExpression,
  AST.TSDeclareFunction,
  AST.TSEmptyBodyFunctionExpression,
  AST.TSMethodSignature,
  AST.TSFunctionType,
]);

export function isFunction(node: Node): node is FunctionNode {
  return FUNCTIONS.has(node.type);
}

/** False for a signature, whose code is somewhere else. */
export function hasBody(fn: FunctionNode): boolean {
  return "body" in fn && Boolean(fn.body);
}

export function isClass(node: Node): node is ClassNode {
  return node.type === AST.ClassDeclaration || node.type === AST.ClassExpression;
}

export function isCall(node: Node): node is CallNode {
  return node.type === AST.CallExpression || node.type === AST.NewExpression;
}

export function isConcatenation(node: Node): node is TSESTree.BinaryExpression {
  return node.type === AST.BinaryExpression && node.operator === "+";
}

export function isStringLiteral(node: Node): node is TSESTree.StringLiteral {
  return node.type === AST.Literal && typeof node.value === "string";
}

/** A string literal, a template or a `+`. */
export function isWrittenText(node: Node): boolean {
  return isStringLiteral(node) || node.type === AST.TemplateLiteral || isConcatenation(node);
}

/** The operators that store their right side as it is. */
export const ASSIGNS = /^(\?\?|\|\|)?=$/;

const MAY_HOLD_TEXT = new Set<string>([
  AST.Identifier,
  AST.MemberExpression,
  AST.ConditionalExpression,
  AST.LogicalExpression,
  AST.CallExpression,
  AST.TaggedTemplateExpression,
  AST.AwaitExpression,
]);

export function mayBeText(expression: Node): boolean {
  const node = unwrap(expression);
  return MAY_HOLD_TEXT.has(node.type) || isWrittenText(node);
}

export function isNullish(node: Node): boolean {
  if (node.type === AST.Identifier) return node.name === "undefined";
  if (node.type === AST.UnaryExpression) return node.operator === "void";
  return node.type === AST.Literal && node.raw === "null";
}

/** The expression whose value `node` only passes on, as a cast or `(0, value)` does. */
function wrappedBy(node: Node): Node | undefined {
  switch (node.type) {
    case AST.ChainExpression:
    case AST.TSAsExpression:
    case AST.TSNonNullExpression:
    case AST.TSSatisfiesExpression:
    case AST.TSTypeAssertion:
    case AST.TSInstantiationExpression:
      return node.expression;
    case AST.SequenceExpression:
      return node.expressions.at(-1);
    default:
      return undefined;
  }
}

export function unwrap(node: Node): Node {
  let inner = node;
  for (let next = wrappedBy(inner); next; next = wrappedBy(inner)) inner = next;
  return inner;
}

/** `value as const`, or `<const>value`. */
export function isConstAssertion(node: Node): boolean {
  const type = node.type === AST.TSAsExpression || node.type === AST.TSTypeAssertion ? node.typeAnnotation : undefined;
  return type?.type === AST.TSTypeReference && lastNameOf(type.typeName) === "const";
}

/** The outermost expression that `unwrap` reduces to `node`. */
export function withWrappers(node: Node): Node {
  let outer = node;
  while (outer.parent && wrappedBy(outer.parent) === outer) outer = outer.parent;
  return outer;
}

/** The name in `object.name`, `object["name"]` or `{ name: value }`. */
export function keyOf(node: TSESTree.MemberExpression | { key: Node; computed?: boolean }): string | undefined {
  const key = "property" in node ? node.property : node.key;
  if (key.type === AST.Identifier) return node.computed ? undefined : key.name;
  if (key.type === AST.PrivateIdentifier) return `#${key.name}`;
  return key.type === AST.Literal ? String(key.value) : undefined;
}

/** The last name in a callee or another reference: `info` in `this.log.info`. */
export function lastNameOf(reference: Node): string | undefined {
  const node = unwrap(reference);
  if (node.type === AST.Identifier) return node.name;
  return node.type === AST.MemberExpression ? keyOf(node) : undefined;
}

/** What a chain of property reads starts from: `this` in `this.log.info`. */
export function rootOf(reference: Node): Node {
  let node = unwrap(reference);
  while (node.type === AST.MemberExpression) node = unwrap(node.object);
  return node;
}

/** Splits `object.name(...)`. */
export function methodCallOf(node: Node): { object: Node; name: string; call: TSESTree.CallExpression } | undefined {
  if (node.type !== AST.CallExpression) return undefined;
  const callee = unwrap(node.callee);
  if (callee.type !== AST.MemberExpression) return undefined;
  const name = keyOf(callee);
  return name === undefined ? undefined : { object: callee.object, name, call: node };
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) if (isFunction(outer)) return outer;
  return undefined;
}

export function isWithin(node: Node, ancestor: Node): boolean {
  for (let outer: Node | undefined = node; outer; outer = outer.parent) if (outer === ancestor) return true;
  return false;
}

/** The parameters that a call fills, without TypeScript's `this`. */
export function parametersOf(fn: FunctionNode): readonly TSESTree.Parameter[] {
  const [first] = fn.params;
  return first?.type === AST.Identifier && first.name === "this" ? fn.params.slice(1) : fn.params;
}

/** The name that a parameter binds, unless it is destructured. */
export function bindingOf(parameter: Node): TSESTree.Identifier | undefined {
  if (parameter.type === AST.TSParameterProperty) return bindingOf(parameter.parameter);
  if (parameter.type === AST.AssignmentPattern) return bindingOf(parameter.left);
  if (parameter.type === AST.RestElement) return bindingOf(parameter.argument);
  return parameter.type === AST.Identifier ? parameter : undefined;
}

export function annotationOf(node: Node): TSESTree.TypeNode | undefined {
  return "typeAnnotation" in node && node.typeAnnotation?.type === AST.TSTypeAnnotation
    ? node.typeAnnotation.typeAnnotation
    : undefined;
}

/** The one member of a union that is neither `null` nor `undefined`. */
export function presentMemberOf({ types }: TSESTree.TSUnionType): TSESTree.TypeNode | undefined {
  const present = types.filter(({ type }) => type !== AST.TSUndefinedKeyword && type !== AST.TSNullKeyword);
  return present.length === 1 ? present[0] : undefined;
}

export function constructorOf(node: ClassNode): FunctionNode | undefined {
  return node.body.body.findLast(
    (member): member is TSESTree.MethodDefinition =>
      member.type === AST.MethodDefinition && member.kind === "constructor",
  )?.value;
}
