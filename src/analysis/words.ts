/** A test of a file's text, which tells whether a kind of analysis is needed at all. */
export interface Words {
  test(text: string): boolean;
}

/** Plain searches are several times faster than one pattern, so `pattern` runs only once one of them has hit. */
export function anyOf(words: readonly string[], pattern?: RegExp): Words {
  return { test: (text) => words.some((word) => text.includes(word)) && (pattern?.test(text) ?? true) };
}
