import { TextSourceCodeBase, VisitNodeStep, type SourceLocation } from "@eslint/plugin-kit";
import { LINE_END } from "../locator.js";
import type { Entry } from "./parse-catalog.js";

export const PO_ROOT = "Catalog";

/** The tree's only node. */
export interface PoNode {
  readonly type: typeof PO_ROOT;
  readonly loc: SourceLocation;
  readonly range: [number, number];
  /** The decoded text, into which the entries' offsets point. */
  readonly text: string;
  readonly entries: readonly Entry[];
  /** Whether the text is the one that ESLint and the editor have. */
  readonly isEditable: boolean;
}

export function poNode(text: string, entries: readonly Entry[], isEditable: boolean): PoNode {
  const lines = text.split(LINE_END);
  const loc = { start: { line: 1, column: 0 }, end: { line: lines.length, column: lines.at(-1)?.length ?? 0 } };
  return { type: PO_ROOT, loc, range: [0, text.length], text, entries, isEditable };
}

export class PoSourceCode extends TextSourceCodeBase {
  declare ast: PoNode;
  obeysDisableComments = false;

  constructor(ast: PoNode) {
    super({ text: ast.text, ast, lineEndingPattern: LINE_END });
  }

  override getParent(): undefined {
    return undefined;
  }

  override traverse(): VisitNodeStep[] {
    return ([1, 2] as const).map((phase) => new VisitNodeStep({ target: this.ast, phase, args: [this.ast] }));
  }

  /** ESLint calls this before the rules run, unless the user has turned inline configuration off. */
  applyInlineConfig(): { configs: never[]; problems: never[] } {
    this.obeysDisableComments = true;
    return { configs: [], problems: [] };
  }
}
