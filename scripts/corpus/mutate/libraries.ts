import { createRequire } from "node:module";
import { format as nodeFormat } from "node:util";
import { sprintf as wordpressSprintf } from "@wordpress/i18n";
import bunyan from "bunyan";
import createDebug from "debug";
import { bind as bindJestEach } from "jest-each";
import pgFormat from "pg-format";
import { pino } from "pino";
import { sprintf } from "sprintf-js";
import VError from "verror";
import { TestRunner } from "vitest";
import winston from "winston";

/** Runs the real library and returns what it would print. */
export type Print = (format: string, ...values: unknown[]) => string;

export interface Library {
  readonly dialect: string;
  /** Matches the origins of its formatting functions. */
  readonly origin: RegExp;
  readonly print: Print;
  /** Fields, an error, options or a stream may come before the format. */
  readonly optionalFirst?: boolean;
  /** An extra argument is not lost, though it is not printed: it is metadata, or goes to the test function. */
  readonly keepsExtras?: boolean;
}

const require = createRequire(import.meta.url);
const exportOf = (module: string, name: string): Print => (require(module) as Record<string, Print>)[name] as Print;

/** For the libraries that hand their text to a callback and return nothing. */
function capture(connect: (emit: (text: unknown) => void) => (format: string, ...values: unknown[]) => void): Print {
  let printed = "";
  const call = connect((text) => (printed = String(text)));
  return (format, ...values) => {
    printed = "";
    call(format, ...values);
    return printed;
  };
}

const messageOf = (line: string): unknown => (JSON.parse(line) as { msg: unknown }).msg;
const noTest = (): void => undefined;

const printDebug = capture((emit) => {
  // The namespace marks the end of the time stamp that debug puts in front.
  const log = (...values: unknown[]): void => {
    emit(nodeFormat(...values).replace(/^.*?corpus /, ""));
  };
  return Object.assign(createDebug("corpus"), { enabled: true, useColors: false, log });
});

const printPino = capture((emit) => {
  const write = (line: string): void => {
    emit(messageOf(line));
  };
  const logger = pino({}, { write });
  return logger.info.bind(logger);
});

const printBunyan = capture((emit) => {
  const write = (record: object): void => {
    emit((record as { msg: unknown }).msg);
  };
  const logger = bunyan.createLogger({ name: "corpus", streams: [{ type: "raw", stream: { write } }] });
  return logger.info.bind(logger);
});

const printLog4js: Print = (...data) =>
  (require("log4js/lib/layouts") as { messagePassThroughLayout: (event: object) => string }).messagePassThroughLayout({
    data,
  });

const printWinston: Print = (message, ...values) => {
  const entry = { level: "info", message, [Symbol.for("splat")]: values };
  winston.format.splat().transform(entry);
  return entry.message;
};

const printJestTitle = capture((emit) => (title, ...row) => {
  const test = bindJestEach(emit)([row]) as (title: string, body: () => void) => void;
  test(title, noTest);
});

const printVitestTitle = capture((emit) => (title, ...row) => {
  TestRunner.createTaskCollector(emit).each([row])(title, noTest);
});

export const LEVEL = "(trace|debug|verbose|info|warn|error|fatal)";
const loggerMethod = (logger: string): RegExp => new RegExp(String.raw`^${logger}(\.child\(\))*\.${LEVEL}$`);
const testTable = (from: string): RegExp =>
  new RegExp(String.raw`^${from}:\.(it|test|describe)(\.\w+)*\.(each|for)\(\)$`);

export const LOGGERS = {
  pino: {
    dialect: "pino",
    origin: loggerMethod(String.raw`(pino:(\.pino)?\(\)|fastify:(\.fastify)?\(\)\.log)`),
    print: printPino,
    optionalFirst: true,
  },
  bunyan: {
    dialect: "node",
    origin: loggerMethod(String.raw`bunyan:(\.createLogger)?\(\)`),
    print: printBunyan,
    optionalFirst: true,
  },
  log4js: { dialect: "node", origin: loggerMethod(String.raw`log4js:\.getLogger\(\)`), print: printLog4js },
  winston: {
    dialect: "winston",
    origin: loggerMethod(String.raw`winston:\.createLogger\(\)`),
    print: printWinston,
    keepsExtras: true,
  },
} satisfies Record<string, Library>;

export const CONSOLE: Library = {
  dialect: "node",
  origin: /^global:\.console\.(log|info|warn|error|debug|trace)$/,
  print: nodeFormat,
};

export const TEST_TITLES: readonly Library[] = [
  { dialect: "each", origin: testTable("vitest"), print: printVitestTitle, keepsExtras: true },
  { dialect: "each", origin: testTable("(global|@jest/globals)"), print: printJestTitle, keepsExtras: true },
];

export const LIBRARIES: readonly Library[] = [
  CONSOLE,
  ...Object.values(LOGGERS),
  ...TEST_TITLES,
  { dialect: "node", origin: /^util:\.(format|debuglog\(\))$/, print: nodeFormat },
  { dialect: "debug", origin: /^debug:(\.debug)?\(\)(\.extend\(\))*$/, print: printDebug },
  { dialect: "wordpress", origin: /^@wordpress\/i18n:\.sprintf$/, print: wordpressSprintf },
  { dialect: "sprintf-js", origin: /^sprintf-js:\.sprintf$/, print: sprintf },
  { dialect: "printj", origin: /^printj:\.sprintf$/, print: exportOf("printj", "sprintf") },
  { dialect: "fast-printf", origin: /^fast-printf:\.printf$/, print: exportOf("fast-printf", "printf") },
  { dialect: "printf", origin: /^printf:$/, print: require("printf") as Print, optionalFirst: true },
  { dialect: "extsprintf", origin: /^extsprintf:\.(sprintf|printf)$/, print: exportOf("extsprintf", "sprintf") },
  {
    dialect: "extsprintf",
    origin: /^verror:(\.[VW]Error)?$/,
    print: (format, ...values) => new VError(format, ...values).message,
    optionalFirst: true,
  },
  { dialect: "pg-format", origin: /^pg-format:$/, print: pgFormat },
];
