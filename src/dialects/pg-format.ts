import type { Callee, Conversion, Dialect } from "./dialect.js";
import { given, prints, THROWS } from "./kinds.js";

const VALUE: Conversion = { wrong: { promise: prints("{}"), function: "writes no value" } };

export const pgFormat: Dialect = {
  name: "pg-format",
  parts: { position: /\d+\$/y },
  afterPosition: "follows",
  conversions: {
    s: VALUE,
    L: VALUE,
    I: { wrong: given(["null", "undefined", "function", "error", "promise", "object"], THROWS) },
  },
  unknown: "printed",
  missing: THROWS,
  surplus: "dropped",
};

const sql = { from: ["pg-format"], dialect: pgFormat, formatIndex: 0, reconfiguredBy: "pattern:" };

export const pgFormatCallees: readonly Callee[] = [
  { ...sql, path: /^(\.format)?$/ },
  { ...sql, path: /^\.withArray$/, argumentsIn: "array" },
];
