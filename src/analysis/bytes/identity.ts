// Which expressions name one value, and what a name stands for when no single definition says.
import {
  AST,
  isFunction,
  isStringLiteral,
  keyOf,
  methodCallOf,
  unwrap,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import type { MemberWrite } from "../../syntax/member-writes.js";
import { memoized, oncePerFile, type Analysis } from "../analysis.js";
import { originOf } from "../origins/origin-of.js";
import { declaredParameter, soleReturn } from "../origins/variables.js";

const propertiesOf = oncePerFile(() => new Map<object, Map<string | object, object>>());

/** Equal for two expressions that name one value, such as each `job.name` in a function. */
export const identityOf: (analysis: Analysis, node: Node) => object = memoized(
  (analysis, expression: Node): object => {
    const origin = originOf(analysis, expression);
    const node = origin.definition;
    if (node.type === AST.ThisExpression && "node" in origin) return origin.node;
    if (node.type === AST.Identifier) return analysis.variableOf(node) ?? propertyOf(analysis, analysis, node.name);
    // options.name || ""
    if (node.type === AST.LogicalExpression && isStringLiteral(node.right)) {
      return propertyOf(analysis, identityOf(analysis, node.left), `${node.operator} ${node.right.value}`);
    }
    if (node.type !== AST.MemberExpression) return node;
    return propertyOf(analysis, identityOf(analysis, node.object), keyOf(node) ?? identityOf(analysis, node.property));
  },
  (node) => node,
);

function propertyOf(analysis: Analysis, owner: object, key: string | object): object {
  const properties = propertiesOf(analysis).get(owner) ?? new Map<string | object, object>();
  const property = properties.get(key) ?? {};
  propertiesOf(analysis).set(owner, properties.set(key, property));
  return property;
}

export function isSameValue(analysis: Analysis, left: Node, right: Node): boolean {
  return identityOf(analysis, left) === identityOf(analysis, right);
}

/** The expression that makes a value. It also sees into the result of `map`, and a field that is set in one place. */
export const makerOf: (analysis: Analysis, node: Node) => Node = memoized(
  (analysis, expression: Node): Node => {
    const { definition } = originOf(analysis, expression);
    // encoder.encode(text).buffer
    const viewed =
      definition.type === AST.MemberExpression && keyOf(definition) === "buffer"
        ? makerOf(analysis, definition.object)
        : undefined;
    if (viewed && methodCallOf(viewed)?.name === "encode") return viewed;
    const list = listOf(definition);
    const value =
      (list && mappedValueOf(analysis, list)) ??
      (definition.type === AST.MemberExpression ? soleValueOfField(analysis, definition) : undefined);
    return value ? makerOf(analysis, value) : definition;
  },
  (node) => node,
);

/** The `list` in `list[index]`, `for (const each of list)` and `list.map((each) => ...)`. */
function listOf(element: Node): Node | undefined {
  if (element.type === AST.MemberExpression) return element.computed ? element.object : undefined;
  const loop = element.parent?.type === AST.VariableDeclarator ? element.parent.parent.parent : undefined;
  if (loop?.type === AST.ForOfStatement) return loop.right;
  const parameter = declaredParameter(element);
  const method = parameter?.index === 0 ? methodCallOf(parameter.owner.parent) : undefined;
  return method?.name === "map" || method?.name === "forEach" ? method.object : undefined;
}

/** What the callback returns in `names.map((name) => encode(name))`. */
export function mappedValueOf(analysis: Analysis, list: Node): Node | undefined {
  const method = methodCallOf(originOf(analysis, list).definition);
  const callback = method?.name === "map" && method.call.arguments[0] ? unwrap(method.call.arguments[0]) : undefined;
  return callback && isFunction(callback) ? soleReturn(analysis, callback) : undefined;
}

/** `job.name = encode(name)`, where `job` comes from out of sight. */
function soleValueOfField(analysis: Analysis, field: TSESTree.MemberExpression): Node | undefined {
  const writes = analysis.sourceOf(field).writesTo(keyOf(field) ?? "");
  const [write, other] =
    (writes.length > 0 && byObject(analysis, writes).get(identityOf(analysis, field.object))) || [];
  return !other && write?.value && write.value.range[1] <= field.range[0] ? write.value : undefined;
}

const byObject = memoized(
  (analysis, writes: readonly MemberWrite[]) => {
    const groups = new Map<object, MemberWrite[]>();
    for (const write of writes) append(groups, identityOf(analysis, write.object), write);
    return groups;
  },
  () => new Map<object, MemberWrite[]>(),
);
