import { STRINGIFIED, viaNumber, whole } from "./conversions.js";
import { each, type Callee, type Dialect } from "./dialect.js";
import { given, prints } from "./kinds.js";

const LEFT = "is printed as it stands";
const NUMBER = viaNumber(prints("NaN"), given(["null", "undefined"], LEFT));

export const pino: Dialect = {
  name: "pino",
  conversions: {
    s: STRINGIFIED,
    ...each("df", NUMBER),
    i: whole(NUMBER),
    ...each("oOj", {
      wrong: { undefined: LEFT, symbol: prints("undefined"), promise: prints("{}") },
      doubtful: { error: "leaves out its message", function: "prints only its name" },
    }),
  },
  unknown: "uses-argument",
  loneFormat: "message",
  missing: LEFT,
  surplus: "dropped",
};

const METHOD = String.raw`(\.child\(\))*\.(trace|debug|info|warn|error|fatal)`;
const SERVER = String.raw`((\.fastify)?\(\)|<FastifyInstance>)(\.register\{0\})*`;
const HANDLER = String.raw`\.(get|head|post|put|delete|options|patch|all)\{[01]\}`;
const logger = { dialect: pino, formatIndex: 0, optionalFirst: "fields", reconfiguredBy: /\blogMethod\b/ } as const;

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
