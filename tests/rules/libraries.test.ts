import { cases, JAVASCRIPT } from "../support/cases.js";

cases(
  "pino",
  `
import pino from "pino";
const log = pino(), user = { id: 1 }, error = new Error();
export function run(unknown, name) {
  log.info(unknown, "message");
  log.info(unknown, "%s %s", name); // argument-count
  log.info(user, "message", name); // argument-count: name
  log.error({ user }, "failed", error); // argument-count: error
  log.error(error, "failed: %s", name);
  log.info("%s is 50% done", name);
  log.info("50% of %s", name); // valid-format: %
  log.info("%.2f s", 1); // valid-format
  log.info("%d", null); // argument-types
  log.info("100%");
  log.info(\`failed \${name}\`, error); // argument-count: error
}
`,
  { modes: JAVASCRIPT },
);

cases(
  "pino with its arguments reordered by a hook",
  `
import pino from "pino";
const log = pino({ hooks: { logMethod(args, method) { method.apply(this, args.reverse()); } } });
log.info("message", { id: 1 });
pino().info("message", { id: 1 }); // argument-count
`,
  { modes: ["js"] },
);

cases(
  "winston",
  `
import winston, { createLogger, format, transports } from "winston";
import { own } from "./own.js";
const { combine, splat, json, timestamp, printf } = format;
const formats = createLogger({ format: combine(timestamp(), combine(splat(), json())) });
formats.info("%s", "a", { meta: 1 });
formats.child({}).warn("%s %s", "a"); // argument-count
formats.log("info", "%s %s", "a"); // argument-count
formats.info("hello", "a"); // argument-count: "a"
const plain = createLogger({ format: printf((info) => info.message), transports: [new transports.Console()] });
plain.add(new transports.Console({ format: format.simple() }));
plain.info("hello %s", "a"); // no-ignored-format: %s
plain.info("100% done", { meta: 1 });
plain.info("hello %s");
createLogger().info("hello %s", "a"); // no-ignored-format
createLogger({ transports: [new transports.Console({ format: combine(splat(), json()) })] }).info("hello %s", "a");
createLogger({ format: combine(own(), json()) }).info("hello %s", "a");
createLogger(own).info("hello %s", "a");
const grown = createLogger();
grown.add(own);
grown.info("hello %s", "a");
plain.info("hello", "a"); // argument-count: "a"
formats.error("try %d failed", 2, error); // argument-count: error
formats.error("failed", error);
new winston.Logger().info("%s %s", "a"); // argument-count
new winston.Logger().info("%s", "a", { meta: 1 }, () => {});
`,
  { modes: JAVASCRIPT },
);

cases(
  "winston with a format that reads the arguments itself",
  `
import { createLogger, format } from "winston";
createLogger({ format: format.printf((info) => util.format(info.message, ...info[Symbol.for("splat")])) }).info("hello %s", "a");
`,
  { modes: ["js"] },
);

cases(
  "debug's own formatters",
  `
import createDebug from "debug";
const debug = createDebug("a");
createDebug.formatters.h = (bytes) => bytes.toString("hex");
debug("%h %s", 1); // argument-count: %s
debug("%p %d", "peer", 1);
debug("%u", 1); // valid-format
debug("%.2f", 1); // valid-format
`,
  { modes: JAVASCRIPT },
);

