import { ANYTHING, STRINGIFIED, truncating, viaNumber } from "./conversions.js";
import { forLetters, type Dialect } from "./dialect.js";
import { forKinds, LEFT_AS_WRITTEN, prints, STRINGS, THROWS, type Kind } from "./kinds.js";

const NULLISH = forKinds(["null", "undefined"], THROWS);
const NEVER_AN_ERROR: readonly Kind[] = [
  ...STRINGS,
  ...(["number", "fraction", "bigint", "boolean", "null", "undefined", "symbol"] as const),
  ...(["function", "array", "list", "date", "promise"] as const),
];
const UNCONVERTED = forKinds(STRINGS, "prints it as it is");
const REFUSED = "iouXFeEgGaAcCSp";

export const extsprintf = {
  name: "extsprintf",
  parts: { flags: /['+ #0-]+/y, width: /[1-9]\d*/y, precision: /\.[1-9]\d*/y, length: /[lhztL]+/y },
  percentTakesParts: true,
  conversions: {
    s: { ...STRINGIFIED, wrong: { ...STRINGIFIED.wrong, ...NULLISH } },
    d: truncating(viaNumber(prints("NaN"), { bigint: THROWS })),
    ...forLetters("fx", { wrong: { ...STRINGIFIED.wrong, ...NULLISH }, doubtful: UNCONVERTED }),
    j: ANYTHING,
    r: { wrong: forKinds(NEVER_AN_ERROR, THROWS) },
    ...forLetters(REFUSED, ANYTHING),
  },
  refuses: { flags: /[' #]/, precision: /.+/, conversion: new RegExp(`[${REFUSED}]`) },
  unknown: "printed",
  // The library's pattern is not anchored, so it loses its place in the format.
  unknownBeforeConversion: "garbles",
  missing: THROWS,
  surplus: "dropped",
  strayIsFatal: true,
} satisfies Dialect;

/** VError and WError turn null and undefined into text first. */
export const verror: Dialect = {
  ...extsprintf,
  conversions: {
    ...extsprintf.conversions,
    s: STRINGIFIED,
    d: truncating(viaNumber(prints("NaN"), { bigint: THROWS, null: prints("NaN") })),
    ...forLetters("fx", {
      wrong: { ...STRINGIFIED.wrong, undefined: prints("undefined") },
      doubtful: UNCONVERTED,
    }),
  },
};

/** restify-errors leaves a message with no arguments alone. */
export const restifyErrors: Dialect = { ...verror, loneFormat: "message", missingAlone: LEFT_AS_WRITTEN };
