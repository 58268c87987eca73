import type { TSESLint } from "@typescript-eslint/utils";
import { matchAt } from "../format-parser/read-directive.js";
import { enclosingFunction, type CallNode, type Node, type TSESTree } from "./ast.js";
import { append, lastStartingBy } from "./collections.js";
import { ANY_KEY, indexOf, type Index, type MemberWrite } from "./source-index.js";
import { nodeAt, walk, type Visitor, type VisitorKeys } from "./traversal.js";

export type Scope = TSESLint.Scope.Scope;
export type Variable = TSESLint.Scope.Variable;

/** After this many searches of the text, one walk is cheaper. */
const MAX_SEARCHES = 24;

/** What comes before the name of a property: a dot, a bracket or a quote, or a comment that hides it. */
const AFTER_OBJECT = /(?<=(?:[.["']|\*\/)[\s(]*)/y;

/** What follows the name of a property that is written to: the operator, or a cast or comment that hides it. */
const MAY_BE_ASSIGNED = /["']?[\s)\]!]*(?:[-+*/%&|^<>?]*=(?!=)|\+\+|--|\/[/*]|\bas\b|\bsatisfies\b)/y;

/** A parsed file: the one being linted, or one that it imports. Holds only what its own text decides. */
export class Source {
  private cachedIndex: Index | undefined;
  private readonly neverAssigned = new Set<string>();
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
    if (!this.cachedIndex && key !== ANY_KEY && !this.mayAssign(key)) return [];
    return this.index.writes.get(key) ?? [];
  }

  /** Spares the walk in a file that only calls `console.log` and the like. */
  private mayAssign(key: string): boolean {
    if (this.neverAssigned.has(key)) return false;
    if (!key || this.neverAssigned.size >= MAX_SEARCHES) return true;
    for (let at = this.text.indexOf(key); at !== -1; at = this.text.indexOf(key, at + 1)) {
      if (matchAt(MAY_BE_ASSIGNED, this.text, at + key.length) && this.mayBeProperty(at)) return true;
    }
    this.neverAssigned.add(key);
    return false;
  }

  private mayBeProperty(offset: number): boolean {
    AFTER_OBJECT.lastIndex = offset;
    return AFTER_OBJECT.test(this.text);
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

  nodeAt(offset: number): Node {
    return nodeAt(this.program, this.visitorKeys, offset);
  }

  walk(visit: Visitor): void {
    walk(this.program, this.visitorKeys, visit);
  }
}

export function variableIn(innermost: Scope | null, name: string): Variable | undefined {
  for (let scope = innermost; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

function byFunction<Item extends Node>(nodes: readonly Item[]): Map<Node | undefined, Item[]> {
  const groups = new Map<Node | undefined, Item[]>();
  for (const node of nodes) append(groups, enclosingFunction(node), node);
  return groups;
}
