import { ANYTHING, AS_JSON, STRINGIFIED, truncating, viaNumber, viaParsing } from "./conversions.js";
import { forLetters, type Callee, type Conversion, type Dialect } from "./dialect.js";
import { forKinds, prints, THROWS, type Outcomes } from "./kinds.js";

/** What `isNaN` lets through is then parsed. */
const numeric = (unparsed: string): Conversion =>
  callingFunctions(viaNumber(THROWS, { bigint: THROWS, ...forKinds(["boolean", "null", "date"], unparsed) }));

/** A function is called and its result printed, so it is never at fault for being one. */
function callingFunctions({ wrong, doubtful }: Conversion): Conversion {
  const others = (outcomes: Outcomes = {}): Outcomes =>
    Object.fromEntries(Object.entries(outcomes).filter(([kind]) => kind !== "function"));
  return { wrong: others(wrong), doubtful: others(doubtful) };
}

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
    s: callingFunctions(STRINGIFIED),
    ...forLetters("dib", truncating(numeric(prints("NaN")))),
    ...forLetters("feg", numeric(prints("NaN"))),
    ...forLetters("uxX", truncating(numeric(prints("0")))),
    c: truncating(numeric("prints a NUL")),
    o: callingFunctions(truncating(viaParsing(prints("0")))),
    j: callingFunctions(AS_JSON),
    t: ANYTHING,
    T: { callsFunctions: false },
    v: { callsFunctions: false, wrong: { ...STRINGIFIED.wrong, ...forKinds(["null", "undefined", "symbol"], THROWS) } },
  },
  problemWith: ({ conversion, precision }) =>
    conversion === "g" && /^\.0+$/.test(precision) ? "asks for no significant digits" : undefined,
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
