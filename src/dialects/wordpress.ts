import { STRINGIFIED, truncating, viaParsing } from "./conversions.js";
import { forLetters, type Callee, type Dialect } from "./dialect.js";
import { forKinds, prints, THROWS } from "./kinds.js";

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
  missing: "prints nothing, or 0",
  surplus: "dropped",
};

export const wordpressCallees: readonly Callee[] = [
  { from: ["@wordpress/i18n"], path: /^\.sprintf$/ },
  { from: ["global"], path: /^\.wp\.i18n\.sprintf$/, words: ["i18n"] },
  { from: ["@tannin/sprintf"], path: /^$/ },
].map((where) => ({ ...where, dialect: wordpress, formatIndex: 0, argumentsIn: "rest-or-array" }));
