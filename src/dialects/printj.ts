import { ANYTHING, AS_JSON, STRINGIFIED, truncating, viaNumber } from "./conversions.js";
import { forLetters, type Dialect } from "./dialect.js";
import { forKinds, prints } from "./kinds.js";

const INTEGER = viaNumber(prints("0"));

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
    ...forLetters("sS", STRINGIFIED),
    ...forLetters("diuxXob", truncating(INTEGER)),
    ...forLetters("DUOB", { ...INTEGER, doubtful: { ...INTEGER.doubtful, fraction: "rounds it" } }),
    ...forLetters("fegaFEGA", viaNumber("prints NaN", { null: "prints NaN" })),
    // %#J inspects, so nothing is wrong for every spelling of it.
    J: { doubtful: AS_JSON.wrong },
    V: { wrong: STRINGIFIED.wrong, missing: prints("null") },
    ...forLetters("cC", { wrong: forKinds(["object", "promise"], prints("[")), missing: prints("u") }),
    T: ANYTHING,
    p: { missing: prints("0x1") },
    n: { missing: "prints nothing" },
    y: { missing: prints("false") },
    Y: { missing: prints("FALSE") },
    m: { takesArgument: "with-position-or-alternate" },
  },
  star: viaNumber("is ignored"),
  unknown: "throws",
  unfinished: "printed",
  missing: prints("undefined"),
  missingIsUndefined: true,
  surplus: "dropped",
  strayIsFatal: true,
};
