// The logging libraries.
import { debug, libp2p } from "./debug.js";
import { fastPrintf } from "./fast-printf.js";
import { node, nodeConsole } from "./node.js";
import { pino, pino5 } from "./pino.js";
import { methods, type Row } from "./row.js";
import { winston, winston2 } from "./winston.js";

interface Logger extends Omit<Row, "functions"> {
  /** The names of the methods that log. */
  readonly levels?: string;
  /** Set when the logger itself logs. */
  readonly isCallable?: true;
  /** Set when it has a `log` that takes the level first, and says what differs in it. */
  readonly log?: Partial<Row>;
}

const SIX_LEVELS = "trace debug info warn error fatal";

const PINO = {
  library: "pino",
  dialect: pino,
  levels: SIX_LEVELS,
  steps: ".child()",
  optionalFirst: "fields",
  skipsUndefined: true,
  levelsOption: "customLevels",
  reconfiguredBy: [
    { key: "logMethod", under: ["hooks", "logger"] },
    { key: "msgPrefix", under: ["logger"], value: "percent" },
  ],
  older: [{ until: [6, 0], dialect: pino5, skipsUndefined: false }],
} as const satisfies Logger;

const HTTP_METHODS = "get head post put delete options patch all".split(" ");
/** The first two parameters of each callback that the methods take. */
const handlers = (names: readonly string[]): string => names.map((name) => `.${name}{0} .${name}{1}`).join(" ");

const FASTIFY = {
  ...PINO,
  reconfiguredBy: [
    ...PINO.reconfiguredBy,
    { key: "loggerInstance", value: "not-own-logger" },
    { key: "logger", value: "other-logger" },
  ],
} as const satisfies Logger;

/** From a server to itself, to its plugins' servers, and to each request and reply. */
const IN_FASTIFY = [
  ".register{0} .register() .withTypeProvider() .addHook() .server .request .setErrorHandler{2}",
  handlers([...HTTP_METHODS, "route", "addHook", "setErrorHandler", "setNotFoundHandler"]),
].join(" ");

const CONSOLE = {
  library: "console",
  from: ["console", "global"],
  dialect: nodeConsole,
  objects: ".console .Console() .console.Console() <Console>",
} as const satisfies Logger;
const CONSOLE_LEVELS = "log info debug warn error trace group groupCollapsed dirxml";

const WINSTON = {
  library: "winston",
  dialect: winston,
  levels: "error warn info http verbose debug silly emerg alert crit warning notice",
  levelsOption: "levels",
  log: {},
} as const satisfies Logger;
const WINSTON_2 = { dialect: winston2, keepsSurplus: true, takesLast: "function" } as const;

const ROARR = {
  library: "roarr",
  dialect: fastPrintf,
  objects: ".Roarr . <Logger>",
  steps: ".child()",
  optionalFirst: "fields",
  skipsUndefined: true,
  maxArguments: 8,
} as const satisfies Logger;

