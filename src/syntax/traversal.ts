import { AST, type Node, type TSESTree } from "./ast.js";

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;
export type Visitor = (node: Node, parent: Node) => void;
type Child = Node | null | undefined;

/** Visits every node, without recursion: a long concatenation is as deep as it is long. */
export function walk(root: Node, keys: VisitorKeys, visit: Visitor): void {
  const pending: Node[] = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const own = keys[parent.type] ?? [];
    // The lists of keys are frozen, and `for...of` allocates for each item of a frozen array.
    for (let at = 0; at < own.length; at++) {
      const child = childOf(parent, own[at] ?? "");
      if (Array.isArray(child)) for (const item of child) enter(item, parent, visit, pending);
      else enter(child, parent, visit, pending);
    }
  }
}

function enter(node: Child, parent: Node, visit: Visitor, pending: Node[]): void {
  if (!node) return;
  visit(node, parent);
  if (!isLeaf(node)) pending.push(node);
}

/** More than half of all nodes. Only TypeScript's parser gives a name anything to hold. */
function isLeaf(node: Node): boolean {
  if (node.type !== AST.Identifier) return node.type === AST.Literal;
  const { typeAnnotation, decorators } = node as Partial<TSESTree.Identifier>;
  return !typeAnnotation && !decorators?.length;
}

function childOf(parent: Node, key: string): Child | Child[] {
  return (parent as unknown as Record<string, Child | Child[]>)[key];
}
