// Where values go within their file: up through expressions, and on through the names that they are stored under.
// It errs toward too many, since whatever is made from a value is taken to hold it.
import { AST, enclosingFunction, isCall, isFunction, keyOf, lastNameOf, type CallNode, type Node } from "./ast.js";
import { append } from "./collections.js";
import type { Source, Variable } from "./source.js";

export interface Flow {
  /** Each argument that holds one of the values. */
  readonly passed: { readonly call: CallNode; readonly argument: Node }[];
  /** Each call whose callee holds one. */
  readonly called: CallNode[];
}

/** A property, a function's result or a type is followed by its name, if what is put there passes `isKept`. */
export function followValues(source: Source, starts: readonly Node[], isKept?: (node: Node) => boolean): Flow {
  return follow(source, starts, true, isKept);
}

/** Does not go on into what a call of a value gives. */
export function followReferences(source: Source, starts: readonly Node[], isKept?: (node: Node) => boolean): Flow {
  return follow(source, starts, false, isKept);
}

function follow(
  source: Source,
  starts: readonly Node[],
  entersResults: boolean,
  isKept?: (node: Node) => boolean,
): Flow {
  const flow: Flow = { passed: [], called: [] };
  const holders = new Set(starts);
  const followed = new Set<Variable | string>();
  let identifiers: ReadonlyMap<string, readonly Node[]> | undefined;
  for (const node of holders) {
    const { parent } = node;
    if (!parent) continue;
    const variables = variablesSetBy(source, parent);
    for (const variable of variables ?? []) {
      if (!followed.has(variable)) for (const use of variable.references) if (use.isRead()) holders.add(use.identifier);
      followed.add(variable);
    }
    if (variables) continue;
    // `(row: Row) => ...`, where the type `Row` has been followed by its name.
    const typed = parent.type === AST.Identifier ? source.variableAt(parent, parent.name) : undefined;
    for (const use of typed?.references ?? []) holders.add(use.identifier);

    const name = isKept && nameKeeping(parent);
    if (name && !followed.has(name) && isKept(node)) {
      followed.add(name);
      for (const each of (identifiers ??= identifiersIn(source)).get(name) ?? []) holders.add(each);
    }
    const isCallee = isCall(parent) && parent.callee === node;
    if (isCallee) flow.called.push(parent);
    else if (isCall(parent)) flow.passed.push({ call: parent, argument: node });
    if ((entersResults || !isCallee) && !isFunction(parent) && !ENDS_EXPRESSION.test(parent.type)) holders.add(parent);
  }
  return flow;
}

const ENDS_EXPRESSION = /(Statement|Declaration|Definition|Case)$/;

function variablesSetBy(source: Source, node: Node): readonly Variable[] | undefined {
  if (node.type === AST.VariableDeclarator || node.type === AST.ImportDeclaration) {
    return source.scopes.getDeclaredVariables(node);
  }
  if (node.type !== AST.AssignmentExpression || node.left.type !== AST.Identifier) return undefined;
  const variable = source.variableAt(node, node.left.name);
  return variable ? [variable] : [];
}

/** `row` in `{ row: "%s" }`, `this.row = "%s"`, `function row() { return "%s"; }` and `(row: "%s") => ...`. */
function nameKeeping(holder: Node): string | undefined {
  const isIndirect =
    holder.type === AST.ReturnStatement ||
    holder.type === AST.ArrowFunctionExpression ||
    holder.type === AST.TSLiteralType;
  let node: Node | undefined = holder.type === AST.ReturnStatement ? enclosingFunction(holder) : holder;
  for (; node && !isCall(node); node = isIndirect ? node.parent : undefined) {
    if (node.type === AST.Identifier) return node.name;
    if (node.type === AST.AssignmentExpression) return lastNameOf(node.left);
    if ("key" in node) return keyOf(node);
    if ("id" in node && node.id) return keyOf({ key: node.id });
  }
  return undefined;
}

function identifiersIn(source: Source): Map<string, Node[]> {
  const byName = new Map<string, Node[]>();
  source.walk((node, parent) => {
    const isKey =
      node.type === AST.PrivateIdentifier || (node.type === AST.Literal && parent.type === AST.MemberExpression);
    const name = node.type === AST.Identifier ? node.name : isKey ? keyOf({ key: node }) : undefined;
    if (name !== undefined) append(byName, name, node);
  });
  return byName;
}
