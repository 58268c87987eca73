import { ANYTHING } from "./conversions.js";
import { forLetters, type Conversion, type Dialect } from "./dialect.js";
import { forKinds, LEFT_AS_WRITTEN, prints, THROWS } from "./kinds.js";
import { node } from "./node.js";

const { s, d, f, i, o, O, j, c } = node.conversions;
// Jest prints a bigint where Vitest throws.
const JEST_JSON: Conversion = {
  wrong: { ...forKinds(["function", "symbol"], prints("undefined")), promise: prints("{}") },
};
const INDEX: Conversion = { takesArgument: false };
const SHARED = { s, d, f, i, o, O, ...forLetters("#$", INDEX) };

/** For a runner that is not known: a conversion that either one has, and a fault that both have. */
export const eachTitle: Dialect = {
  name: "each",
  conversions: { ...SHARED, j: JEST_JSON, p: ANYTHING, c: ANYTHING },
  variables: /(?<![%$])\$([\p{L}_][\p{L}\p{N}_]*(?:\.\w+)*)/gu,
  unknown: "printed",
  missing: "prints no value",
  surplus: "expected",
  doublingFails: true,
};

export const jestTitle: Dialect = {
  ...eachTitle,
  conversions: { ...SHARED, j: JEST_JSON, p: ANYTHING },
  missing: LEFT_AS_WRITTEN,
  missingInnerName: "prints the whole object",
};

export const bunTitle: Dialect = {
  ...eachTitle,
  conversions: { ...jestTitle.conversions, c },
  missing: LEFT_AS_WRITTEN,
};

const NAN = { missing: prints("NaN") };

export const vitestTitle: Dialect = {
  ...eachTitle,
  conversions: {
    ...SHARED,
    d: { ...d, ...NAN },
    f: { ...f, ...NAN },
    i: { ...i, ...NAN },
    j,
    c: { ...c, missing: "prints nothing" },
  },
  // A name ends at its first letter outside ASCII.
  variables: /(?<![%$])\$([a-zA-Z_]\w*(?:\.\w+)*)/g,
  missing: prints("undefined"),
  missingName: prints("undefined"),
};

const OLD_D: Conversion = { ...d, wrong: { ...d.wrong, symbol: THROWS } };

export const vitest3Title: Dialect = {
  ...vitestTitle,
  conversions: { ...SHARED, d: OLD_D, j, c },
  missing: LEFT_AS_WRITTEN,
};

export const vitest2Title: Dialect = { ...vitest3Title, conversions: { s, d: OLD_D, f, i, o, O, j, c, "#": INDEX } };
