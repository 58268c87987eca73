import { forLetters, type Conversion, type Dialect, type Export } from "./dialect.js";
import { prints } from "./kinds.js";
import { node } from "./node.js";

/** debug fills these in itself, and leaves the rest to util.format. */
const FILLED: Conversion = { missing: prints("undefined") };

export const debug: Dialect = {
  ...node,
  name: "debug",
  conversions: { ...node.conversions, ...forLetters("oO", FILLED) },
  doublingFails: true,
};

export const libp2p: Dialect = { ...debug, conversions: { ...debug.conversions, ...forLetters("abcekmpt", FILLED) } };

/** A letter that a program adds. */
export const CUSTOM_LETTER: Conversion = { missing: "hands undefined to its formatter" };

/** The table to which a program adds conversions of its own. */
export const debugFormatters: Export = { from: ["debug", "weald"], path: /^(\.debug)?\.formatters$/ };
