import { createRequire } from "node:module";
import { format } from "node:util";
import { sprintf as wordpressSprintf } from "@wordpress/i18n";
import createDebug from "debug";
import realExtsprintf from "extsprintf";
import { printf as realFastPrintf } from "fast-printf";
import { bind as bindJestEach } from "jest-each";
import { createDebug as createObug } from "obug";
import realPgFormat from "pg-format";
import createPino from "pino";
import realPrintf from "printf";
import realPrintj from "printj";
import { vsprintf } from "sprintf-js";
import VError from "verror";
import { TestRunner } from "vitest";
import * as vitest1 from "vitest-runner-1";
import * as vitest2 from "vitest-runner-2";
import * as vitest3 from "vitest-runner-3";
import createWeald from "weald";
import realWinston from "winston";
import { debug } from "../../../src/dialects/debug.js";
import { denoStd } from "../../../src/dialects/deno-std.js";
import { bunTitle, jestTitle, vitest2Title, vitest3Title, vitestTitle } from "../../../src/dialects/each.js";
import { extsprintf, restifyErrors, verror } from "../../../src/dialects/extsprintf.js";
import { fastPrintf } from "../../../src/dialects/fast-printf.js";
import { gjs } from "../../../src/dialects/gjs.js";
import { invariant, outvariant } from "../../../src/dialects/invariant.js";
import { node } from "../../../src/dialects/node.js";
import { pgFormat } from "../../../src/dialects/pg-format.js";
import { pino, pino5 } from "../../../src/dialects/pino.js";
import { printf } from "../../../src/dialects/printf.js";
import { printj } from "../../../src/dialects/printj.js";
import { jed, sprintfJs, sprintfJs1_0 } from "../../../src/dialects/sprintf-js.js";
import { winston, winston2 } from "../../../src/dialects/winston.js";
import { wordpress, wordpress5 } from "../../../src/dialects/wordpress.js";
import { inProcess, type Library, type Run } from "./library.js";
import * as quirks from "./quirks.js";
import { bunTitles, denoModule, gjsFormat } from "./runtimes.js";

const load = createRequire(import.meta.url);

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

const runDebug = (log: (text: string, ...args: unknown[]) => void) =>
  capturing((emit) => {
    const print = (...args: unknown[]) =>
      emit(
        format(...args)
          .replace(/^.*?namespace /, "")
          .replace(/ \+\w+$/, ""),
      );
    Object.assign(log, { enabled: true, useColors: false, log: print });
    return (text, args) => log(text, ...args);
  });

const runPino = (create: typeof createPino) =>
  capturing((emit) => {
    const logger = create({}, { write: (line) => emit(JSON.parse(line).msg) });
    return (text, args) => logger.info(text, ...(args as []));
  });

const runWinston2 = capturing((emit) => {
  const { Logger, Transport } = load("winston-2");
  const transport = Object.assign(new Transport(), { log: (_level: string, message: string) => emit(message) });
  const logger = new Logger({ transports: [transport] });
  // A last function would be taken for a callback.
  return (text, args) => logger.info(text, ...args, () => {});
});

const messageOf = (fail: (text: string, args: unknown[]) => void, isOwn: (error: Error) => boolean): Run =>
  inProcess((text, args) => {
    try {
      fail(text, args);
    } catch (error) {
      if (isOwn(error as Error)) return (error as Error).message;
      throw error;
    }
    return "(nothing thrown)";
  });

/** Counts giving up as a throw. It logs each error only once, so each call gets a mark to show whether it was filled. */
function runOldWordpress(name: string): Run {
  const { error } = console;
  console.error = () => {};
  const { sprintf } = load(name);
  console.error = error;
  return inProcess((text, args) => {
    const printed: string = sprintf(`%%${text}`, ...args);
    if (printed === `%%${text}`) throw new Error("It gave up.");
    return printed.slice(1);
  });
}

const runRestify = (name: string) => inProcess((text, args) => new (load(name).NotFoundError)(text, ...args).message);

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

