import { AST, isWithin, type Node, type Range } from "../../syntax/ast.js";
import { lastStartingBy } from "../../syntax/collections.js";
import type { Source } from "../../syntax/source.js";
import type { Segment, Text } from "./text-value.js";

/** A stretch of source inside one literal. */
export interface LiteralRange {
  readonly range: Range;
  /** The character that closes the literal. */
  readonly quote: string;
}

const ESCAPE =
  /\\(?:u\{([\da-f]+)\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|(\r\n|[\r\n\u2028\u2029])|[^])|\r\n/iy;

/** Where the text of a string literal or a template element lies, without its delimiters. */
function contentRange(source: Source, literal: Node): Range {
  const [start, end] = literal.range;
  if (literal.type !== AST.TemplateElement) return [start + 1, end - 1];
  // Parsers differ on whether an element's range takes in its delimiters.
  const hasDelimiters = source.text[end - 1] === (literal.tail ? "`" : "{") && /[`}]/.test(source.text.charAt(start));
  return hasDelimiters ? [start + 1, end - (literal.tail ? 1 : 2)] : [start, end];
}

const offsetTables = new WeakMap<Node, readonly Range[]>();

/** The source range of each UTF-16 unit of a literal's value. */
function unitRanges(source: Source, literal: Node): readonly Range[] {
  const known = offsetTables.get(literal);
  if (known) return known;
  const ranges: Range[] = [];
  const [start, end] = contentRange(source, literal);
  for (let at = start; at < end;) {
    ESCAPE.lastIndex = at;
    const [escape = " ", codePoint, lineBreak] = ESCAPE.exec(source.text) ?? [];
    const range = [at, at + escape.length] as const;
    if (!lineBreak) ranges.push(range);
    if (codePoint && Number.parseInt(codePoint, 16) > 0xffff) ranges.push(range);
    at += escape.length;
  }
  offsetTables.set(literal, ranges);
  return ranges;
}

const segmentStarts = new WeakMap<Text, readonly number[]>();

/** The segment that holds `offset`, and the offset at which that segment starts. */
function segmentAt(text: Text, offset: number): { segment: Segment; start: number } | undefined {
  let sum = 0;
  const starts =
    segmentStarts.get(text) ?? text.segments.map((segment) => (sum += segment.text.length) - segment.text.length);
  segmentStarts.set(text, starts);
  const found = lastStartingBy(offset, starts.length, (index) => starts[index] ?? 0);
  const segment = text.segments[found];
  return segment && { segment, start: starts[found] ?? 0 };
}

/** The exact source of a stretch of text, if it is written in one literal inside `within`. A fix needs this. */
export function exactRange(
  source: Source,
  text: Text,
  start: number,
  end: number,
  within: Node,
): LiteralRange | undefined {
  const found = segmentAt(text, start);
  if (found?.segment.kind !== "literal" || !isWithin(found.segment.node, within)) return undefined;
  const { node } = found.segment;
  const units = unitRanges(source, node);
  const [first, last] = [units[start - found.start], units[end - found.start - 1]];
  if (!first || !last || units.length !== found.segment.text.length) return undefined;
  return {
    range: [first[0], last[1]],
    quote: node.type === AST.TemplateElement ? "`" : source.text.charAt(node.range[0]),
  };
}

/** The smallest range inside `within` that shows a stretch of text. A report always has one. */
export function reportRange(source: Source, text: Text, start: number, end: number, within: Node): Range {
  const first = exactRange(source, text, start, start + 1, within)?.range;
  const last = exactRange(source, text, end - 1, end, within)?.range;
  if (first && last && first[0] < last[1]) return [first[0], last[1]];
  const node = segmentAt(text, start)?.segment.node;
  return node && isWithin(node, within) ? node.range : within.range;
}

const NAMED_ESCAPES: Readonly<Partial<Record<string, string>>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Spells `text` for the inside of a literal that `quote` closes. */
export function escapeFor(quote: string, text: string): string {
  return text.replace(/\$\{|[\\"'`\p{Cc}\p{Cs}\u2028\u2029]/gu, (match) => {
    if (match === "\\" || match === quote || (match === "${" && quote === "`")) return `\\${match}`;
    if (/["'`$]/.test(match)) return match;
    return NAMED_ESCAPES[match] ?? `\\u${match.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}
