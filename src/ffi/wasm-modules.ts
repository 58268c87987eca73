// A WebAssembly module comes from generated glue, so it has no import to be known by: only its type and its use.
import type { Analysis } from "../analysis/analysis.js";
import { functionOf } from "../analysis/calls/own-functions.js";
import type { Origin } from "../analysis/origins/origin.js";
import { assignedTo, patternPath } from "../analysis/origins/variables.js";
import { AST, hasBody, keyOf, unwrap, type Node } from "../syntax/ast.js";
import type { Site } from "./binding.js";

export function isOwnFunction(analysis: Analysis, origin: Origin): boolean {
  const fn = functionOf(analysis, origin);
  return fn !== undefined && hasBody(fn);
}

export interface Read {
  /** Undefined for a name that is read from no object. */
  readonly object?: Node;
  readonly key: string;
}

/** The object and the key in `wasm.free(p)`, also after `const { free } = wasm` and `const free = wasm.free`. */
export function readOfCallee(analysis: Analysis, { callee }: Pick<Site, "callee">): Read | undefined {
  let node = unwrap(callee);
  if (node.type === AST.Identifier) {
    const [declared] = analysis.variableOf(node)?.identifiers ?? [];
    const path = declared && patternPath(declared);
    const value = path && assignedTo(path.pattern);
    const [key, deeper] = path?.keys ?? [];
    if (value && key !== undefined && deeper === undefined) return { object: value, key };
    if (!value || unwrap(value).type !== AST.MemberExpression) return { key: node.name };
    node = unwrap(value);
  }
  const key = node.type === AST.MemberExpression ? keyOf(node) : undefined;
  return node.type === AST.MemberExpression && key !== undefined ? { object: node.object, key } : undefined;
}

export function membersOfType(type: Node): readonly Node[] {
  if (type.type === AST.TSInterfaceBody) return type.body;
  return type.type === AST.TSTypeLiteral ? type.members : [];
}
