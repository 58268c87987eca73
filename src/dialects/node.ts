import { ANYTHING, AS_JSON, FIRST_ELEMENT, truncating, viaNumber, viaParsing, withOutcomes } from "./conversions.js";
import { type Conversion, type Dialect } from "./dialect.js";
import { COERCED, forKinds, LEFT_AS_WRITTEN, NAN_BY_NUMBER, NAN_BY_PARSING, prints } from "./kinds.js";

const NAN = prints("NaN");

export const node = {
  name: "node",
  conversions: {
    s: { doubtful: { function: "prints its source", promise: "prints the promise, not its value" } },
    d: viaNumber(NAN, { symbol: NAN }),
    f: viaParsing(NAN, { symbol: NAN }),
    i: truncating(viaParsing(NAN, { symbol: NAN })),
    o: ANYTHING,
    O: ANYTHING,
    j: AS_JSON,
    c: {
      wrong: forKinds(
        ["number", "fraction", "bigint", "object", "error", "date", "promise", "function"],
        "takes it for CSS and prints nothing",
      ),
    },
  },
  unknown: "printed",
  loneFormat: "message",
  missing: LEFT_AS_WRITTEN,
  surplus: "appended",
} satisfies Dialect;

const ON_NODE = " on Node";

/** Runtimes disagree on whether a console parses or coerces, so only what fails both ways is wrong. */
function consoleNumber(list: string): Conversion {
  const neverNumbers = NAN_BY_NUMBER.filter((kind) => NAN_BY_PARSING.includes(kind));
  return { wrong: { ...forKinds([...neverNumbers, "symbol"], NAN), list }, doubtful: COERCED };
}

export const nodeConsole: Dialect = {
  ...node,
  conversions: {
    ...node.conversions,
    d: consoleNumber(NAN + ON_NODE),
    f: consoleNumber(FIRST_ELEMENT + ON_NODE),
    i: truncating(consoleNumber(FIRST_ELEMENT + ON_NODE)),
    // Bun prints nothing, and Deno the conversion itself.
    j: withOutcomes(AS_JSON, (outcome) => (outcome === prints("undefined") ? outcome + ON_NODE : outcome)),
  },
  loneFormat: "text",
};
