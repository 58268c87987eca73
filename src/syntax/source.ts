import { findVariable } from "@eslint-community/eslint-utils";
import type { TSESLint } from "@typescript-eslint/utils";
import { enclosingFunction, type CallNode, type Node, type TSESTree } from "./ast.js";
import { append, lastStartingBy } from "./collections.js";
import type { MemberWrite } from "./member-writes.js";
import { indexOf, type Index } from "./source-index.js";
import { walk, type Visitor, type VisitorKeys } from "./traversal.js";

export type Scope = TSESLint.Scope.Scope;
export type Variable = TSESLint.Scope.Variable;

/** A parsed file: the one being linted, or one that it imports. Holds only what its own text decides. */
export class Source {
  private cachedIndex: Index | undefined;
  private callsInOrder: readonly CallNode[] | undefined;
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
    return (this.cachedIndex ??= indexOf(this.program, this.visitorKeys));
  }

  /** Every call and `new`, in no set order. */
  get calls(): readonly CallNode[] {
    return this.index.calls;
  }

  get texts(): Index["texts"] {
    return this.index.texts;
  }

  /** The calls that `fn` makes itself, not through a function nested in it. */
  callsIn(fn: Node): readonly CallNode[] {
    return (this.callsByFunction ??= byFunction(this.index.calls)).get(fn) ?? [];
  }

  /** Whether a whole call stands after `start` and ends by `end`. */
  hasCallBetween(start: number, end: number): boolean {
    const calls = (this.callsInOrder ??= this.calls.toSorted((left, right) => left.range[0] - right.range[0]));
    let at = lastStartingBy(start, calls.length, (index) => calls[index]?.range[0] ?? 0);
    for (let call = calls[at]; call && call.range[0] < end; call = calls[++at]) {
      if (call.range[0] > start && call.range[1] <= end) return true;
    }
    return false;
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
    let scope: Scope | null = null;
    for (let outer: Node | undefined = node; outer && !scope; outer = outer.parent) {
      scope = this.scopes.acquire(outer, true);
    }
    return (scope && (findVariable(scope as never, name) as Variable | null)) ?? undefined;
  }

  /** ESLint links each node of the linted file to its parent. Any other tree needs this. */
  withParents(): this {
    this.walk((node, parent) => {
      (node as { parent: Node }).parent = parent;
    });
    return this;
  }

  walk(visit: Visitor, root: Node = this.program): void {
    walk(root, this.visitorKeys, visit);
  }
}

function byFunction<Item extends Node>(nodes: readonly Item[]): Map<Node | undefined, Item[]> {
  const groups = new Map<Node | undefined, Item[]>();
  for (const node of nodes) append(groups, enclosingFunction(node), node);
  return groups;
}
