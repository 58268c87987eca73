import { ANYTHING, AS_JSON, STRINGIFIED, viaNumber, whole } from "./conversions.js";
import { each, type Callee, type Conversion, type Dialect } from "./dialect.js";
import { given, prints, THROWS } from "./kinds.js";

/** What `isNaN` lets through is then parsed. */
const numeric = (unparsed: string): Conversion =>
  viaNumber(THROWS, { bigint: THROWS, ...given(["boolean", "null", "date"], unparsed) });

export const sprintfJs: Dialect = {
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
    s: STRINGIFIED,
    ...each("dib", whole(numeric(prints("NaN")))),
    ...each("feg", numeric(prints("NaN"))),
    ...each("uxX", whole(numeric(prints("0")))),
    c: whole(numeric("prints a NUL")),
    o: { wrong: given(["word", "boolean", "null", "undefined", "date", "error", "promise", "object"], prints("0")) },
    j: AS_JSON,
    t: ANYTHING,
    T: { callsFunctions: false },
    v: { callsFunctions: false, wrong: { ...STRINGIFIED.wrong, ...given(["null", "undefined"], THROWS) } },
  },
  unknown: "throws",
  missing: 'prints "undefined", or throws if it wants a number',
  surplus: "dropped",
  strayIsFatal: true,
  callsFunctions: true,
};

export const sprintfJsCallees: readonly Callee[] = [
  { from: ["sprintf-js"], path: /^\.sprintf$/, dialect: sprintfJs, formatIndex: 0 },
  { from: ["sprintf-js"], path: /^\.vsprintf$/, dialect: sprintfJs, formatIndex: 0, argumentsIn: "array" },
];
