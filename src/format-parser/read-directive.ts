import type { Grammar, Part } from "./grammar.js";

export interface WrittenDirective extends Record<Part, string> {
  conversion: string;
  end: number;
}

export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : "";
}

/** Reads the parts that follow the `%` at `start`, and the character after them, known or not. */
export function readDirective(
  text: string,
  start: number,
  syntax: Pick<Grammar, "parts" | "partsInAnyOrder">,
): WrittenDirective {
  const written = { position: "", name: "", flags: "", width: "", precision: "", length: "", conversion: "", end: 0 };
  let offset = start + 1;
  // No dialect starts a part with one of these, and they are most of all conversions.
  const parts = text[offset] === "s" || text[offset] === "d" ? undefined : syntax.parts;
  let roundStart: number;
  do {
    roundStart = offset;
    for (const key in parts) {
      const part = key as Part;
      const pattern = parts[part];
      if (!pattern || (written[part] && part !== "flags")) continue;
      const match = matchAt(pattern, text, offset);
      written[part] += match;
      offset += match.length;
    }
  } while (syntax.partsInAnyOrder && offset > roundStart);

  const codePoint = text.codePointAt(offset);
  written.conversion = codePoint === undefined ? "" : String.fromCodePoint(codePoint);
  written.end = offset + written.conversion.length;
  return written;
}
