export type BreakKind =
  "drop an argument" | "add an argument" | "change a conversion" | "mistype a conversion" | "remove a terminator";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

/** One break of one call. Its span is the call in the original file, and holds all of its edits. */
export interface Mutant extends Span {
  readonly file: string;
  readonly dialect: string;
  readonly kind: BreakKind;
  readonly edits: readonly Edit[];
  /** What goes wrong at run time. */
  readonly damage: string;
  /** Sets apart the breaks that the tables count on their own. */
  readonly group: "traced" | "depends on the text" | "lone console string" | "handed-in logger";
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);
}

/** Where a span lies once the edits are made. */
export function moveSpan({ start, end }: Span, edits: readonly Edit[]): Span {
  const growth = (some: readonly Edit[]): number =>
    some.reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
  return {
    start: start + growth(edits.filter((edit) => edit.end <= start)),
    end: end + growth(edits.filter((edit) => edit.end <= end)),
  };
}
