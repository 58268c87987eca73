import { ANYTHING } from "./conversions.js";
import { forLetters, type Dialect } from "./dialect.js";
import { prints } from "./kinds.js";
import { node } from "./node.js";

/** What a logger speaks once `format.splat()` is in its chain. Without it, nothing is formatted. */
export const winston: Dialect = { ...node, name: "winston", surplus: "metadata" };

/** Without `format.splat()`, for a message with no placeholder: the arguments after it are only ever metadata. */
export const winstonWithoutSplat: Dialect = { ...winston, conversions: {}, hasNoEscape: true };

/** It counts only `%s`, `%d` and `%j`. An argument past those may be taken for metadata, and never reach the format. */
export const winston2: Dialect = {
  ...node,
  name: winston.name,
  conversions: {
    ...node.conversions,
    ...forLetters("fi", { wrong: { word: prints("NaN") } }),
    c: ANYTHING,
  },
};

/** The modules that have the stock formats. */
export const FORMAT_MODULES: readonly string[] = ["winston", "logform"];

/** The stock formats that write the finished line. */
export const FINAL_FORMATS = /^(json|simple|prettyPrint|logstash|printf|cli)$/;

/** The stock formats that only add to an entry, and never read its extra arguments. */
export const PASSIVE_FORMATS = /^(align|colorize|errors|label|metadata|ms|padLevels|timestamp|uncolorize)$/;
