import type { Range } from "../translation.js";
import { readPiece } from "./po-string.js";

export interface Token extends Range {
  /** A `word` is anything that is neither quoted nor a comment, such as `msgid` or `msgstr[0]`. */
  readonly kind: "comment" | "string" | "word" | "end";
  readonly value: string;
}

const SPACE = /[ \t\r\n\f\v]*/y;
const COMMENT = /#[^\r\n]*/y;
const PLURAL_KEYWORD = /msgstr\s*\[\s*(\d+)\s*\]/y;
const WORD = /[^ \t\r\n\f\v"#]+/y;

/** The first token at or after `offset`. */
export function tokenAt(text: string, offset: number): Token {
  const start = offset + (match(SPACE, text, offset)?.[0].length ?? 0);
  if (start >= text.length) return { kind: "end", value: "", start, end: start };
  if (text[start] === '"') return { kind: "string", start, ...readPiece(text, start) };

  const plural = match(PLURAL_KEYWORD, text, start);
  if (plural) {
    return { kind: "word", value: `msgstr[${String(Number(plural[1]))}]`, start, end: start + plural[0].length };
  }

  const kind = text[start] === "#" ? "comment" : "word";
  const value = match(kind === "comment" ? COMMENT : WORD, text, start)?.[0] ?? "";
  return { kind, value, start, end: start + value.length };
}

function match(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
