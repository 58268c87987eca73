/** How a library is used. The same text is run against the real package and linted. */
export interface Usage {
  /** The package whose row it tests. */
  readonly of: string;
  readonly setup: string;
  /** Values whose methods log. Each level that any library has is tried on them. */
  readonly loggers?: readonly string[];
  /** Calls, with `…` for the format and its arguments, or with `FORMAT` and `…` where these stand apart. */
  readonly calls?: readonly string[];
  /** What its loggers take before the format. */
  readonly before?: string;
}

const PINO = `{ level: "trace" }, process.stdout`;
const WINSTON = `level: "silly", format: format.combine(format.splat(), format.simple()), transports: [new transports.Stream({ stream: process.stdout })]`;
const REQUEST = `const req = new IncomingMessage(), res = new ServerResponse(req);`;

export const USAGES: readonly Usage[] = [
  {
    of: "console",
    setup: `import own, { Console } from "node:console";`,
    loggers: ["console", "own", "new Console(process.stdout)"],
    calls: ["console.assert(false, …)"],
  },
  {
    of: "util",
    setup: `import util from "node:util";`,
    calls: ["util.format(…)", "util.formatWithOptions({}, …)", "util.log(…)", `util.debuglog("app")(…)`],
  },
  { of: "debug", setup: `import debug from "debug";`, calls: [`debug("app")(…)`, `debug("app").extend("db")(…)`] },
  { of: "obug", setup: `import { createDebug } from "obug";`, calls: [`createDebug("app").extend("db")(…)`] },
  { of: "weald", setup: `import weald from "weald";`, calls: [`weald("app")(…)`] },
  {
    of: "@libp2p/logger",
    setup: `import { defaultLogger, logger } from "@libp2p/logger";`,
    calls: [
      `logger("app")(…)`,
      `logger("app").trace(…)`,
      `defaultLogger().forComponent("app").newScope("db").error(…)`,
    ],
  },
  {
    of: "pino",
    setup: `import pino from "pino";`,
    loggers: [`pino(${PINO}).child({})`],
    calls: [
      `pino(${PINO}).info({ id: 1 }, …)`,
      `pino(${PINO}).info(undefined, …)`,
      `pino(${PINO}).info(null, …)`,
      `pino({ customLevels: { audit: 35 } }, process.stdout).child({}).audit(…)`,
    ],
  },
  {
    of: "fastify",
    setup: `import Fastify from "fastify";
      const options = { logger: { level: "trace", stream: process.stdout } };`,
    loggers: ["Fastify(options).log"],
    calls: [
      `Fastify(options).register(async (app) => app.log.info(…)).ready()`,
      `Fastify(options).get("/", async (request) => request.log.info(…) ?? "").inject("/")`,
      `Fastify(options).addHook("onRequest", async (request, reply) => reply.log.info(…)).inject("/")`,
      `Fastify(options).setNotFoundHandler(async (request) => request.log.info(…) ?? "").inject("/")`,
      `Fastify(options).setErrorHandler(async (error, request, reply) => reply.log.info(…) ?? "").get("/", () => Promise.reject(new Error())).inject("/")`,
    ],
  },
  {
    of: "pino-http",
    setup: `import { createServer, IncomingMessage, ServerResponse } from "node:http";
      import pinoHttp from "pino-http";
      ${REQUEST}
      pinoHttp(${PINO})(req, res);`,
    loggers: [`pinoHttp(${PINO}).logger`],
    calls: [`createServer((request) => request.log.info(…)).emit("request", req, res)`],
  },
  { of: "koa-pino-logger", setup: `import koaPino from "koa-pino-logger";`, loggers: [`koaPino(${PINO}).logger`] },
  {
    of: "nestjs-pino",
    setup: `import { Logger, PinoLogger } from "nestjs-pino";
      const inner = new PinoLogger({ pinoHttp: [${PINO}] });`,
    loggers: ["inner", "inner.logger"],
    calls: [`new Logger(inner, {}).log(…, "Orders")`, `new Logger(inner, {}).verbose(…, "Orders")`],
  },
  {
    of: "bunyan",
    setup: `import bunyan from "bunyan";`,
    loggers: [`bunyan.createLogger({ name: "app", level: 0 }).child({})`],
  },
  {
    of: "log4js",
    setup: `import log4js from "log4js";
      const log = log4js.getLogger();
      log.level = "all";`,
    loggers: ["log"],
    calls: [`log.log("warn", …)`],
  },
  {
    of: "winston",
    setup: `import winston, { createLogger, format, transports } from "winston";
      winston.configure({ ${WINSTON} });
      const log = createLogger({ ${WINSTON} });`,
    loggers: ["log.child({})", "winston"],
    calls: [`log.log("info", …)`, `createLogger({ ${WINSTON}, levels: { silly: 1, audit: 0 } }).audit(…)`],
  },
  {
    of: "npmlog",
    setup: `import npmlog from "npmlog";
      npmlog.level = "silly";`,
    loggers: ["npmlog", `npmlog.newGroup("a").newItem("b")`],
    before: `"db", `,
    calls: [`npmlog.log("info", "db", …)`],
  },
  {
    of: "consola",
    setup: `import { consola, createConsola } from "consola";
      consola.level = Infinity;
      consola.options.throttle = 0;`,
    loggers: ["consola", `createConsola({ level: Infinity }).withTag("db")`],
  },
  {
    of: "loglevel",
    setup: `import loglevel from "loglevel";
      loglevel.enableAll();`,
    loggers: ["loglevel", `loglevel.getLogger("db")`],
  },
  {
    of: "signale",
    setup: `import signale from "signale";`,
    loggers: ["signale", `new signale.Signale().scope("db")`],
    calls: [`new signale.Signale({ types: { audit: { label: "audit", color: "red" } } }).audit(…)`],
  },
  {
    of: "electron-log",
    setup: `import log from "electron-log/node";
      log.transports.file.level = false;`,
    loggers: ["log", `log.scope("db")`],
  },
  { of: "fancy-log", setup: `import log from "fancy-log";`, loggers: ["log"], calls: ["log(…)"] },
  {
    of: "gulplog",
    setup: `import log from "gulplog";
      for (const level of ["debug", "info", "warn", "error"]) log.on(level, (text) => process.stdout.write(text));`,
    loggers: ["log"],
  },
  {
    of: "homebridge",
    setup: `import logging from "homebridge/lib/logger.js";
      logging.setDebugEnabled();
      let log = logging.withPrefix("app");
      /** @param {import("homebridge").Logging} log */
      const use = (log) => log;`,
    loggers: ["use(log)"],
    calls: ["use(log)(…)", `use(log).log("info", …)`],
  },
  {
    of: "egg-logger",
    setup: `import egg from "egg-logger";`,
    loggers: [`new egg.EggConsoleLogger({ level: "DEBUG" })`],
  },
  {
    of: "@wdio/logger",
    setup: `import getLogger from "@wdio/logger";
      getLogger("app").setLevel("trace");`,
    loggers: [`getLogger("app")`],
  },
  {
    of: "roarr",
    setup: `import { ROARR, Roarr } from "roarr";
      ROARR.write = (line) => process.stdout.write(line) && ROARR.onceLog.clear();`,
    loggers: ["Roarr.child({})"],
    calls: ["Roarr.info({ id: 1 }, …)", "Roarr(…)"],
  },

  {
    of: "jed",
    setup: `import Jed from "jed";`,
    calls: ["Jed.sprintf(…)", "Jed.sprintf(FORMAT, […])", "new Jed({}).sprintf(…)"],
  },
  {
    of: "y18n",
    setup: `import y18n from "y18n";
      const { __, __n } = y18n({ updateFiles: false });`,
    calls: ["__(…)", "__(…, () => {})", `__n("one", FORMAT, 2, …)`],
  },
  {
    of: "i18n",
    setup: `import { I18n } from "i18n";
      const i18n = new I18n({ staticCatalog: { en: {} } });`,
    calls: ["i18n.__(…)", "i18n.__(…, { name: 1 })"],
  },
  {
    of: "restify-errors",
    setup: `import errors from "restify-errors";`,
    calls: [
      "new errors.GoneError(…).message",
      "new errors.RestError(new Error(), …).message",
      "errors.makeErrFromCode(410, …).message",
    ],
  },
  {
    of: "@fastify/error",
    setup: `import createError from "@fastify/error";`,
    calls: [
      `new (createError("E_GONE", FORMAT))(…).message`,
      `createError("E_GONE", FORMAT, 410)(…, { cause: 1 }).message`,
    ],
  },
  {
    of: "process-warning",
    setup: `import warnings from "process-warning";
      const { createDeprecation, createWarning } = warnings;`,
    calls: [
      `createWarning({ name: "Old", code: "W1", message: FORMAT })(…)`,
      `createDeprecation({ code: "W2", message: FORMAT })(…)`,
    ],
  },
  { of: "invariant", setup: `import invariant from "invariant";`, calls: ["invariant(false, …)"] },
  { of: "warning", setup: `import warning from "warning";`, calls: ["warning(false, …)"] },
  { of: "tiny-invariant", setup: `import invariant from "tiny-invariant";`, calls: ["invariant(false, …)"] },
  {
    of: "outvariant",
    setup: `import { format, invariant, InvariantError } from "outvariant";`,
    calls: ["format(…)", "invariant(false, …)", "invariant.as(TypeError, false, …)", "new InvariantError(…).message"],
  },
  {
    of: "@scaleleap/pg-format",
    setup: `import * as sql from "@scaleleap/pg-format";`,
    calls: ["sql.format(…)", "sql.withArray(FORMAT, […])"],
  },
  {
    of: "node-pg-format",
    setup: `import * as sql from "node-pg-format";`,
    calls: ["sql.format(…)", "sql.formatWithArray(FORMAT, […])"],
  },
];