cases(
  "positions and names",
  `
import { sprintf, vsprintf } from "sprintf-js";
import { sprintf as wp } from "@wordpress/i18n";
import printf from "printf";
import sql from "pg-format";
import { sprintf as deno } from "jsr:@std/fmt@1/printf";
export function run(unknown) {
  sprintf("%2$s", 1, 2); // argument-count: 1
  sprintf("%2$s %s", 1, 2);
  sprintf("%(user.nme)s", { user: { name: 1 } }); // argument-count: %(user.nme)s
  sprintf("%(a)d", { a: "many" }); // argument-types
  sprintf("%(a)s", { ...unknown });
  sprintf("%(a)s", unknown);
  sprintf("%(a)s", "text"); // argument-count
  const grown = {};
  grown.a = 1;
  sprintf("%(a)s", grown);
  const pushed = [];
  pushed.push(1);
  vsprintf("%s", pushed);
  const fixed = [1];
  vsprintf("%s %s", fixed); // argument-count
  vsprintf("%s", [1, 2]); // argument-count: 2
  wp("%s %s", unknown);
  wp("%s %s %s", unknown, 1); // argument-count
  wp("none", unknown); // argument-count
  wp("100% done"); // argument-count: % d
  printf(process.stdout, "%s %s", 1); // argument-count
  printf("%*d", 1, 5);
  sql.withArray("%L %L", [1]); // argument-count
  sql("%I", { a: 1 }); // argument-types
  deno("%[2]s %[1]d", 1, "a");
  deno("%s", 1); // argument-types
  deno("%<d", [1, 2]);
  deno("%h", 1); // valid-format
}
`,
  { modes: ["js", "untyped"] },
);

cases(
  "test titles",
  `
import { describe, it, test } from "vitest";
import { test as jest } from "@jest/globals";
declare const rows: [string, number][], loose: number[][], objects: { name: string }[];
const run = () => {};
const table = [[1, 2], [3, 4]];
it.each([1, 2])("%i", run);
it.each([1, 2])("%i and %i", run); // argument-count
it.each([[1, 2, 3]])("%# only %i", run);
it.each([[1], [1, 2]])("%i %i", run);
it.each(table)("%i %i %i", run); // argument-count
it.each(rows)("%s %d %s", run); // argument-count
it.each(loose)("%s %d %s", run);
it.each([["a", 1]])("%d %s", run); // argument-types: %d
it.each([["a"], [1]])("%d", run);
describe.skip.each([[1]])("%s %s", run); // argument-count
test.for([[1]])("%s %s", run); // argument-count
it.each([[1]])("%p", run); // valid-format
jest.each([[1]])("%p", run);
it.each(objects)("$name", run);
it.each(objects)("$nme", run); // argument-count: $nme
jest.each([{ name: 1 }])("$nme", run); // argument-count
jest.each([{ name: 1 }])("resolves $ref", run);
jest.each([{ name: 1 }])("$name uses $inc", run);
jest.each([{ name: 1, année: 2, "last-name": 3 }])("$name的 $année $last-name", run);
jest.each([{ année: 2 }])("$anée", run); // argument-count: $anée
it.each([{ année: 2 }])("$année", run); // argument-count: $ann
it.each\`left | right \${1} | \${{ id: 2 }}\`("$left $right.id", run);
it.each\`left | right \${1} | \${2}\`("$left is $sum", run); // argument-count: $sum
jest.each\`left | right \${1} | \${2}\`("$left is $sum", run);
jest.each\`left | right \${1} | \${2}\`("$rigth", run); // argument-count: $rigth
it.each([[1]])("costs $USD %i", run);
it("%s", run);
`,
);

cases(
  "plural forms",
  `
import { __, _n, _nx, sprintf } from "@wordpress/i18n";
import Gettext from "node-gettext";
const n = 1, gt = new Gettext();
sprintf(_n("One file", "%d files", n), n);
sprintf(_n("One file", "%s files", n), n);
sprintf(_n("%2$s has one file", "%2$s has %1$d files", n), n, "a");
sprintf(_n("%1$s: %2$d file", "%2$d files: %1$s", n), "a", n);
sprintf(_n("One file in %s", "%d files in %s", n), n, "a"); // consistent-translations: %d
_nx("%d file", "%s files", n, "context"); // consistent-translations: %s
_n("%d file", "%d files in %s", n); // consistent-translations: %s
_n("%d file", "files", n); // consistent-translations: %d
gt.ngettext("%d file", "%s files", n); // consistent-translations
sprintf(_n("%d file", "%d files", n)); // argument-count: %d
sprintf(__("%s of %s"), n, n);
_n("One is 100% done", "All are 100% complete", n);
const text = __("%s and %s");
sprintf(text, n); // argument-count: text
`,
  { modes: ["js", "untyped"] },
);

