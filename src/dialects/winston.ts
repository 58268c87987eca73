import type { Callee, Dialect } from "./dialect.js";
import { node } from "./node.js";

/** What a logger speaks once `format.splat()` is in its chain. Without it, nothing is formatted. */
export const winston: Dialect = { ...node, name: "winston", surplus: "metadata" };

const LOGGER = String.raw`^(\.createLogger\(\)|<Logger>)(\.child\(\))*`;
const LEVELS = "error|warn|info|http|verbose|debug|silly|emerg|alert|crit|warning|notice";

export const winstonCallees: readonly Callee[] = [
  { from: ["winston"], path: new RegExp(`${LOGGER}\\.(${LEVELS})$`), dialect: winston, formatIndex: 0 },
  { from: ["winston"], path: new RegExp(`${LOGGER}\\.log$`), dialect: winston, formatIndex: 1 },
];

/** The stock formats that write the finished line. */
export const FINAL_FORMATS = /^(json|simple|prettyPrint|logstash|printf|cli)$/;

/** The stock formats that only add to an entry, and never read its extra arguments. */
export const PASSIVE_FORMATS = /^(align|colorize|errors|label|metadata|ms|padLevels|timestamp|uncolorize)$/;
