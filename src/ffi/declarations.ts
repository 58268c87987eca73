// Reads the tables, lists and strings with which a program declares C functions.
import type { Analysis } from "../analysis/analysis.js";
import { elementsOf } from "../analysis/calls/invocation.js";
import { functionOf } from "../analysis/calls/own-functions.js";
import { MAX_DEPTH } from "../analysis/limits.js";
import { originOfType } from "../analysis/origins/from-types.js";
import { memberOf } from "../analysis/origins/members.js";
import { definitionOf, originOf } from "../analysis/origins/origin-of.js";
import { armsOf, type Origin } from "../analysis/origins/origin.js";
import { assignedTo, declaredParameter, patternPath } from "../analysis/origins/variables.js";
import { constantStringOf } from "../analysis/text/texts-of.js";
import { AST, isCall, lastNameOf, type CallNode, type Node } from "../syntax/ast.js";
import type { CParameter, Site } from "./binding.js";

/** Of several values, the first that can be read: a table for each platform declares much the same. */
function readableNodeOf(origin: Origin, at: Node): Node | undefined {
  const arms = armsOf(origin).filter((arm) => arm.kind === "local" || arm.definition !== at);
  const arm = arms.find(({ kind }) => kind !== "opaque") ?? arms[0];
  return arm?.kind === "local" ? arm.node : arm?.definition;
}

/** The expression behind a property of a declaration such as `{ args: [...] }`. */
export function propertyOf(analysis: Analysis, object: Node | undefined, key: string): Node | undefined {
  return object && readableNodeOf(memberOf(analysis, originOf(analysis, object), key, object), object);
}

export function stringOf(analysis: Analysis, node: Node | undefined): string | undefined {
  return node && constantStringOf(analysis, node);
}

/** The table in a type such as `DynamicLibrary<typeof table>`. */
export function tableInType(analysis: Analysis, { origin }: Site): Node | undefined {
  const type = origin.kind === "external" ? origin.typeArgument : undefined;
  return type && readableNodeOf(originOfType(analysis, type, type), type);
}

/**
 * The arguments of a call that loads or declares, as they are for this callee. After
 * `const bind = (prototype) => lib.func(prototype)`, those of `func` are the ones that `bind` was given.
 */
export function declaredWith(analysis: Analysis, { callee }: Site, call: CallNode | undefined): readonly Node[] {
  return (call?.arguments ?? []).flatMap((argument) => {
    const isSpread = argument.type === AST.SpreadElement;
    const parameter = declaredParameter(definitionOf(analysis, isSpread ? argument.argument : argument));
    const passed =
      parameter?.isRest === isSpread ? callBehind(analysis, callee, parameter.owner)?.arguments : undefined;
    return parameter && passed ? passed.slice(parameter.index, isSpread ? undefined : parameter.index + 1) : argument;
  });
}

/** The call of `fn` whose result a value is, or is a part of. */
function callBehind(analysis: Analysis, value: Node, fn: Node): CallNode | undefined {
  let next: Node | undefined = value;
  for (let depth = 0; next && depth < MAX_DEPTH; depth++) {
    const node: Node = definitionOf(analysis, next);
    if (isCall(node) && functionOf(analysis, originOf(analysis, node.callee)) === fn) return node;
    if (isCall(node)) next = node.callee;
    else if (node.type === AST.MemberExpression) next = node.object;
    else if (node.type === AST.AwaitExpression) next = node.argument;
    else next = assignedTo(patternPath(node)?.pattern ?? node);
  }
  return undefined;
}

export const STRUCT = "struct";

/** A C type, written as a string or as a member such as `FFIType.cstring`. */
export function typeNameOf(analysis: Analysis, node: Node | undefined): string {
  if (!node) return "";
  const origin = originOf(analysis, node);
  const member = origin.kind === "external" ? /\.(?:FFIType|DataType|types)\.(\w+)$/.exec(origin.path)?.[1] : undefined;
  const { definition } = origin;
  if (definition.type === AST.ObjectExpression) return STRUCT;
  const maker = isCall(definition) ? (lastNameOf(definition.callee) ?? "") : "";
  if (/^(in)?out$/.test(maker)) return "_Out_ void *";
  if (maker === "pointer" || maker === "refType") return "void *";
  return member ?? constantStringOf(analysis, node) ?? "";
}

export function parametersFrom(analysis: Analysis, list: Node | undefined): CParameter[] | undefined {
  const elements = list && elementsOf(analysis, definitionOf(analysis, list));
  return elements && !elements.spread
    ? elements.items.map(({ node, element }) => ({ type: element ? "" : typeNameOf(analysis, node) }))
    : undefined;
}

/** For a symbol of a table that cannot be read, such as one that a loop builds. */
export function untypedParameters({ written }: Site): CParameter[] {
  return written.map(() => ({ type: "" }));
}
