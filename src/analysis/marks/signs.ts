import type { Signs } from "../../dialects/dialect.js";

export const MARKS_MODULE = "eslint-plugin-printf/types";

/** Shows that a file has a mark, or is the one that defines them. */
export const MARK_SIGNS: Signs = { words: ["-printf/types", "__printfFormat", "@printf", "@cstring"] };
