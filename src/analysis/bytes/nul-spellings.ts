/** Each way to write a NUL in a literal, as part of a pattern. */
export const NUL_ESCAPE = String.raw`\\(?:0|x00|u0000|u\{0+\})`;

/** Code that may deal in a NUL, going by its escapes and its names. */
export const SPELLS_NUL = new RegExp(String.raw`${NUL_ESCAPE}|\bNULL?\b|[Nn]ul(?!l)|erminat|CharCode\(0\)`);
