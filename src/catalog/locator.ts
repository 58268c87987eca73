import { TextSourceCodeBase, type SourceLocation } from "@eslint/plugin-kit";
import type { Range } from "./translation.js";

export const LINE_END = /\r\n?|\n/;

interface Parsed {
  readonly text: string;
  readonly ast: { readonly type: string };
}

/** Turns offsets into lines and columns. The source of an older @eslint/json cannot. */
export function locatorFor({ text, ast }: Parsed): (range: Range) => SourceLocation {
  // @eslint/json counts columns from 1.
  const start = { line: 1, column: ast.type === "Document" ? 1 : 0 };
  // With no line end after it, a minified catalog would be searched for one again at each report.
  const lines = new TextSourceCodeBase({
    text: `${text}\n`,
    ast: { loc: { start, end: start } },
    lineEndingPattern: LINE_END,
  });
  return (range) => ({ start: lines.getLocFromIndex(range.start), end: lines.getLocFromIndex(range.end) });
}
