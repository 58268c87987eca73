import { ANYTHING, STRINGIFIED, truncating, viaParsing } from "./conversions.js";
import { forLetters, type Dialect } from "./dialect.js";
import { forKinds, prints, THROWS } from "./kinds.js";

export const printf: Dialect = {
  name: "printf",
  parts: {
    position: /[1-9]\d*\$/y,
    name: /(?<=%)\([\w.]+\)/y,
    flags: /[0 +#-]+/y,
    width: /\*|\d+/y,
    precision: /\.(?:\*|\d*)/y,
    length: /[hlL]/y,
  },
  afterPosition: "follows",
  starsFollowValue: true,
  percentTakesParts: true,
  conversions: {
    s: { ...STRINGIFIED, wrong: { ...STRINGIFIED.wrong, symbol: THROWS } },
    ...forLetters("diuxXob", truncating(viaParsing(THROWS))),
    ...forLetters("fegFEG", viaParsing(THROWS)),
    O: ANYTHING,
    c: {
      wrong: {
        ...STRINGIFIED.wrong,
        ...forKinds(["bigint", "symbol"], THROWS),
        ...forKinds(["boolean", "null", "date"], prints("NaN")),
      },
    },
  },
  star: viaParsing(THROWS),
  problemWith: ({ name, starArguments }) => (name && starArguments.length > 0 ? "has both a name and a *" : undefined),
  badCombination: "throws",
  unknown: "printed",
  missing: THROWS,
  surplus: "dropped",
  strayIsFatal: true,
};
