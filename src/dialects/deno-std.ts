import { ANYTHING, AS_JSON, viaNumber } from "./conversions.js";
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
    ...each("eEgG", viaNumber(prints("NaN"), { bigint: THROWS })),
    ...each("xX", { wrong: given(NO_NUMBER_OR_STRING, THROWS) }),
    c: viaNumber(prints("\uFFFD"), given(["symbol", "bigint"], prints("\uFFFD"))),
    t: { wrong: given(["null", "undefined"], THROWS) },
    j: AS_JSON,
    ...each("vTiI", ANYTHING),
  },
  elementwiseFlag: "<",
  star: { wrong: given([...STRINGS, ...NO_NUMBER_OR_STRING], prints("%!(BAD")) },
  unknown: "garbles",
  missing: prints("%!(MISSING"),
  surplus: "flagged",
};

export const denoStdCallees: readonly Callee[] = [
  { from: ["@std/fmt/printf"], path: /^\.s?printf$/, dialect: denoStd, formatIndex: 0 },
];