/** The first row of a package is the one that `like` names. */
const ROWS: readonly Logger[] = [
  { ...CONSOLE, levels: CONSOLE_LEVELS },
  { ...CONSOLE, from: ["console"], objects: ".", levels: CONSOLE_LEVELS },
  {
    library: "debug",
    dialect: debug,
    objects: "() .debug() <Debugger> <IDebugger>",
    steps: ".extend()",
    isCallable: true,
  },
  {
    library: "obug",
    dialect: debug,
    objects: ".createDebug() () <Debugger>",
    steps: ".extend()",
    isCallable: true,
    reconfiguredBy: [{ key: "formatters", beside: "obug" }],
  },
  { library: "weald", dialect: debug, objects: "() <Debugger>", steps: ".extend()", isCallable: true },
  {
    library: "@libp2p/logger",
    from: ["@libp2p/logger", "@libp2p/interface"],
    dialect: libp2p,
    objects: ".logger() <Logger>",
    heldBy: { objects: ".defaultLogger() .prefixLogger() .peerLogger() <ComponentLogger>", as: ".forComponent()" },
    steps: ".newScope()",
    levels: "error trace",
    isCallable: true,
  },

  {
    ...PINO,
    objects: "() .pino() <Logger> <BaseLogger>",
    types: "<LogFn>",
    reconfiguredBy: [
      ...PINO.reconfiguredBy,
      // In a browser the arguments go to the console.
      { key: "browser", beside: "pino", value: { without: ["asObject", "write", "formatters"] }, dialect: nodeConsole },
    ],
  },
  {
    ...FASTIFY,
    from: ["fastify"],
    objects: "<FastifyBaseLogger>",
    heldBy: {
      objects: "() .fastify() <FastifyInstance> <FastifyRequest> <FastifyReply>",
      steps: IN_FASTIFY,
      as: ".log",
    },
    types: "<FastifyLogFn>",
  },
  {
    ...FASTIFY,
    from: ["fastify-plugin"],
    heldBy: { objects: "{0} .fastifyPlugin{0}", steps: IN_FASTIFY, as: ".log" },
  },
  { ...PINO, from: ["pino-http"], objects: "().logger .pinoHttp().logger <HttpLogger>.logger" },
  { ...PINO, from: ["koa-pino-logger"], objects: "().logger" },
  {
    ...PINO,
    from: ["express", "http", "https"],
    addedBy: "pino-http",
    heldBy: {
      objects:
        "() .Router() .createServer{0} .createServer{1} <Request> <Response> <IncomingMessage> <ServerResponse> <Express> <Application> <Router>",
      steps: `.route() .use{2} ${handlers([...HTTP_METHODS, "use"])}`,
      as: ".log",
    },
  },
  {
    ...PINO,
    from: ["koa", "@koa/router", "koa-router"],
    addedBy: "koa-pino-logger",
    heldBy: {
      objects: "() <Context> <ParameterizedContext> <RouterContext>",
      steps: `.req .request .response ${[...HTTP_METHODS, "use"].map((name) => `.${name}{0}`).join(" ")}`,
      as: ".log",
    },
  },
  {
    ...PINO,
    from: ["nestjs-pino"],
    objects: ".PinoLogger() <PinoLogger>",
    steps: ".logger .child()",
    skipsUndefined: false,
  },
  // The last argument is the context. `error` also has a use for a stack before it.
  {
    ...PINO,
    from: ["nestjs-pino"],
    objects: ".Logger() <Logger>",
    levels: "verbose debug log warn fatal",
    takesLast: "anything",
    skipsUndefined: false,
  },
  {
    ...PINO,
    from: ["nestjs-pino"],
    objects: ".Logger() <Logger>",
    levels: "error",
    takesLast: "anything",
    skipsUndefined: false,
    keepsSurplus: true,
  },

  {
    library: "bunyan",
    dialect: node,
    objects: "() .createLogger() <Logger> <>",
    steps: ".child()",
    levels: SIX_LEVELS,
    optionalFirst: "fields",
  },
  {
    library: "log4js",
    dialect: node,
    objects: ".getLogger() .configure().getLogger() <Logger>",
    levels: `${SIX_LEVELS} mark`,
    log: { before: "optional-level" },
  },
  { ...WINSTON, objects: ". .createLogger() <Logger>", steps: ".child()", older: [{ until: [3, 0], ...WINSTON_2 }] },
  { ...WINSTON, objects: ".loggers.get() .loggers.add() <LoggerInstance>", older: [{ until: [3, 0], ...WINSTON_2 }] },
  { ...WINSTON, ...WINSTON_2, objects: ".Logger()" },
  {
    library: "npmlog",
    dialect: node,
    objects: ". <Logger>",
    steps: ".newGroup() .newItem() .newStream()",
    levels: "silly verbose info timing http notice warn error",
    formatIndex: 1,
    before: "prefix",
    log: {},
  },
  {
    library: "consola",
    from: ["consola", "consola/basic", "consola/browser"],
    dialect: node,
    objects: ". .consola .createConsola() <ConsolaInstance> <Consola>",
    steps: ".withTag() .withScope() .withDefaults() .create()",
    levels: `${SIX_LEVELS} log success fail ready start box verbose`,
    types: "<LogFn>",
    reconfiguredBy: [{ key: "reporters", beside: "consola" }],
  },
  {
    library: "loglevel",
    dialect: nodeConsole,
    objects: ". .getLogger() .noConflict() <Logger> <RootLogger>",
    levels: "trace debug info warn error log",
  },
  {
    library: "signale",
    dialect: node,
    objects: ". .Signale() <Signale>",
    steps: ".scope()",
    levels: "error fatal fav info star success wait warn complete pending note start pause debug await watch log",
    levelsOption: "types",
    types: "<LoggerFunc>",
  },
  {
    library: "electron-log",
    from: ["electron-log", "electron-log/main", "electron-log/node", "electron-log/renderer"],
    dialect: node,
    objects: ". <Logger> <MainLogger> <NodeLogger> <RendererLogger> <LogFunctions>",
    steps: ".scope() .create() .functions",
    levels: "error warn info verbose debug silly log",
  },
  { library: "fancy-log", dialect: node, objects: ". <Logger>", levels: "info warn error", isCallable: true },
  { library: "gulplog", dialect: node, objects: ".", levels: "debug info warn error" },
  {
    library: "homebridge",
    dialect: node,
    objects: "<Logger> <Logging>",
    levels: "info success warn error debug",
    isCallable: true,
    log: {},
  },
  {
    library: "egg-logger",
    dialect: node,
    objects: ".Logger() .Egg*Logger() <Logger> <Egg*Logger>",
    levels: "debug info warn error",
  },
  {
    library: "@wdio/logger",
    dialect: node,
    objects: "() <Logger> <LoggerInterface>",
    levels: "trace debug info warn error log",
  },
  { ...ROARR, levels: `${SIX_LEVELS} ${SIX_LEVELS.replace(/\w+/g, "$&Once")}`, types: "<LogMethod>" },
  { ...ROARR, isCallable: true, needsPercent: true },
];

