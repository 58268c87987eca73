import { ANYTHING, STRINGIFIED, viaParsing, whole } from "./conversions.js";
import { each, type Callee, type Dialect } from "./dialect.js";
import { THROWS } from "./kinds.js";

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
    s: STRINGIFIED,
    ...each("diuxXob", whole(viaParsing(THROWS))),
    ...each("fegFEG", viaParsing(THROWS)),
    O: ANYTHING,
    c: { wrong: STRINGIFIED.wrong },
  },
  star: viaParsing(THROWS),
  unknown: "printed",
  missing: THROWS,
  surplus: "dropped",
  strayIsFatal: true,
};

export const printfCallees: readonly Callee[] = [
  { from: ["printf"], path: /^(\.printf)?$/, dialect: printf, formatIndex: 0, optionalFirst: "stream" },
];