cases(
  "numbered conversions",
  `
import { __, sprintf } from "@wordpress/i18n";
import { format } from "node:util";
sprintf(__("%s of %d"), "a", 1); // consistent-translations: %s
sprintf(__("%1$s of %d"), "a", 1); // consistent-translations: %d
sprintf(__("%1$s of %2$d"), "a", 1);
sprintf(__("%d%%"), 1);
sprintf("%s of %d", "a", 1);
format(__("%s of %d"), "a", 1);
`,
  { strict: true, modes: ["js"] },
);

cases(
  "a function that a library gathers from its own files, read from the whole module",
  `
import * as i18n from "@wordpress/i18n";
const required = require("@wordpress/i18n");
i18n.sprintf(i18n.__("Go to %s")); // argument-count
(0, required.sprintf)((0, required.__)("Go to %s")); // argument-count
i18n.sprintf(i18n.__("Go to %s"), "top");
`,
  { modes: ["js", "typed", "typed-js"] },
);

cases(
  "a function that a library gathers from its own files, through a barrel",
  `
import { __, sprintf } from "./i18n.js";
sprintf(__("Go to %s")); // argument-count
sprintf(__("Go to %s"), "top");
`,
  { files: { "i18n.ts": 'export * from "@wordpress/i18n";' } },
);

cases(
  "a style runs into the word that it styles",
  `
console.log("%cDocs: %chttps://example.com", "font-weight: bold"); // argument-count: %c
console.log("%cDocs: %chttps://example.com", "font-weight: bold", "");
console.log("%s like '%cat%'", "name");
`,
  { modes: ["js"] },
);

cases(
  "winston with formats and a default logger that other files set up",
  `
import winston, { createLogger, format } from "winston";
import { plain, withRest } from "./formats.js";
createLogger({ format: format.combine(format.splat(), format.printf((entry) => withRest(entry))) }).info("hello", "a");
createLogger({ format: format.combine(format.splat(), format.printf((entry) => plain(entry))) }).info("hello", "a"); // argument-count
winston.info("hello %s", "a");
`,
  {
    modes: ["js"],
    files: {
      "formats.js": `import { SPLAT } from "triple-beam";
        export const withRest = ({ message, [SPLAT]: rest }) => message + rest;
        export const plain = ({ message }) => message; // not Symbol.for("splat")`,
      "setup.js": `const winston = require("winston"); winston.add(require("./transport.js"));`,
    },
  },
);

cases(
  "winston's default logger, which no file sets up",
  `
const winston = require("winston");
winston.info("hello %s", "a"); // no-ignored-format
`,
  {
    modes: ["js"],
    files: { "own.js": `import winston from "winston"; const { format } = winston; winston.createLogger().add(file);` },
  },
);

cases(
  "options that change how pino reads its arguments",
  `
import pino from "pino";
import Fastify from "fastify";
import bunyan from "bunyan";
import { adapter } from "house-logging";
pino({ msgPrefix: "%s: " }).info("started", "db");
pino().child({}, { msgPrefix: "%s: " }).info("started", "db");
pino({ msgPrefix: "db: " }).info("started", "db"); // argument-count
pino({ browser: { serialize: true } }).info("started", "db");
pino({ browser: {} }).info("%s on %s", "db"); // argument-count
pino({ browser: { asObject: true } }).info("started", "db"); // argument-count
pino({ customLevels: { audit: 35 } }).flush("started", "db");
Fastify({ loggerInstance: adapter }).log.info("started", "db");
Fastify({ loggerInstance: pino() }).log.info("started", "db"); // argument-count
Fastify({ logger: bunyan.createLogger({ name: "app" }) }).log.info("started", "db");
Fastify({ logger: { customLevels: { audit: 35 } } }).log.audit("started", "db"); // argument-count
`,
  { modes: JAVASCRIPT },
);

