import { ANYTHING, STRINGIFIED, viaNumber, viaParsing, whole } from "./conversions.js";
import { each, type Callee, type Dialect } from "./dialect.js";
import { prints, THROWS } from "./kinds.js";

const LEFT = "is printed as it stands";

export const fastPrintf: Dialect = {
  name: "fast-printf",
  // The library's width is greedy, so it leaves only the last digit to a position.
  parts: { flags: /-\+|[-+]|0(?!\$)/y, width: /\d+(?!\$)/y, position: /\d\$/y, precision: /\.\d+/y },
  afterPosition: "unmoved",
  percentTakesParts: true,
  backslashEscapesPercent: true,
  conversions: {
    ...each("sc", { ...STRINGIFIED, wrong: { ...STRINGIFIED.wrong, undefined: LEFT } }),
    ...each("di", whole(viaNumber(prints("NaN"), { undefined: LEFT, bigint: THROWS }))),
    f: viaNumber("prints no number", { undefined: LEFT }),
    ...each("eE", viaNumber("prints NaN", { undefined: LEFT })),
    ...each("uxo", whole(viaParsing(prints("0"), { undefined: LEFT, symbol: prints("0") }))),
    ...each("SC", { wrong: { object: prints("[OBJECT OBJECT]"), promise: prints("[OBJECT PROMISE]") } }),
    ...each("bBgh", ANYTHING),
  },
  refuses: { conversion: /[gh]/ },
  unknown: "printed",
  missing: LEFT,
  surplus: "dropped",
};

export const fastPrintfCallees: readonly Callee[] = [
  { from: ["fast-printf"], path: /^\.printf$/, dialect: fastPrintf, formatIndex: 0 },
  {
    from: ["fast-printf"],
    path: /^\.createPrintf\(\)$/,
    dialect: fastPrintf,
    formatIndex: 0,
    reconfiguredBy: "formatUnboundExpression",
  },
];
