import type { Node, TSESTree } from "../syntax/ast.js";
import type { Source, Variable } from "../syntax/source.js";
import { MAX_DEPTH } from "./limits.js";
import type { Settings } from "./settings.js";
import type { TypeInfo } from "./types/type-info.js";

let queryCount = 0;

/**
 * One lint of one file. All that is worked out from other files is remembered here and nowhere else,
 * so no verdict outlives the lint, and an editor never sees a stale one.
 */
export class Analysis {
  /** The same file seen without the checker, which is enough to settle most calls. */
  readonly untyped: Analysis;
  readonly memos = new Array<unknown>(queryCount);
  depth = 0;

  constructor(
    readonly source: Source,
    readonly settings: Settings,
    readonly cwd: string,
    readonly types: TypeInfo,
    untyped?: Analysis,
  ) {
    this.untyped = untyped ?? this;
  }

  sourceOf(node: Node): Source {
    return this.types.sourceOf(node);
  }

  variableOf(identifier: TSESTree.Identifier): Variable | undefined {
    return this.sourceOf(identifier).variableAt(identifier, identifier.name);
  }
}

type Query<Key, Value> = (analysis: Analysis, key: Key) => Value;

/** Remembers a query's answers for one lint. In a cycle, and past `MAX_DEPTH`, `giveUp` answers instead. */
export function memoized<Key, Value>(
  compute: Query<Key, Value>,
  giveUp: (key: Key) => NoInfer<Value>,
): Query<Key, Value> {
  const slot = queryCount++;
  const pending = Symbol("pending");
  return (analysis, key) => {
    const memo = (analysis.memos[slot] ??= new Map()) as Map<Key, Value | typeof pending>;
    const known = memo.get(key);
    if (known === pending) return giveUp(key);
    if (known !== undefined || memo.has(key)) return known as Value;
    if (analysis.depth >= MAX_DEPTH) return giveUp(key);
    memo.set(key, pending);
    analysis.depth++;
    const value = compute(analysis, key);
    analysis.depth--;
    memo.set(key, value);
    return value;
  };
}

/** Remembers, for one lint, a fact about the whole file. */
export function oncePerFile<Value extends object | string | boolean>(
  compute: (analysis: Analysis) => Value,
): (analysis: Analysis) => Value {
  const slot = queryCount++;
  return (analysis) => (analysis.memos[slot] ??= compute(analysis)) as Value;
}
