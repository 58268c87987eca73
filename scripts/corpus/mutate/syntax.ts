import ts from "typescript";

export function descendantsOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

/** Strips what leaves the value as it is, down to the `(0, f)` that compilers write. */
export function unwrap(node: ts.Expression): ts.Expression {
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isNonNullExpression(node)) {
    return unwrap(node.expression);
  }
  return isOperation(node, ts.SyntaxKind.CommaToken) ? unwrap(node.right) : node;
}

export function isOperation<Operator extends ts.BinaryOperator>(
  node: ts.Node,
  operator: Operator,
): node is ts.BinaryExpression & { operatorToken: ts.Token<Operator> } {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
}

/** The last name of `a.b.name` or `name`. */
export function lastName(expression: ts.Expression): string {
  const node = unwrap(expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : "";
}
