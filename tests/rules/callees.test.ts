import { cases, JAVASCRIPT } from "../support/cases.js";

cases(
  "ways to reach a formatter",
  `
import * as util from "util";
import nodeUtil, { format as fmt } from "node:util";
import { createRequire } from "node:module";
import { Console } from "node:console";
const require = createRequire(import.meta.url);
const { format, debuglog: channel } = require("node:util");
const { sprintf } = await import("sprintf-js");
const alias = util.format, { warn } = console, bound = fmt.bind(null), prefixed = console.log.bind(console, "%s: %s");
const x = 1;

util.format("%s %s", x); // argument-count
nodeUtil["format"]("%s %s", x); // argument-count
format("%s %s", x); // argument-count
sprintf("%s %s", x); // argument-count
alias("%s %s", x); // argument-count
warn("%s %s", x); // argument-count
bound("%s %s", x); // argument-count
prefixed(x); // argument-count: prefixed
prefixed(x, x);
channel("app")("%s %s", x); // argument-count
channel("app", (log) => log("%s %s", x)); // argument-count
util?.format?.("%s %s", x); // argument-count
(0, util.format)("%s %s", x); // argument-count
fmt.call(null, "%s %s", x); // argument-count
fmt.apply(null, ["%s %s", x]); // argument-count
fmt.apply(null, ["%s %s"].concat([x, x]));
Reflect.apply(fmt, null, ["%s %s", x]); // argument-count
globalThis.console.info("%s %s", x); // argument-count
new Console(process.stdout).log("%s %s", x); // argument-count
(x ? console.log : console.error)("%s %s", x); // argument-count
console[x ? "warn" : "error"]("%s %s", x); // argument-count
console.table("%s %s", x);
`,
  { modes: JAVASCRIPT },
);

cases(
  "polyfills",
  `
import util from "node:util";
import { other } from "other";
var missing = util.format, untested = util.format, otherwise = util.format, replaced = util.format, own = other();
let typed = util.format, assigned = util.format;
if (!missing) { const pattern = /%s/; missing = function (text) { return text.replace(pattern, ""); }; }
if (typeof typed !== "function") typed = () => "";
assigned ??= () => "";
if (!other) untested = () => "";
if (!otherwise) other(); else otherwise = () => "";
if (!replaced) replaced = other;
if (!own) own = () => "";
missing("%s %s", 1); // argument-count
typed("%s %s", 1); // argument-count
assigned("%s %s", 1); // argument-count
(util.format || (() => ""))("%s %s", 1); // argument-count
(util.format && (() => ""))("%s %s", 1);
untested("%s %s", 1);
otherwise("%s %s", 1);
replaced("%s %s", 1);
own("%s %s", 1);
`,
  { modes: JAVASCRIPT },
);

cases(
  "compiled modules",
  `
const debug_1 = __importDefault(require("debug"));
var _util = _interopRequireDefault(require("util"));
const debug = (0, debug_1.default)("app");
debug("%s %s", 1); // argument-count
exports.say = (...args) => debug(...args);
exports.say("%s %s", 1); // argument-count
(0, _util.default.format)("%s %s", 1); // argument-count
`,
  { modes: ["js"] },
);

cases(
  "look-alikes",
  `
import { format } from "date-fns";
import { sprintf } from "./own.js";
import { format as real } from "node:util";
format("%d %s", 1);
sprintf("%d %s", 1);
export function shadowed(console, real) {
  console.log("%d", {});
  real("%s %s", 1);
}
{
  const console = { log(...parts) { return parts; } };
  console.log("%d", {});
}
let changing = real;
changing = format;
changing("%s %s", 1);
const logger = { info(...parts) { return parts; } };
logger.info("%d", {});
`,
  { modes: JAVASCRIPT },
);

