import { STRINGIFIED, truncating, viaNumber } from "./conversions.js";
import { forLetters, LOG_LEVELS, type Callee, type Dialect } from "./dialect.js";
import { forKinds, LEFT_AS_WRITTEN, prints } from "./kinds.js";

const NUMBER = viaNumber(prints("NaN"), forKinds(["null", "undefined"], LEFT_AS_WRITTEN));

export const pino: Dialect = {
  name: "pino",
  conversions: {
    s: STRINGIFIED,
    ...forLetters("df", NUMBER),
    i: truncating(NUMBER),
    ...forLetters("oOj", {
      wrong: { undefined: LEFT_AS_WRITTEN, symbol: prints("undefined"), promise: prints("{}") },
      doubtful: { error: "leaves out its message", function: "prints only its name" },
    }),
  },
  unknown: "uses-argument",
  loneFormat: "message",
  missing: LEFT_AS_WRITTEN,
  surplus: "dropped",
};

const METHOD = String.raw`(\.child\(\))*\.(${LOG_LEVELS})`;
const SERVER = String.raw`((\.fastify)?\(\)|<FastifyInstance>)(\.register\{0\})*`;
const HANDLER = String.raw`\.(get|head|post|put|delete|options|patch|all)\{[01]\}`;
const logger = {
  dialect: pino,
  formatIndex: 0,
  optionalFirst: "fields",
  reconfiguredBy: [{ key: "logMethod", under: ["hooks", "logger"] }],
} as const;

export const pinoCallees: readonly Callee[] = [
  { from: ["pino"], path: new RegExp(String.raw`^(((\.pino)?\(\)|<(Base)?Logger>)${METHOD}|<LogFn>)$`), ...logger },
  {
    from: ["fastify"],
    path: new RegExp(
      String.raw`^(((${SERVER}(${HANDLER})?|<Fastify(Request|Reply)>)\.log|<FastifyBaseLogger>)${METHOD}|<FastifyLogFn>)$`,
    ),
    ...logger,
  },
];
