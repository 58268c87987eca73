import { ANYTHING, AS_JSON, truncating, viaNumber, viaParsing } from "./conversions.js";
import { LOG_LEVELS, type Callee, type Conversion, type Dialect } from "./dialect.js";
import { COERCED, forKinds, LEFT_AS_WRITTEN, NAN_BY_NUMBER, NAN_BY_PARSING, prints } from "./kinds.js";

const NAN = prints("NaN");

export const node = {
  name: "node",
  conversions: {
    s: { doubtful: { function: "prints its source", promise: "prints the promise, not its value" } },
    d: viaNumber(NAN, { symbol: NAN }),
    f: viaParsing(NAN, { symbol: NAN }),
    i: truncating(viaParsing(NAN, { symbol: NAN })),
    o: ANYTHING,
    O: ANYTHING,
    j: AS_JSON,
    c: {
      wrong: forKinds(
        ["number", "fraction", "bigint", "object", "error", "date", "promise", "function"],
        "takes it for CSS and prints nothing",
      ),
    },
  },
  unknown: "printed",
  loneFormat: "message",
  missing: LEFT_AS_WRITTEN,
  surplus: "appended",
} satisfies Dialect;

/** Runtimes disagree on whether a console parses or coerces, so only what fails both ways is wrong. */
const CONSOLE_NUMBER: Conversion = {
  wrong: {
    ...forKinds([...NAN_BY_NUMBER.filter((kind) => NAN_BY_PARSING.includes(kind)), "symbol"], NAN),
    list: "reads at most its first element",
  },
  doubtful: COERCED,
};

export const nodeConsole: Dialect = {
  ...node,
  conversions: {
    ...node.conversions,
    d: CONSOLE_NUMBER,
    f: CONSOLE_NUMBER,
    i: truncating(CONSOLE_NUMBER),
    // Node prints "undefined", Bun nothing, and Deno the conversion itself.
    j: { ...AS_JSON, wrong: { ...AS_JSON.wrong, ...forKinds(["function", "symbol"], "prints no value") } },
  },
  loneFormat: "text",
};

const CONSOLE = String.raw`^(\.console|(\.console)?\.Console\(\)|<Console>)`;
const CONSOLE_METHODS = "log|info|debug|warn|error|trace|group|groupCollapsed";

export const nodeCallees: readonly Callee[] = [
  { from: ["util"], path: /^\.format$/, dialect: node, formatIndex: 0 },
  { from: ["util"], path: /^\.formatWithOptions$/, dialect: node, formatIndex: 1 },
  { from: ["util"], path: /^(\.debug(log)?(\(\)|\{0\})|<DebugLogger(Function)?>)$/, dialect: node, formatIndex: 0 },
  ...[
    { methods: CONSOLE_METHODS, formatIndex: 0 },
    { methods: "assert", formatIndex: 1 },
  ].flatMap(({ methods, formatIndex }) => [
    { from: ["global", "console"], path: new RegExp(`${CONSOLE}\\.(${methods})$`), dialect: nodeConsole, formatIndex },
    { from: ["console"], path: new RegExp(`^\\.(${methods})$`), dialect: nodeConsole, formatIndex },
  ]),
  {
    from: ["bunyan"],
    path: new RegExp(String.raw`^((\.createLogger)?\(\)|<(Logger)?>)(\.child\(\))*\.(${LOG_LEVELS})$`),
    dialect: node,
    formatIndex: 0,
    optionalFirst: "fields",
  },
  {
    from: ["log4js"],
    path: new RegExp(String.raw`^((\.configure\(\))?\.getLogger\(\)|<Logger>)\.(${LOG_LEVELS}|mark)$`),
    dialect: node,
    formatIndex: 0,
  },
  { from: ["log4js"], path: /^((\.configure\(\))?\.getLogger\(\)|<Logger>)\.log$/, dialect: node, formatIndex: 1 },
];
