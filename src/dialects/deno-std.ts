import { ANYTHING, AS_JSON, STRINGIFIED, viaNumber, without } from "./conversions.js";
import { forLetters, type Dialect } from "./dialect.js";
import { forKinds, prints, STRINGS, THROWS, type Kind } from "./kinds.js";

const NO_NUMBER_OR_STRING: readonly Kind[] = [
  "bigint",
  "boolean",
  "null",
  "undefined",
  "symbol",
  "function",
  "array",
  "list",
  "date",
  "error",
  "promise",
  "object",
];

const NULLISH = forKinds(["null", "undefined"], THROWS);

/** It calls `toExponential` on whatever `isNaN` lets through. */
const EXPONENT = viaNumber(prints("NaN"), {
  ...forKinds(["digits", "bigint", "boolean", "null", "date"], THROWS),
  ...forKinds(["string", "array"], 'throws if it reads as a number, and prints "NaN" if not'),
});

export const denoStd: Dialect = {
  name: "deno-std",
  parts: {
    flags: /[-+<# 0]+/y,
    width: /(?:\[\d+\])?\*|\d+/y,
    precision: /\.(?:(?:\[\d+\])?\*|\d*)/y,
    position: /\[\d+\](?=[a-zA-Z])/y,
  },
  partsInAnyOrder: true,
  afterPosition: "follows",
  conversions: {
    s: { wrong: forKinds([...NO_NUMBER_OR_STRING, "number", "fraction"], THROWS) },
    ...forLetters("dbofF", viaNumber(prints("NaN"), { bigint: THROWS })),
    ...forLetters("eEgG", without(EXPONENT, ["printable"])),
    ...forLetters("xX", { wrong: forKinds(NO_NUMBER_OR_STRING, THROWS) }),
    c: viaNumber(prints("\uFFFD"), forKinds(["symbol", "bigint", "fraction"], prints("\uFFFD"))),
    t: { wrong: { ...STRINGIFIED.wrong, ...NULLISH } },
    j: AS_JSON,
    // %#v inspects, so nothing is wrong for every spelling of it.
    v: { doubtful: { ...STRINGIFIED.wrong, ...NULLISH } },
    ...forLetters("TiI", ANYTHING),
  },
  elementwiseFlag: "<",
  star: { wrong: { ...forKinds([...STRINGS, ...NO_NUMBER_OR_STRING], prints("%!(BAD")), symbol: THROWS } },
  problemWith: ({ flags, conversion }) =>
    conversion === "d" && flags.includes("#") ? 'has the flag "#", which %d does not take' : undefined,
  badCombination: "throws",
  unknown: "garbles",
  missing: prints("%!(MISSING"),
  missingPosition: prints("%!(BAD INDEX)"),
  surplus: "flagged",
};
