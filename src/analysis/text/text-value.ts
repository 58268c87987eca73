import type { Node } from "../../syntax/ast.js";
import { MAX_BRANCHES, MAX_SEGMENTS, MAX_TEXT_LENGTH } from "../limits.js";

/**
 * - `literal`: a string literal or a template's text, whose offsets map back to the source;
 * - `constant`: text known some other way, such as from a type;
 * - `number`: a run-time number, which holds no `%` and no NUL;
 * - `unread`: text that the author may have written, but that cannot be read here;
 * - `runtime`: any other run-time value.
 */
export type SegmentKind = "literal" | "constant" | "number" | "unread" | "runtime";

export interface Segment {
  readonly kind: SegmentKind;
  readonly node: Node;
  readonly text: string;
  /** Set when the segment stands for bytes. A list of bytes is `latin1` text. */
  readonly encoding?: "utf8" | "latin1" | "utf16le";
}

export interface Text {
  /** The segments' texts, joined. A number stands in as `1`, and other unknown text as `HOLE`. */
  readonly value: string;
  readonly segments: readonly Segment[];
}

export interface Texts {
  readonly branches: readonly Text[];
  /** True when the code spells out each branch; false when a type merely allows them. */
  readonly eachOccurs: boolean;
}

export const UNKNOWN_TEXT = "\uFFFC";

export function isKnown({ kind }: Segment): boolean {
  return kind === "literal" || kind === "constant";
}

export function isUnknownText({ kind }: Segment): boolean {
  return kind === "unread" || kind === "runtime";
}

export function singleSegment(
  kind: SegmentKind,
  node: Node,
  text: string = kind === "number" ? "1" : UNKNOWN_TEXT,
): Texts {
  return { branches: [{ value: text, segments: [{ kind, node, text }] }], eachOccurs: true };
}

export function textOf(segments: readonly Segment[]): Text {
  return { value: segments.map(({ text }) => text).join(""), segments };
}

/** Concatenates, branch by branch. `whole` stands for the result if that is too large. */
export function joinTexts(whole: Node, parts: readonly Texts[]): Texts {
  const size = (measure: (text: Text) => number): number =>
    parts.reduce((sum, { branches }) => sum + Math.max(...branches.map(measure)), 0);
  const choices = parts.filter(({ branches }) => branches.length > 1);
  const count = choices.reduce((product, { branches }) => product * branches.length, 1);
  if (
    count > MAX_BRANCHES ||
    size(({ value }) => value.length) > MAX_TEXT_LENGTH ||
    size(({ segments }) => segments.length) > MAX_SEGMENTS
  ) {
    return singleSegment("unread", whole);
  }
  const branches = Array.from({ length: count }, (_, combination) => {
    let remaining = combination;
    return textOf(
      parts.flatMap((part) => {
        const branch = part.branches[remaining % part.branches.length];
        remaining = Math.floor(remaining / part.branches.length);
        return branch?.segments ?? [];
      }),
    );
  });
  // Two choices may hang on one condition, so that some combinations never occur.
  return { branches, eachOccurs: choices.length <= 1 && parts.every((part) => part.eachOccurs) };
}

/** Fills the holes for which `replacement` has a text. */
export function fillUnknownText(whole: Node, texts: Texts, replacement: (hole: Segment) => Texts | undefined): Texts {
  const filled = texts.branches.map(({ segments }) =>
    joinTexts(
      whole,
      segments.map((segment) => {
        const filling = segment.kind === "literal" ? undefined : replacement(segment);
        return filling ?? { branches: [textOf([segment])], eachOccurs: true };
      }),
    ),
  );
  const branches = filled.flatMap((branch) => branch.branches);
  if (branches.length > MAX_BRANCHES) return singleSegment("unread", whole);
  // Which of a helper's own branches is taken depends on its arguments.
  return { branches, eachOccurs: filled.length === 1 && filled.every((branch) => branch.eachOccurs) };
}

export function oneOfTexts(node: Node, arms: readonly Texts[]): Texts {
  const branches = arms.flatMap((arm) => arm.branches);
  return branches.length > MAX_BRANCHES
    ? singleSegment("unread", node)
    : { branches, eachOccurs: arms.every((arm) => arm.eachOccurs) };
}
