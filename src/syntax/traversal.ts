import { AST, type Node, type TSESTree } from "./ast.js";

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;
export type Visitor = (node: Node, parent: Node) => void;
type Child = Node | null | undefined;

/** Visits every node, without recursion: a long concatenation is as deep as it is long. */
export function walk(root: Node, keys: VisitorKeys, visit: Visitor): void {
  const pending: Node[] = [root];
  let parent = root;
  const add = (node: Child): void => {
    if (!node) return;
    visit(node, parent);
    if (!isLeaf(node)) pending.push(node);
  };
  const addAt = (key: string): void => {
    const child = childOf(parent, key);
    if (Array.isArray(child)) child.forEach(add);
    else add(child);
  };
  for (let next = pending.pop(); next; next = pending.pop()) {
    parent = next;
    // The lists of keys are frozen, and `for...of` allocates for each item of a frozen array.
    keys[parent.type]?.forEach(addAt);
  }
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
