import type { Callee, Dialect, Export } from "./dialect.js";
import { node } from "./node.js";

export const debug: Dialect = {
  ...node,
  name: "debug",
  doublingFails: true,
  // debug fills in %o and %O itself, and leaves the rest to util.format.
  missing: 'is printed as it stands, or as "undefined"',
};

export const debugCallees: readonly Callee[] = [
  { from: ["debug"], path: /^((\.debug)?\(\)|<I?Debugger>)(\.extend\(\))*$/, dialect: debug, formatIndex: 0 },
];

/** The table to which a program adds conversions of its own. */
export const debugFormatters: Export = { from: ["debug"], path: /^(\.debug)?\.formatters$/ };
