// Reads the strings of a JSON catalog. The linted file and its English one are read alike, from their text, so it does
// not matter whose JSON language has parsed the former.
import { parseTree, type Node, type ParseError } from "jsonc-parser";
import type { WrittenString } from "../finding.js";
import type { Range } from "../translation.js";

/** A property whose value is a string, or an array of them. */
export interface JsonEntry {
  /** The keys from the root down, joined with dots, so that a flat catalog matches a nested one. */
  readonly id: string;
  readonly key: string;
  /** The key of the object that holds it. */
  readonly parentKey: string;
  /** `null` stands where Jed's older layout has no plural source. */
  readonly strings: readonly (WrittenString | null)[];
  readonly isArray: boolean;
}

/** Undefined if the text is no JSON. Comments are allowed. */
export function readEntries(text: string, { allowTrailingComma = false } = {}): JsonEntry[] | undefined {
  try {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma });
    if (!root || errors.length > 0) return undefined;
    const entries: JsonEntry[] = [];
    collect(root, "", "", entries);
    return entries;
  } catch (error) {
    // Nested too deep for the stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function collect(object: Node, prefix: string, parentKey: string, entries: JsonEntry[]): void {
  if (object.type !== "object") return;
  // Of two properties with one key, a program sees the last.
  const properties = new Map(object.children?.map(({ children = [] }) => [String(children[0]?.value), children[1]]));
  for (const [key, value] of properties) {
    if (!value) continue;
    const isArray = value.type === "array";
    const items = isArray ? (value.children ?? []) : [value];
    if (items.every(({ type }) => type === "string" || type === "null")) {
      entries.push({ id: prefix + key, key, parentKey, strings: items.map(writtenString), isArray });
    } else {
      collect(value, `${prefix}${key}.`, key, entries);
    }
  }
}

function writtenString({ type, value, offset, length }: Node): WrittenString | null {
  return type === "string" ? { value: String(value), start: offset, end: offset + length } : null;
}

/** Where each unit of the string's value is written. */
export function originsOf(text: string, { start, end }: WrittenString): Range[] {
  const units = text.slice(start + 1, end - 1).matchAll(/\\u[^]{4}|\\?[^]/g);
  return Array.from(units, ({ 0: unit, index }) => ({
    start: start + 1 + index,
    end: start + 1 + index + unit.length,
  }));
}
