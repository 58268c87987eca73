import type { TSESLint } from "@typescript-eslint/utils";
import { AST, enclosingFunction, keyOf, unwrap, type CallNode, type Node, type TSESTree } from "./ast.js";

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

/** A parsed file: the one being linted, or one that it imports. Holds only what its own text decides. */
export class Source {
  private cachedIndex: Index | undefined;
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
    return this.index.writes.get(key) ?? [];
  }

  textOf(node: Node): string {
    return this.text.slice(node.range[0], node.range[1]);
  }

  /** The variable that `name` means where `node` stands. */
  variableAt(node: Node, name: string): Variable | undefined {
    let scope: TSESLint.Scope.Scope | null = null;
    for (let outer: Node | undefined = node; outer && !scope; outer = outer.parent) {
      scope = this.scopes.acquire(outer, true);
    }
    for (; scope; scope = scope.upper) {
      const variable = scope.set.get(name);
      if (variable) return variable;
    }
    return undefined;
  }

  /** Visits every node, without recursion: a long concatenation is as deep as it is long. */
  walk(visit: (node: Node, parent: Node) => void): void {
    const pending: Node[] = [this.program];
    for (let parent = pending.pop(); parent; parent = pending.pop()) {
      for (const key of this.visitorKeys[parent.type] ?? []) {
        const child = (parent as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
        if (!child) continue;
        for (const node of Array.isArray(child) ? child : [child]) {
          if (!node) continue;
          visit(node, parent);
          pending.push(node);
        }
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
      if (node.type === AST.CallExpression || node.type === AST.NewExpression) {
        index.calls.push(node);
        const [object] = node.arguments;
        if (object && isBulkWrite(node.callee)) append(index.writes, ANY_KEY, { object, value: undefined });
      } else if (node.type === AST.ReturnStatement) index.returns.push(node);
      else if (node.type === AST.AssignmentExpression)
        addWrite(node.left, ASSIGNS.test(node.operator) ? node.right : undefined);
      else if (node.type === AST.UpdateExpression) addWrite(node.argument, undefined);
    });
    return index;
  }
}

/** The operators that store their right side as it is. */
export const ASSIGNS = /^(\?\?|\|\|)?=$/;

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
