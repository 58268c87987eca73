import { format } from "node:util";
import { sprintf as wordpressSprintf } from "@wordpress/i18n";
import createDebug from "debug";
import realExtsprintf from "extsprintf";
import { printf as realFastPrintf } from "fast-printf";
import { bind as bindJestEach } from "jest-each";
import realPgFormat from "pg-format";
import createPino from "pino";
import realPrintf from "printf";
import realPrintj from "printj";
import { vsprintf } from "sprintf-js";
import VError from "verror";
import { TestRunner } from "vitest";
import realWinston from "winston";
import { debug } from "../../../src/dialects/debug.js";
import { denoStd } from "../../../src/dialects/deno-std.js";
import { jestTitle, vitestTitle } from "../../../src/dialects/each.js";
import { extsprintf, verror } from "../../../src/dialects/extsprintf.js";
import { fastPrintf } from "../../../src/dialects/fast-printf.js";
import { node } from "../../../src/dialects/node.js";
import { pgFormat } from "../../../src/dialects/pg-format.js";
import { pino } from "../../../src/dialects/pino.js";
import { printf } from "../../../src/dialects/printf.js";
import { printj } from "../../../src/dialects/printj.js";
import { sprintfJs } from "../../../src/dialects/sprintf-js.js";
import { winston } from "../../../src/dialects/winston.js";
import { wordpress } from "../../../src/dialects/wordpress.js";
import { inProcess, type Library, type Run } from "./library.js";
import * as quirks from "./quirks.js";
import { denoModule } from "./runtimes.js";

type Emit = (text: string) => void;

/** For a library that hands its text to a callback instead of returning it. */
function capturing(connect: (emit: Emit) => (text: string, args: unknown[]) => void): Run {
  const emitted: string[] = [];
  const print = connect((text) => emitted.push(text));
  return inProcess((text, args) => {
    print(text, args);
    return emitted.pop() ?? "(nothing emitted)";
  });
}

const runDebug = capturing((emit) => {
  const log = Object.assign(createDebug("namespace"), { enabled: true, useColors: false });
  log.log = (...args: unknown[]) => emit(format(...args).replace(/^.*?namespace /, ""));
  return (text, args) => log(text, ...args);
});

const runPino = capturing((emit) => {
  const logger = createPino({}, { write: (line) => emit(JSON.parse(line).msg) });
  return (text, args) => logger.info(text, ...(args as []));
});

const runWinston = capturing((emit) => {
  const capture = realWinston.format((info) => {
    emit(String(info.message));
    return false;
  });
  const options = () => ({
    format: realWinston.format.combine(realWinston.format.splat(), capture()),
    transports: [new realWinston.transports.Console({ silent: true })],
  });
  // A logger whose format has thrown is not fit to use again.
  return (text, args) => realWinston.createLogger(options()).info(text, ...args);
});

const runVitest = capturing((emit) => {
  const test = TestRunner.createTaskCollector((title: string) => emit(title));
  return (title, row) => test.each([row])(title, () => {});
});

const runJest = capturing((emit) => {
  // jest-each turns a throw into a test whose body throws.
  const each = bindJestEach((title: string, body: () => void) => {
    body();
    emit(title);
  }, false);
  // Jest reads $name only when the rows are objects, not arrays that hold one.
  return (title, row) => each(/\$\w/.test(title) && typeof row[0] === "object" ? row : [row])(title, () => {});
});

/** @std/fmt is not on npm, so it is run only when this names a local copy of its printf.ts. */
export const DENO_STD_PRINTF = process.env.DENO_STD_PRINTF;

export const DENO_STD = { name: "deno-std", dialect: denoStd, quirks: quirks.denoStd };

export const LIBRARIES: readonly Library[] = [
  { name: "node", dialect: node, run: inProcess((text, args) => format(text, ...args)) },
  { name: "debug", dialect: debug, run: runDebug, quirks: quirks.debug },
  { name: "pino", dialect: pino, run: runPino },
  { name: "winston", dialect: winston, run: runWinston, quirks: quirks.winston },
  { name: "sprintf-js", dialect: sprintfJs, run: inProcess(vsprintf) },
  { name: "printj", dialect: printj, run: inProcess(realPrintj.vsprintf), quirks: quirks.printj },
  {
    name: "fast-printf",
    dialect: fastPrintf,
    run: inProcess((text, args) => realFastPrintf(text, ...args)),
    quirks: quirks.fastPrintf,
  },
  { name: "printf", dialect: printf, run: inProcess((text, args) => realPrintf(text, ...args)), quirks: quirks.printf },
  { name: "wordpress", dialect: wordpress, run: inProcess((text, args) => wordpressSprintf(text, args as never)) },
  {
    name: "extsprintf",
    dialect: extsprintf,
    run: inProcess((text, args) => realExtsprintf.sprintf(text, ...args)),
    quirks: quirks.extsprintf,
  },
  {
    name: "verror",
    dialect: verror,
    run: inProcess((text, args) => new VError(text, ...args).message),
    quirks: quirks.extsprintf,
  },
  { name: "pg-format", dialect: pgFormat, run: inProcess(realPgFormat.withArray) },
  { name: "vitest", dialect: vitestTitle, run: runVitest, quirks: quirks.vitest },
  { name: "jest-each", dialect: jestTitle, run: runJest, quirks: quirks.jest },
  ...(DENO_STD_PRINTF ? [{ ...DENO_STD, run: denoModule(DENO_STD_PRINTF) }] : []),
];
