import { AS_JSON, STRINGIFIED, viaNumber } from "./conversions.js";
import { forLetters, type Dialect } from "./dialect.js";
import { LEFT_AS_WRITTEN, prints, THROWS } from "./kinds.js";

const TEXT = { ...STRINGIFIED, wrong: { ...STRINGIFIED.wrong, symbol: THROWS } };

export const invariant: Dialect = {
  name: "invariant",
  conversions: { s: TEXT },
  hasNoEscape: true,
  doublingFails: true,
  unknown: "printed",
  missing: prints("undefined"),
  surplus: "dropped",
};

export const outvariant: Dialect = {
  name: "outvariant",
  conversions: {
    s: TEXT,
    ...forLetters("di", viaNumber(prints("NaN"))),
    j: AS_JSON,
    // What has no JSON of its own is printed as `%s` prints it.
    o: { wrong: { ...AS_JSON.wrong, promise: TEXT.wrong.promise }, doubtful: { undefined: prints("undefined") } },
  },
  unknown: "printed",
  loneFormat: "message",
  missing: prints("undefined"),
  missingIsUndefined: true,
  missingAlone: LEFT_AS_WRITTEN,
  surplus: "appended",
};
