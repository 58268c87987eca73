/** A test of a file's text, which tells whether a kind of analysis is needed at all. */
export interface Words {
  test(text: string): boolean;
}

/**
 * Plain searches are several times faster than one pattern, so `pattern` runs only once one of them has hit.
 * They are fastest for a word of up to six characters that starts with a rare one, so a piece of a name will do.
 */
export function anyOf(words: readonly string[], pattern?: Words): Words {
  return { test: (text) => words.some((word) => text.includes(word)) && (pattern?.test(text) ?? true) };
}

export function anyPattern(...patterns: readonly RegExp[]): Words {
  return { test: (text) => patterns.some((pattern) => pattern.test(text)) };
}

/** Each way to write a NUL in a literal, as part of a pattern. */
export const NUL_ESCAPE = String.raw`\\(?:0|x00|u0000|u\{0+\})`;

/** Code that may deal in a NUL, going by its escapes and its names. */
export const SPELLS_NUL = new RegExp(String.raw`${NUL_ESCAPE}|\bNULL?\b|[Nn]ul(?!l)|erminat|CharCode\(0\)`);
