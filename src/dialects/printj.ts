import { ANYTHING, AS_JSON, STRINGIFIED, viaNumber, whole } from "./conversions.js";
import { each, type Callee, type Dialect } from "./dialect.js";
import { given, prints } from "./kinds.js";

export const printj: Dialect = {
  name: "printj",
  parts: {
    position: /(?:0|[1-9]\d*)\$/y,
    flags: /[-+ #0']+/y,
    // Digits before a `$` are a position, even after a flag.
    width: /\*(?:\d+\$)?|\d+(?![\d$])/y,
    precision: /\.(?:\*(?:\d+\$)?|\d*)/y,
    length: /[hl]{1,2}|[LjztqZwI]/y,
  },
  partsInAnyOrder: true,
  afterPosition: "unmoved",
  percentTakesParts: true,
  conversions: {
    ...each("sS", STRINGIFIED),
    ...each("diuxXobDUOB", whole(viaNumber(prints("0")))),
    ...each("fegaFEGA", viaNumber("prints NaN", { null: "prints NaN" })),
    // %#J inspects, so nothing is wrong for every spelling of it.
    J: { doubtful: AS_JSON.wrong },
    V: { wrong: STRINGIFIED.wrong },
    ...each("cC", { wrong: given(["object", "promise"], prints("[")) }),
    ...each("pnTyY", ANYTHING),
    m: { takesArgument: "with-position-or-alternate" },
  },
  star: viaNumber("is ignored"),
  unknown: "throws",
  unfinished: "printed",
  missing: 'prints "undefined" or 0',
  surplus: "dropped",
  strayIsFatal: true,
};

export const printjCallees: readonly Callee[] = [
  { from: ["printj"], path: /^\.sprintf$/, dialect: printj, formatIndex: 0 },
  { from: ["printj"], path: /^\.vsprintf$/, dialect: printj, formatIndex: 0, argumentsIn: "array" },
];
