import { STRINGIFIED, truncating, viaNumber } from "./conversions.js";
import { forLetters, type Conversion, type Dialect } from "./dialect.js";
import { forKinds, LEFT_AS_WRITTEN, prints } from "./kinds.js";

const NUMBER = viaNumber(prints("NaN"), forKinds(["null", "undefined"], LEFT_AS_WRITTEN));
const AS_JSON: Conversion = {
  wrong: { undefined: LEFT_AS_WRITTEN, symbol: prints("undefined"), promise: prints("{}") },
  doubtful: { error: "leaves out its message", function: "prints only its name" },
};

export const pino: Dialect = {
  name: "pino",
  conversions: {
    s: STRINGIFIED,
    ...forLetters("df", NUMBER),
    i: truncating(NUMBER),
    ...forLetters("oOj", AS_JSON),
  },
  unknown: "uses-argument",
  loneFormat: "message",
  missing: LEFT_AS_WRITTEN,
  surplus: "dropped",
};

export const pino5: Dialect = {
  ...pino,
  conversions: { s: STRINGIFIED, d: NUMBER, ...forLetters("oOj", AS_JSON) },
  surplus: "appended",
  doublingFails: true,
};
