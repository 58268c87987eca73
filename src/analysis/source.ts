import type { TSESLint } from "@typescript-eslint/utils";
import { AST, enclosingFunction, keyOf, unwrap, type CallNode, type Node, type TSESTree } from "./ast.js";

export type Scope = TSESLint.Scope.Scope;
export type Variable = TSESLint.Scope.Variable;
type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

export interface MemberWrite {
  readonly object: Node;
  /** Undefined when the write is not a plain assignment. */
  readonly value: Node | undefined;
}

interface Index {
  readonly calls: CallNode[];
  readonly returns: TSESTree.ReturnStatement[];
  readonly writes: Map<string, MemberWrite[]>;
}

/** The key under which writes to a computed property are filed. */
export const ANY_KEY = "*";

/** After this many searches of the text, one walk is cheaper. */
const MAX_SEARCHES = 12;

/** A parsed file: the one being linted, or one that it imports. Holds only what its own text decides. */
export class Source {
  private cachedIndex: Index | undefined;
  private searches = 0;
  private callsByFunction: Map<Node | undefined, CallNode[]> | undefined;
  private returnsByFunction: Map<Node | undefined, TSESTree.ReturnStatement[]> | undefined;

  constructor(
    readonly program: TSESTree.Program,
    readonly text: string,
    readonly filename: string,
    readonly scopes: TSESLint.Scope.ScopeManager,
    private readonly visitorKeys: VisitorKeys,
  ) {}

  private get index(): Index {
    return (this.cachedIndex ??= this.buildIndex());
  }

  /** Every call and `new`, in no set order. */
  get calls(): readonly CallNode[] {
    return this.index.calls;
  }

  /** The calls that `fn` makes itself, not through a function nested in it. */
  callsIn(fn: Node): readonly CallNode[] {
    return (this.callsByFunction ??= byFunction(this.index.calls)).get(fn) ?? [];
  }

  returnsIn(fn: Node): readonly TSESTree.ReturnStatement[] {
    return (this.returnsByFunction ??= byFunction(this.index.returns)).get(fn) ?? [];
  }

  writesTo(key: string): readonly MemberWrite[] {
    if (!this.cachedIndex && key !== ANY_KEY && !this.mayAssign(key)) return [];
    return this.index.writes.get(key) ?? [];
  }

  /** Spares the walk in a file that only calls `console.log` and the like. */
  private mayAssign(key: string): boolean {
    if (!key || ++this.searches > MAX_SEARCHES) return true;
    for (let at = this.text.indexOf(key); at !== -1; at = this.text.indexOf(key, at + 1)) {
      const isProperty = ".[\"'".includes(this.text.charAt(at - 1));
      if (isProperty && !/^[\w$(.,;]/.test(this.text.charAt(at + key.length))) return true;
    }
    return false;
  }

  textOf(node: Node): string {
    return this.text.slice(node.range[0], node.range[1]);
  }

  /** The variable that `name` means where `node` stands. */
  variableAt(node: Node, name: string): Variable | undefined {
    let scope: Scope | null = null;
    for (let outer: Node | undefined = node; outer && !scope; outer = outer.parent) {
      scope = this.scopes.acquire(outer, true);
    }
    return variableIn(scope, name);
  }

  /** The innermost node that holds `offset`. */
  nodeAt(offset: number): Node {
    let node: Node = this.program;
    for (let inner = this.childAt(node, offset); inner; inner = this.childAt(node, offset)) node = inner;
    return node;
  }

  private childAt(parent: Node, offset: number): Node | undefined {
    for (const key of this.visitorKeys[parent.type] ?? []) {
      const child = childOf(parent, key);
      const node = Array.isArray(child) ? lastStartingBy(child, offset) : child;
      if (node && node.range[0] <= offset && offset < node.range[1]) return node;
    }
    return undefined;
  }

  /** Visits every node, without recursion: a long concatenation is as deep as it is long. */
  walk(visit: (node: Node, parent: Node) => void): void {
    const pending: Node[] = [this.program];
    const add = (node: Node | null | undefined, parent: Node): void => {
      if (!node) return;
      visit(node, parent);
      if (!isLeaf(node)) pending.push(node);
    };
    for (let parent = pending.pop(); parent; parent = pending.pop()) {
      for (const key of this.visitorKeys[parent.type] ?? []) {
        const child = childOf(parent, key);
        if (!Array.isArray(child)) add(child, parent);
        else for (const node of child) add(node, parent);
      }
    }
  }

  private buildIndex(): Index {
    const index: Index = { calls: [], returns: [], writes: new Map() };
    const addWrite = (target: Node, value: Node | undefined): void => {
      const member = unwrap(target);
      if (member.type !== AST.MemberExpression) return;
      append(index.writes, keyOf(member) ?? ANY_KEY, { object: member.object, value });
    };
    this.walk((node) => {
      switch (node.type) {
        case AST.CallExpression:
        case AST.NewExpression:
          index.calls.push(node);
          if (node.arguments[0] && isBulkWrite(node.callee)) {
            append(index.writes, ANY_KEY, { object: node.arguments[0], value: undefined });
          }
          break;
        case AST.ReturnStatement:
          index.returns.push(node);
          break;
        case AST.AssignmentExpression:
          addWrite(node.left, ASSIGNS.test(node.operator) ? node.right : undefined);
          break;
        case AST.UpdateExpression:
          addWrite(node.argument, undefined);
          break;
        default:
      }
    });
    return index;
  }
}

/** The operators that store their right side as it is. */
export const ASSIGNS = /^(\?\?|\|\|)?=$/;

export function variableIn(innermost: Scope | null, name: string): Variable | undefined {
  for (let scope = innermost; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

/** More than half of all nodes. Only TypeScript's parser gives a name anything to hold. */
function isLeaf(node: Node): boolean {
  if (node.type !== AST.Identifier) return node.type === AST.Literal;
  const { typeAnnotation, decorators } = node as Partial<TSESTree.Identifier>;
  return !typeAnnotation && !decorators?.length;
}

function childOf(parent: Node, key: string): Node | (Node | null)[] | null | undefined {
  return (parent as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
}

function lastStartingBy(list: readonly (Node | null)[], offset: number): Node | null | undefined {
  let [low, high] = [0, list.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    const node = list[middle];
    if (!node) return list.findLast((each) => each && each.range[0] <= offset);
    if (node.range[0] <= offset) low = middle;
    else high = middle - 1;
  }
  return list[low];
}

function isBulkWrite(callee: Node): boolean {
  if (callee.type !== AST.MemberExpression || callee.object.type !== AST.Identifier) return false;
  return callee.object.name === "Object" && /^(assign|definePropert)/.test(keyOf(callee) ?? "");
}

export function append<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

function byFunction<Item extends Node>(nodes: readonly Item[]): Map<Node | undefined, Item[]> {
  const groups = new Map<Node | undefined, Item[]>();
  for (const node of nodes) append(groups, enclosingFunction(node), node);
  return groups;
}