cases(
  "loggers in fields and variables",
  `
import pino from "pino";
import bunyan from "bunyan";
import fastify from "fastify";
const root = pino();
class Service {
  #log = root.child({});
  static log = root;
  constructor() { this.other = root.child({}).child({}); }
  run(id) {
    this.#log.info("%s %s", id); // argument-count
    this.other.info("started", id); // argument-count: id
    Service.log.info("%s %s", id); // argument-count
  }
}
class Child extends Service {
  stop(id) { this.other.warn("stopped", id); } // argument-count
}
function Legacy() { this.log = bunyan.createLogger({ name: "a" }); }
Legacy.prototype.run = function (id) {
  const self = this;
  self.log.info({ id }, "%s %s", id); // argument-count
  self.log.info({ id }, "done", id);
};
let late = null;
export function setUp() { late = pino(); }
late.info("%s %s", 1); // argument-count
const make = () => root.child({});
make().info("%s %s", 1); // argument-count
const app = fastify({ logger: true });
app.log.error("failed", new Error()); // argument-count
app.get("/", (request) => request.log.info("got", request.id)); // argument-count
`,
  { modes: JAVASCRIPT },
);

cases(
  "declared types",
  `
import type { Logger, BaseLogger } from "pino";
import type pino from "pino";
import type { Debugger } from "debug";
import type Bunyan from "bunyan";
import type { Logger as Log4js } from "log4js";
import type { Logger as Winston } from "winston";
import type { FastifyRequest, FastifyBaseLogger } from "fastify";
interface Context { log: Logger; out?: Console }
interface Own { info(message: string, ...rest: unknown[]): void }
export function run(a: Logger, b: pino.Logger | undefined, c: Debugger, d: Bunyan, e: Log4js, w: Winston, context: Context, own: Own) {
  a.info("x", 1); // argument-count
  b?.child({}).info("x", 1); // argument-count
  c("%s %s", 1); // argument-count
  d.info("%s %s", 1); // argument-count
  e.info("%s %s", 1); // argument-count
  w.info("%s %s", 1);
  context.log.info("x", 1); // argument-count
  context.out?.log("%s %s", 1); // argument-count
  own.info("%s %s", 1);
}
export function more({ log }: Context, request: FastifyRequest, base: Pick<BaseLogger, "info">, f: FastifyBaseLogger, all: Map<string, Logger>) {
  log.info("x", 1); // argument-count
  request.log.info("x", 1); // argument-count
  base.info("x", 1); // argument-count
  f.info("x", 1); // argument-count
  all.get("a")?.info("x", 1); // typed argument-count
}
`,
);

cases(
  "re-exports",
  `
import { fmt, log, sprintf, debug, splat, plain, GREETING, MESSAGES, Text } from "./barrel.js";
import * as all from "./barrel.js";
fmt("%s %s", 1); // argument-count
all.fmt("%s %s", 1); // argument-count
sprintf("%s %s", 1); // argument-count
log.error("failed", new Error()); // argument-count
debug("%s %s", 1); // argument-count
splat.info("%s %s", 1); // argument-count
plain.info("%s", 1); // no-ignored-format
console.log(GREETING, 1); // argument-count: GREETING
fmt(MESSAGES.gone, 1); // argument-count: MESSAGES.gone
console.log(Text.Joined, 1); // argument-count
`,
  {
    files: {
      "barrel.ts": `export { format as fmt } from "node:util"; export { sprintf } from "extsprintf"; export * from "./inner.js";`,
      "inner.ts": `
        import pino from "pino"; import createDebug from "debug"; import { createLogger, format } from "winston";
        export const log = pino(), debug = createDebug("a");
        export const splat = createLogger({ format: format.combine(format.splat(), format.simple()) }), plain = createLogger();
        export const GREETING = "%s " + "%s", MESSAGES = { gone: "%s %s" };
        export enum Text { Joined = "%s %s" }`,
    },
  },
);

cases(
  "a module that a bundler wraps after requiring it",
  `
let debug = require("debug"), other = require("debug");
debug = runtime.__toESM(debug);
other = runtime.__toESM(replacement);
(0, debug.default)("app")("%s of %s", 1); // argument-count
(0, other.default)("app")("%s of %s", 1);
`,
  { modes: ["js"] },
);
