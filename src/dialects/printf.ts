import { ANYTHING, STRINGIFIED, viaParsing, whole } from "./conversions.js";
import { each, type Callee, type Dialect } from "./dialect.js";
import { given, prints, THROWS } from "./kinds.js";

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
    ...each("diuxXob", whole(viaParsing(THROWS))),
    ...each("fegFEG", viaParsing(THROWS)),
    O: ANYTHING,
    c: {
      wrong: {
        ...STRINGIFIED.wrong,
        ...given(["bigint", "symbol"], THROWS),
        ...given(["boolean", "null", "date"], prints("NaN")),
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

export const printfCallees: readonly Callee[] = [
  { from: ["printf"], path: /^(\.printf)?$/, dialect: printf, formatIndex: 0, optionalFirst: "stream" },
];
