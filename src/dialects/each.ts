import { ANYTHING } from "./conversions.js";
import { forLetters, type Callee, type Conversion, type Dialect } from "./dialect.js";
import { forKinds, LEFT_AS_WRITTEN, prints } from "./kinds.js";
import { node } from "./node.js";

const { s, d, f, i, o, O, j, c } = node.conversions;
// Jest prints a bigint where Vitest throws.
const JEST_JSON: Conversion = {
  wrong: { ...forKinds(["function", "symbol"], prints("undefined")), promise: prints("{}") },
};
const SHARED = { s, d, f, i, o, O, ...forLetters("#$", { takesArgument: false } as const) };

/** For a runner that is not known: a conversion that either one has, and a fault that both have. */
export const eachTitle: Dialect = {
  name: "each",
  conversions: { ...SHARED, j: JEST_JSON, p: ANYTHING, c: ANYTHING },
  variables: /(?<![%$])\$([a-zA-Z_]\w*(?:\.\w+)*)/g,
  unknown: "printed",
  missing: "prints no value",
  surplus: "expected",
  doublingFails: true,
};

export const jestTitle: Dialect = {
  ...eachTitle,
  conversions: { ...SHARED, j: JEST_JSON, p: ANYTHING },
  missing: LEFT_AS_WRITTEN,
};

export const vitestTitle: Dialect = {
  ...eachTitle,
  conversions: { ...SHARED, j, c },
  missing: 'prints "undefined" or "NaN"',
  missingName: 'prints "undefined"',
};

const TABLE = /^\.([fx]?(it|describe)|x?test|suite)(\.\w+(\(\))?)*\.(each|for)\(\)$/;
const title = { formatIndex: 0, argumentsIn: "table" } as const;

export const eachCallees: readonly Callee[] = [
  { from: ["vitest"], path: TABLE, dialect: vitestTitle, ...title },
  { from: ["@jest/globals"], path: TABLE, dialect: jestTitle, ...title },
  { from: ["jest-each"], path: /^\(\)\.([fx]?(it|describe)|x?test)(\.\w+)*$/, dialect: jestTitle, ...title },
  { from: ["global"], path: TABLE, words: ["each", ".for"], dialect: eachTitle, ...title },
];
