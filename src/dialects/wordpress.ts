import { STRINGIFIED, truncating, viaParsing, withOutcomes } from "./conversions.js";
import { forLetters, type Conversion, type Dialect } from "./dialect.js";
import { forKinds, prints, THROWS } from "./kinds.js";
import { sprintfJs } from "./sprintf-js.js";

const NOTHING = "prints nothing";

export const wordpress: Dialect = {
  name: "wordpress",
  parts: {
    position: /\d+\$/y,
    name: /(?<=%)\([$_a-zA-Z][$\w]*\)/y,
    flags: /[ +0#-]+/y,
    width: /\d+/y,
    precision: /\.(?:\d+|\*)/y,
    length: /ll|[lhqL]/y,
  },
  afterPosition: "counts",
  mixesNames: true,
  percentTakesParts: true,
  conversions: {
    ...forLetters("scuxXegp", {
      wrong: { ...STRINGIFIED.wrong, symbol: THROWS },
      doubtful: { ...STRINGIFIED.doubtful, ...forKinds(["null", "undefined"], NOTHING) },
    }),
    d: truncating(viaParsing(prints("0"))),
    f: viaParsing(prints("0")),
  },
  unknown: "printed",
  missing: NOTHING,
  missingIsUndefined: true,
  surplus: "dropped",
};

const GIVES_UP = "logs an error and returns the format unfilled";

/** Until version 6 it is sprintf-js in a `try`. */
export const wordpress5: Dialect = {
  ...sprintfJs,
  name: wordpress.name,
  conversions: Object.fromEntries(
    Object.entries<Conversion>(sprintfJs.conversions).map(([letter, conversion]) => [
      letter,
      withOutcomes(conversion, (outcome) => outcome.replace(THROWS, GIVES_UP)),
    ]),
  ),
  catchesErrors: true,
  strayIsFatal: undefined,
};
