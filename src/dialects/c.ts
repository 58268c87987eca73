import { each, type Conversion, type Dialect } from "./dialect.js";
import { given, STRINGS, type Kind } from "./kinds.js";

const OBJECTS: readonly Kind[] = ["function", "symbol", "date", "error", "promise", "object"];
const NUMBER: Conversion = { wrong: given([...STRINGS, ...OBJECTS, "array", "list"], "reads it as a number") };

export const c: Dialect = {
  name: "c",
  parts: {
    position: /\d+\$/y,
    flags: /[-+ #0'I]+/y,
    width: /\*(?:\d+\$)?|\d+/y,
    precision: /\.(?:\*(?:\d+\$)?|\d*)/y,
    length: /hh|ll|wf?(?:8|16|32|64)|[hlLqjzZt]/y,
  },
  afterPosition: "exclusive",
  conversions: {
    ...each("sS", { wrong: given(["number", "fraction", "bigint", "boolean"], "reads it as an address") }),
    ...each("diuxXobBcC", NUMBER),
    ...each("fegaFEGA", NUMBER),
    ...each("pn", {}),
    m: { takesArgument: false },
  },
  star: NUMBER,
  unknown: "undefined-behaviour",
  missing: "reads whatever is in memory",
  surplus: "dropped",
  strayIsFatal: true,
};
