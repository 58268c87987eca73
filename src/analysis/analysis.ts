import type { Project } from "../project/project.js";
import type { Node, TSESTree } from "../syntax/ast.js";
import type { Source, Variable } from "../syntax/source.js";
import { MAX_DEPTH } from "./limits.js";
import type { Settings } from "./settings.js";
import type { Checker } from "./types/type-info.js";

let queryCount = 0;

/** What an answer was cut short by: a query that is still being answered, or the edge of the linted file. */
class Obstacle {
  isStanding = true;
  constructor(readonly depth: number) {}
}

/** An answer that holds only for as long as its obstacle stands. */
class Provisional<Value> {
  constructor(
    readonly value: Value,
    readonly obstacle: Obstacle,
  ) {}
}

/**
 * One lint of one file. All that is worked out from other files is remembered here and nowhere else,
 * so no verdict outlives the lint, and an editor never sees a stale one.
 */
export class Analysis {
  readonly source: Source;
  readonly memos = new Array<unknown>(queryCount);
  /** The queries that are being answered, outermost first. */
  readonly running: Obstacle[] = [];
  /** The outermost obstacle that the running query has met. */
  obstacle: Obstacle | undefined;
  private readonly edgeOfFile = Object.assign(new Obstacle(-1), { isStanding: false });

  constructor(
    readonly project: Project,
    readonly settings: Settings,
    readonly cwd: string,
    private readonly types?: Checker,
  ) {
    this.source = project.linted;
  }

  get isTyped(): boolean {
    return this.types !== undefined;
  }

  /** A question to the checker counts as leaving the file. */
  get checker(): Checker | undefined {
    return this.types && this.mayLeaveFile() ? this.types : undefined;
  }

  sourceOf(node: Node): Source {
    return this.project.sourceOf(node);
  }

  variableOf(identifier: TSESTree.Identifier): Variable | undefined {
    return this.sourceOf(identifier).variableAt(identifier, identifier.name);
  }

  /** The answer to a query, or undefined if it takes another file to give it. */
  withinFile<Value>(query: () => Value): Value | undefined {
    const [wasWithin, outer] = [this.edgeOfFile.isStanding, this.obstacle];
    this.edgeOfFile.isStanding = true;
    this.obstacle = undefined;
    const answer = query();
    const met = this.obstacle as Obstacle | undefined;
    this.edgeOfFile.isStanding = wasWithin;
    this.obstacle = outer;
    if (met === this.edgeOfFile) return undefined;
    this.meet(met);
    return answer;
  }

  /** Ask before opening another file. */
  mayLeaveFile(): boolean {
    if (this.edgeOfFile.isStanding) this.meet(this.edgeOfFile);
    return !this.edgeOfFile.isStanding;
  }

  meet(obstacle: Obstacle | undefined): void {
    if (obstacle && obstacle.depth < (this.obstacle?.depth ?? Infinity)) this.obstacle = obstacle;
  }
}

type Query<Key, Value> = (analysis: Analysis, key: Key) => Value;

/**
 * Remembers a query's answers for one lint. In a cycle, and past `MAX_DEPTH`, `giveUp` answers instead, and what
 * rests on that is worked out again once the obstacle is gone.
 */
export function memoized<Key, Value>(
  compute: Query<Key, Value>,
  giveUp: (key: Key) => NoInfer<Value>,
): Query<Key, Value> {
  const slot = queryCount++;
  return (analysis, key) => {
    const memo = (analysis.memos[slot] ??= new Map()) as Map<Key, Value | Obstacle | Provisional<Value>>;
    const known = memo.get(key);
    const { running } = analysis;
    if (known instanceof Provisional) {
      if (known.obstacle.isStanding) {
        analysis.meet(known.obstacle);
        return known.value;
      }
    } else if (known instanceof Obstacle) {
      analysis.meet(known);
      return giveUp(key);
    } else if (known !== undefined || memo.has(key)) return known as Value;
    if (running.length >= MAX_DEPTH) {
      analysis.meet(running[0]);
      return giveUp(key);
    }

    const [own, outer] = [new Obstacle(running.length), analysis.obstacle];
    memo.set(key, own);
    running.push(own);
    analysis.obstacle = undefined;
    const value = compute(analysis, key);
    running.pop();
    own.isStanding = false;

    const met = analysis.obstacle as Obstacle | undefined;
    analysis.obstacle = outer;
    if (met?.isStanding) analysis.meet(met);
    memo.set(key, met?.isStanding ? new Provisional(value, met) : value);
    return value;
  };
}

/** Remembers, for one lint, a fact about the whole file. */
export function oncePerFile<Value extends object | string | number | boolean>(
  compute: (analysis: Analysis) => Value,
): (analysis: Analysis) => Value {
  const slot = queryCount++;
  return (analysis) => (analysis.memos[slot] ??= compute(analysis)) as Value;
}