const HANDLERS = `
import express from "express";
import Koa from "koa";
import plugin from "fastify-plugin";
plugin(async (server) => server.addHook("onSend", async (request) => request.log.info("sent", 1))); // argument-count
express.Router().get("/", (req) => req.log.info("sent", 1)); // argument-count
new Koa().use((ctx) => ctx.log.info("sent", 1)); // argument-count
`;
const withMiddleware = JSON.stringify({ dependencies: { "pino-http": "*", "koa-pino-logger": "*" } });
cases("a logger that middleware adds", HANDLERS, { modes: ["js"], files: { "package.json": withMiddleware } });
cases("a logger that no middleware adds", HANDLERS.replace(/(1\)\);) \/\/.*/g, "$1"), { modes: ["js"], files: {} });

cases(
  "what stands before the format, and what is taken off after it",
  `
import log4js from "log4js";
import npmlog from "npmlog";
import y18n from "y18n";
import i18n from "i18n";
import invariant from "invariant";
import { sprintf } from "@wordpress/i18n";
import { Missing } from "./errors.js";
export function run(level, count, unknown) {
  log4js.getLogger().log("%s wrote", "a %s");
  log4js.getLogger().log("%s wrote %s", "a"); // argument-count
  log4js.getLogger().log(level, "%s wrote %s", "a"); // argument-count
  npmlog.warn("no %s here", "file"); // no-ignored-format: %s
  npmlog.warn("no file here");
  const { __, __n } = y18n();
  __("%s of %s");
  __n("one cat", "%d cats", count);
  __n("one cat in %s", "%d cats in %s", count, "town");
  __n("one cat in %s", "%d cats in %s", count); // argument-count
  __n("%s and %s", "many in %s", count, "town"); // argument-count
  i18n.__("greeting.formal", "Ada");
  i18n.__("%s, {{name}}", "Hello", unknown);
  i18n.__("%s, you", "Hello", "Ada"); // argument-count: "Ada"
  i18n.__n("%s cat", "%s cats", count);
  i18n.__n("%s cat", count);
  invariant(unknown, "%s %s %s %s %s %s %s", 1, 2, 3, 4, 5, 6, 7); // argument-count
  new Missing("file", "disk");
  const { code } = new Missing();
  if (unknown) throw new Missing(); // argument-count
  new Missing("file", { cause: unknown }); // argument-count: Missing
  sprintf(); // valid-format
  sprintf(["%s", "a"]); // valid-format
  sprintf(...unknown);
}
`,
  {
    modes: ["js"],
    files: { "errors.js": `export const Missing = require("@fastify/error")("E_MISSING", "no %s on %s", 404);` },
  },
);

const GJS_CALLS = `
export function run(name, count, time) {
  "%s of %s".format(name); // argument-count: %s
  "%.1f%%".format(count);
  "%i".format(count); // valid-format
  _("Open %s").format(name, count); // argument-count: count
  ngettext("One file", "%d files", count).format(count);
  time.format("%H:%M");
}
`;
cases(
  "GJS",
  `import { gettext as _, ngettext } from "resource:///org/gnome/shell/extensions/extension.js";${GJS_CALLS}`,
  { modes: ["js"] },
);
cases("GJS before modules", `const { GLib } = imports.gi;${GJS_CALLS}`, { modes: ["js"] });
cases("a string's format outside GJS", `"{0} at 50%".format(1);`, { modes: ["js"] });

cases(
  "a letter that another file adds to debug",
  `
const debug = require("debug")("app");
debug("from %p", peer);
debug("%s from %p", "hello"); // argument-count: %p
`,
  { modes: ["js"], files: { "setup.js": `require("debug").formatters.p = (peer) => peer.id;` } },
);

const handedIn = (mark: string) => `
import type { Logger } from "pino";
export const run = (log: Logger) => log.info("started", "db");${mark}
`;
const PREFIXED = `const log = require("pino")({ msgPrefix: "%s: " }); log.child({}).info("started", "db");`;
cases("an option of a logger that stays in its file", handedIn(" // argument-count"), {
  modes: ["untyped"],
  files: { "other.js": PREFIXED },
});
cases("an option of a logger that may be the one handed in", handedIn(""), {
  modes: ["untyped"],
  files: { "other.js": `${PREFIXED} start(log);` },
});
