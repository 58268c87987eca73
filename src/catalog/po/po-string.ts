import { matchAt } from "../../format-parser/read-directive.js";
import type { Range } from "../translation.js";
import { CatalogError } from "./catalog-error.js";

/** A string that may be wrapped over several quoted pieces. The ranges include the quotes. */
export interface PoString extends Range {
  readonly value: string;
  readonly pieces: readonly Range[];
}

const PLAIN_PIECE = /"[^"\\\r\n\0]*"/y;
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|(\r\n?|\n)|.?)/sy;
const LETTER_ESCAPES: Readonly<Record<string, string>> = {
  "\\a": "\x07",
  "\\b": "\b",
  "\\f": "\f",
  "\\n": "\n",
  "\\r": "\r",
  "\\t": "\t",
  "\\v": "\v",
  '\\"': '"',
  "\\\\": "\\",
};

/** Reads the quoted piece that opens at `start`. Fills `origins`, if given, with the range of each unit of its value. */
export function readPiece(text: string, start: number, origins?: Range[]): { value: string; end: number } {
  const plain = origins ? "" : matchAt(PLAIN_PIECE, text, start);
  if (plain) return { value: plain.slice(1, -1), end: start + plain.length };

  let value = "";
  // gettext holds each piece as a C string, so a NUL hides the rest of it.
  let isCut = false;
  let offset = start + 1;
  while (text[offset] !== '"') {
    let unit = text.charAt(offset);
    let end = offset + 1;
    if (unit === "" || unit === "\n" || unit === "\r") {
      throw new CatalogError("The string has no closing quote.", start);
    }
    if (unit === "\\") ({ unit, end } = readEscape(text, offset));
    isCut ||= unit === "\0";
    if (unit && !isCut) {
      value += unit;
      origins?.push({ start: offset, end });
    }
    offset = end;
  }
  return { value, end: offset + 1 };
}

function readEscape(text: string, start: number): { unit: string; end: number } {
  ESCAPE.lastIndex = start;
  const [written = "", octal, hex, lineBreak] = ESCAPE.exec(text) ?? [];
  const end = start + written.length;
  if (lineBreak) return { unit: "", end };
  if (octal) return { unit: String.fromCharCode(parseInt(octal, 8) & 0xff), end };
  if (hex) return { unit: String.fromCharCode(parseInt(hex.slice(-2), 16)), end };
  const unit = LETTER_ESCAPES[written];
  if (unit) return { unit, end };
  throw new CatalogError(`The escape "${written}" is unknown. Write a backslash as "\\\\".`, start);
}

/** Where each unit of the string's value is written. Worked out only for a report, to keep parsing light. */
export function originsOf(text: string, string: PoString): Range[] {
  const origins: Range[] = [];
  for (const piece of string.pieces) readPiece(text, piece.start, origins);
  return origins;
}
