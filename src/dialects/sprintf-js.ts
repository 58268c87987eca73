import { AS_JSON, STRINGIFIED, truncating, viaNumber, viaParsing, without, withOutcomes } from "./conversions.js";
import { forLetters, type Conversion, type Dialect } from "./dialect.js";
import { ARRAYS, forKinds, KINDS, prints, STRINGS, THROWS } from "./kinds.js";

/** What `isNaN` lets through is then parsed. */
const numeric = (unparsed: string): Conversion =>
  callingFunctions(viaNumber(THROWS, { bigint: THROWS, ...forKinds(["boolean", "null", "date"], unparsed) }));

/** A function is called and its result printed, so it is never at fault for being one. */
function callingFunctions(conversion: Conversion): Conversion {
  return without(conversion, ["function"]);
}

export const sprintfJs = {
  name: "sprintf-js",
  parts: {
    position: /[1-9]\d*\$/y,
    name: /(?<=%)\([a-z_]\w*(?:\.[a-z_]\w*|\[\d+\])*\)/iy,
    flags: /\+?(?:0|'[^$])?-?/y,
    width: /\d+/y,
    precision: /\.\d+/y,
  },
  afterPosition: "unmoved",
  conversions: {
    s: callingFunctions(STRINGIFIED),
    ...forLetters("dib", truncating(numeric(prints("NaN")))),
    ...forLetters("feg", numeric(prints("NaN"))),
    ...forLetters("uxX", truncating(numeric(prints("0")))),
    c: truncating(numeric("prints a NUL")),
    o: callingFunctions(truncating(viaParsing(prints("0")))),
    j: callingFunctions(AS_JSON),
    t: { missing: prints("false") },
    T: { callsFunctions: false },
    v: { callsFunctions: false, wrong: { ...STRINGIFIED.wrong, ...forKinds(["null", "undefined", "symbol"], THROWS) } },
  },
  problemWith: ({ conversion, precision }) =>
    conversion === "g" && /^\.0+$/.test(precision) ? "asks for no significant digits" : undefined,
  unknown: "throws",
  missing: prints("undefined"),
  missingIsUndefined: true,
  surplus: "dropped",
  strayIsFatal: true,
  callsFunctions: true,
} satisfies Dialect;

/** Version 1.0 uses the argument as it is, where later versions parse it first. */
const UNPARSED = callingFunctions(viaNumber(THROWS, { bigint: THROWS }));
const BY_METHOD = callingFunctions(viaNumber(THROWS, forKinds(["bigint", "null"], THROWS)));
const EXPONENT = callingFunctions(
  viaNumber(THROWS, forKinds([...STRINGS, ...ARRAYS, "bigint", "boolean", "null", "date"], THROWS)),
);

export const sprintfJs1_0: Dialect = {
  ...sprintfJs,
  conversions: {
    s: callingFunctions(STRINGIFIED),
    ...forLetters("di", truncating(numeric(prints("NaN")))),
    ...forLetters("fg", numeric(prints("NaN"))),
    ...forLetters("uc", truncating(UNPARSED)),
    ...forLetters("boxX", BY_METHOD),
    e: without(EXPONENT, ["printable"]),
    j: callingFunctions(
      withOutcomes(AS_JSON, (outcome) => (outcome === prints("undefined") ? "prints nothing" : outcome)),
    ),
  },
  missingName: THROWS,
};

const NUMBERS_ONLY: Conversion = {
  wrong: forKinds(
    KINDS.filter((kind) => !["number", "fraction", "printable"].includes(kind)),
    THROWS,
  ),
};

/** Jed has an early copy of sprintf-js. */
export const jed: Dialect = {
  ...sprintfJs,
  conversions: {
    s: { ...STRINGIFIED, doubtful: { ...STRINGIFIED.doubtful, ...forKinds(["null", "undefined"], "prints nothing") } },
    ...forLetters("bcdefouxX", NUMBERS_ONLY),
  },
  missingName: THROWS,
  callsFunctions: undefined,
};
