// Where values go within their file: up through expressions, and on through the variables that they are stored in.
import { AST, isCall, isFunction, type CallNode, type Node } from "./ast.js";
import type { Source, Variable } from "./source.js";

export interface Flow {
  /** Each argument that holds one of them. */
  readonly passed: { readonly call: CallNode; readonly argument: Node }[];
  /** Each call whose callee holds one. */
  readonly called: CallNode[];
  /** Each expression that puts one where it cannot be followed: a property, a default, a function's result. */
  readonly kept: Node[];
}

const KEEPS = new Set<string>([
  AST.Property,
  AST.PropertyDefinition,
  AST.AssignmentExpression,
  AST.AssignmentPattern,
  AST.ReturnStatement,
  AST.ArrowFunctionExpression,
  AST.TSEnumMember,
  AST.TSLiteralType,
]);

/** It errs toward too many: whatever is made from a value is taken to hold it, bar with `references` what a call of it gives. */
export function followValues(source: Source, starts: readonly Node[], only?: "references"): Flow {
  const flow: Flow = { passed: [], called: [], kept: [] };
  const holders = new Set(starts);
  const followed = new Set<Variable>();
  for (const node of holders) {
    const { parent } = node;
    if (!parent) continue;
    const variables =
      parent.type === AST.VariableDeclarator || parent.type === AST.ImportDeclaration
        ? source.scopes.getDeclaredVariables(parent)
        : parent.type === AST.AssignmentExpression && parent.left.type === AST.Identifier
          ? [source.variableAt(parent, parent.left.name)]
          : undefined;
    if (variables) {
      for (const variable of variables) {
        if (!variable || followed.has(variable)) continue;
        followed.add(variable);
        for (const use of variable.references) if (use.isRead()) holders.add(use.identifier);
      }
      continue;
    }
    if (KEEPS.has(parent.type)) flow.kept.push(node);
    if (isCall(parent) && parent.callee === node) flow.called.push(parent);
    else if (isCall(parent)) flow.passed.push({ call: parent, argument: node });
    if (only && isCall(parent) && parent.callee === node) continue;
    if (!isFunction(parent) && !/(Statement|Declaration|Definition|Case)$/.test(parent.type)) holders.add(parent);
  }
  return flow;
}
