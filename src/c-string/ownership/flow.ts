import type { TSESLint } from "@typescript-eslint/utils";
import type { Node } from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";

type Segment = TSESLint.CodePathSegment;

interface Place {
  readonly segment: Segment;
  readonly index: number;
}

/** The order in which chosen nodes of a file can run, from ESLint's code paths. */
export class Flow {
  private readonly current: Set<Segment>[] = [];
  private readonly steps = new Map<Segment, Node[]>();
  private readonly places = new Map<Node, Place[]>();

  /** Listeners that record where each of `watched` finishes running. */
  listen(watched: ReadonlySet<Node>): TSESLint.RuleListener {
    const record = (node: Node): void => {
      if (!watched.has(node)) return;
      for (const segment of this.current.at(-1) ?? []) {
        append(this.places, node, { segment, index: this.steps.get(segment)?.length ?? 0 });
        append(this.steps, segment, node);
      }
    };
    return {
      onCodePathStart: () => void this.current.push(new Set()),
      onCodePathEnd: () => void this.current.pop(),
      onCodePathSegmentStart: (segment: Segment) => void this.current.at(-1)?.add(segment),
      onCodePathSegmentEnd: (segment: Segment) => void this.current.at(-1)?.delete(segment),
      "CallExpression:exit": record,
      "NewExpression:exit": record,
      "VariableDeclarator:exit": record,
      "AssignmentExpression:exit": record,
    };
  }

  /** The first node that `isSought` on each path from `node`. Undefined if some path meets none. */
  nearest(node: Node, direction: "before" | "after", isSought: (node: Node) => boolean): Set<Node> | undefined {
    const found = new Set<Node>();
    const seen = new Set<Segment>();
    const step = direction === "after" ? 1 : -1;
    const pending = (this.places.get(node) ?? []).map(({ segment, index }) => ({ segment, index: index + step }));
    for (let place = pending.pop(); place; place = pending.pop()) {
      const steps = this.steps.get(place.segment) ?? [];
      let met = steps[place.index];
      for (let { index } = place; met && !isSought(met); met = steps[index]) index += step;
      if (met) {
        found.add(met);
        continue;
      }
      const neighbours = direction === "after" ? place.segment.nextSegments : place.segment.prevSegments;
      if (neighbours.length === 0) return undefined;
      for (const segment of neighbours.filter((neighbour) => !seen.has(neighbour))) {
        seen.add(segment);
        pending.push({ segment, index: direction === "after" ? 0 : (this.steps.get(segment)?.length ?? 0) - 1 });
      }
    }
    return found;
  }
}