const runVitest = ({ createTaskCollector }: { createTaskCollector: typeof TestRunner.createTaskCollector }) =>
  capturing((emit) => {
    const test = createTaskCollector((title: string) => emit(title));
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

/** pino 5 uses up an argument for each % but a last one. */
const afterEachPercent: Library["appends"] = ([text, ...args]) => args.slice(text.match(/%[^]/g)?.length ?? 0);

/** Vitest 1 to 3 take a value of the row for each %, and append those that they have no use for. */
const oneForEachPercent: Library["appends"] = ([text, ...row], { argumentCount, directives }) =>
  row.slice(
    argumentCount,
    text.split("%").length - 1 - directives.filter(({ argument }) => argument === undefined).length,
  );

/** @std/fmt is not on npm, so it is run only when this names a local copy of its printf.ts. */
export const DENO_STD_PRINTF = process.env.DENO_STD_PRINTF;

export const DENO_STD = { name: "deno-std", dialect: denoStd, quirks: quirks.denoStd };

/** GJS is a system package, so it is run only when `GJS` names its binary. */
export const GJS = { name: "gjs", dialect: gjs, quirks: quirks.gjs };

export const LIBRARIES: readonly Library[] = [
  { name: "node", dialect: node, run: inProcess((text, args) => format(text, ...args)) },
  { name: "debug", dialect: debug, run: runDebug(createDebug("namespace")), quirks: quirks.debug },
  { name: "obug", dialect: debug, run: runDebug(createObug("namespace")), quirks: quirks.debug },
  { name: "weald", dialect: debug, run: runDebug(createWeald("namespace")), quirks: quirks.debug },
  { name: "pino", dialect: pino, run: runPino(createPino) },
  { name: "pino 5", dialect: pino5, run: runPino(load("pino-5")), appends: afterEachPercent, quirks: quirks.pino5 },
  { name: "winston 2", dialect: winston2, run: runWinston2, isLenientOn: /[ficoO]/ },
  { name: "winston", dialect: winston, run: runWinston, quirks: quirks.winston },
  { name: "sprintf-js", dialect: sprintfJs, run: inProcess(vsprintf) },
  { name: "sprintf-js 1.0", dialect: sprintfJs1_0, run: inProcess(load("sprintf-js-1.0").vsprintf) },
  { name: "jed", dialect: jed, run: inProcess(load("jed").sprintf) },
  { name: "wordpress 4", dialect: wordpress5, run: runOldWordpress("wordpress-i18n-4") },
  { name: "wordpress 5", dialect: wordpress5, run: runOldWordpress("wordpress-i18n-5") },
  { name: "restify-errors", dialect: restifyErrors, run: runRestify("restify-errors"), quirks: quirks.extsprintf },
  { name: "restify-errors 3", dialect: verror, run: runRestify("restify-errors-3"), quirks: quirks.extsprintf },
  {
    name: "invariant",
    dialect: invariant,
    run: messageOf(
      (text, args) => load("invariant")(false, text, ...args),
      ({ name }) => name === "Invariant Violation",
    ),
  },
  {
    name: "outvariant",
    dialect: outvariant,
    run: inProcess((text, args) => load("outvariant").format(text, ...args)),
    quirks: quirks.outvariant,
  },
  { name: "@scaleleap/pg-format", dialect: pgFormat, run: inProcess(load("@scaleleap/pg-format").withArray) },
  { name: "node-pg-format", dialect: pgFormat, run: inProcess(load("node-pg-format").formatWithArray) },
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
  { name: "vitest", dialect: vitestTitle, run: runVitest(TestRunner), quirks: quirks.vitest },
  {
    name: "vitest 3",
    dialect: vitest3Title,
    run: runVitest(vitest3),
    appends: oneForEachPercent,
    quirks: quirks.olderVitest,
  },
  {
    name: "vitest 2",
    dialect: vitest2Title,
    run: runVitest(vitest2),
    appends: oneForEachPercent,
    quirks: quirks.olderVitest,
  },
  {
    name: "vitest 1",
    dialect: vitest2Title,
    run: runVitest(vitest1),
    appends: oneForEachPercent,
    quirks: quirks.olderVitest,
  },
  { name: "bun:test", dialect: bunTitle, run: bunTitles, quirks: quirks.bun },
  { name: "jest-each", dialect: jestTitle, run: runJest, quirks: quirks.jest },
  ...(process.env.GJS ? [{ ...GJS, run: gjsFormat(process.env.GJS) }] : []),
  ...(DENO_STD_PRINTF ? [{ ...DENO_STD, run: denoModule(DENO_STD_PRINTF) }] : []),
];
