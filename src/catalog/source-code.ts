import { LineIndex, type Location } from "./line-index.js";
import type { Entry } from "./parse-catalog.js";

export const CATALOG_ROOT = "Catalog";

/** The tree's only node. */
export interface CatalogNode {
  readonly type: typeof CATALOG_ROOT;
  /** The decoded text, into which the entries' offsets point. */
  readonly text: string;
  readonly entries: readonly Entry[];
}

interface VisitStep {
  readonly kind: 1;
  readonly target: CatalogNode;
  /** 1 on the way in, 2 on the way out. */
  readonly phase: 1 | 2;
  readonly args: unknown[];
}

export class CatalogSourceCode {
  readonly text: string;
  readonly lineIndex: LineIndex;
  obeysDisableComments = false;

  constructor(readonly ast: CatalogNode) {
    this.text = ast.text;
    this.lineIndex = new LineIndex(ast.text);
  }

  getLoc(): Location {
    return this.lineIndex.locate({ start: 0, end: this.text.length });
  }

  getRange(): [number, number] {
    return [0, this.text.length];
  }

  traverse(): VisitStep[] {
    return ([1, 2] as const).map((phase) => ({ kind: 1, target: this.ast, phase, args: [this.ast] }));
  }

  /** ESLint calls this before the rules run, unless the user has turned inline configuration off. */
  applyInlineConfig(): { configs: never[]; problems: never[] } {
    this.obeysDisableComments = true;
    return { configs: [], problems: [] };
  }

  // A config with no `files` also runs JavaScript rules here, and some ask for the text or comments as they start.

  getText(): string {
    return this.text;
  }

  getAllComments(): never[] {
    return [];
  }
}