/** Stands in a path for a logger that is only said to be a library's. */
export const DECLARED = "<declared>";

const packageOf = ({ library, from: [name = library] = [], addedBy }: Logger): string => addedBy ?? name;
const isFirstOfPackage = (logger: Logger): boolean =>
  ROWS.find((other) => packageOf(other) === packageOf(logger)) === logger;

function rowsOf(logger: Logger): Row[] {
  const { levels, isCallable, log, formatIndex = 0 } = logger;
  const objects = isFirstOfPackage(logger) ? [logger.objects ?? [], DECLARED].flat().join(" ") : logger.objects;
  const functions = [levels ? methods(levels) : [], isCallable ? "." : []].flat().join(" ");
  const levelFirst = { ...logger, objects, functions: ".log", types: undefined, formatIndex: formatIndex + 1, ...log };
  return [{ ...logger, objects, functions }, ...(log ? [levelFirst] : [])];
}

export const LOGGER_ROWS: readonly Row[] = [
  ...ROWS.flatMap(rowsOf),
  { ...CONSOLE, objects: `${CONSOLE.objects} ${DECLARED}`, functions: ".assert", formatIndex: 1 },
  { ...CONSOLE, from: ["console"], objects: ".", functions: ".assert", formatIndex: 1 },
];

/** A logger of a library, as `analysis/origins/origin.ts` spells it. Its methods and children follow the path. */
export interface LoggerValue {
  readonly module: string;
  readonly path: string;
}

/** What `like` can name in `settings.printf.loggers`. */
export const LOGGERS: ReadonlyMap<string, LoggerValue> = new Map(
  ROWS.map(packageOf).map((module) => [module, { module, path: DECLARED }]),
);

/** The methods by which any of them logs. */
export const LEVEL_NAMES: ReadonlySet<string> = new Set(ROWS.flatMap(({ levels }) => levels?.split(" ") ?? []));
