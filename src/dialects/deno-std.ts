import { ANYTHING, AS_JSON, STRINGIFIED, viaNumber } from "./conversions.js";
import { each, type Callee, type Dialect } from "./dialect.js";
import { given, prints, STRINGS, THROWS, type Kind } from "./kinds.js";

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

const NULLISH = given(["null", "undefined"], THROWS);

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
    s: { wrong: given([...NO_NUMBER_OR_STRING, "number", "fraction"], THROWS) },
    ...each("dbofF", viaNumber(prints("NaN"), { bigint: THROWS })),
    // These call `toExponential` on whatever `isNaN` lets through.
    ...each(
      "eEgG",
      viaNumber(prints("NaN"), {
        ...given(["digits", "bigint", "boolean", "null", "date"], THROWS),
        ...given(["string", "array"], 'throws, or prints "NaN"'),
      }),
    ),
    ...each("xX", { wrong: given(NO_NUMBER_OR_STRING, THROWS) }),
    c: viaNumber(prints("\uFFFD"), given(["symbol", "bigint", "fraction"], prints("\uFFFD"))),
    t: { wrong: { ...STRINGIFIED.wrong, ...NULLISH } },
    j: AS_JSON,
    // %#v inspects, so nothing is wrong for every spelling of it.
    v: { doubtful: { ...STRINGIFIED.wrong, ...NULLISH } },
    ...each("TiI", ANYTHING),
  },
  elementwiseFlag: "<",
  star: { wrong: { ...given([...STRINGS, ...NO_NUMBER_OR_STRING], prints("%!(BAD")), symbol: THROWS } },
  problemWith: ({ flags, conversion }) =>
    conversion === "d" && flags.includes("#") ? 'has the flag "#", which %d does not take' : undefined,
  badCombination: "throws",
  unknown: "garbles",
  missing: 'prints "%!(MISSING" or "%!(BAD INDEX)"',
  surplus: "flagged",
};

export const denoStdCallees: readonly Callee[] = [
  { from: ["@std/fmt/printf"], path: /^\.s?printf$/, dialect: denoStd, formatIndex: 0 },
];
