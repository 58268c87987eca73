import { describe, expect, it, vi } from "vitest";
import { cases, JAVASCRIPT } from "../support/cases.js";
import { lint } from "../support/lint.js";

const dependingOn = (...names: string[]) => ({
  "package.json": JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, "*"])) }),
});

cases(
  "a placeholder with no argument, on anything shaped like a logger",
  `
export function run(context, debug, getLogger, level, name, values, dialog, catalog) {
  context.log.warn("%s left %s", name); // argument-count: %s
  context.appLogger.info({ name }, "%s left"); // argument-count
  context._log.error("net", "%s left %s", name); // argument-count
  context.log.child({}).debug("user %s: " + name); // argument-count
  context.log[level]("%s left %s", name); // argument-count
  context.log("%s left %s", name); // argument-count
  getLogger("a").info(\`%s left %s\`, name); // argument-count
  debug("%s left %j", name); // argument-count
  const { warn } = context.logger;
  warn("%s left %s", name); // argument-count
  context.log.info.call(context.log, "%s left %s", name); // argument-count
  context.Logger.main.info("%j left %s", [name]); // argument-count
  const tell = (context.logger || {}).warn || (() => {});
  tell("%s left %s", name); // argument-count

  context.log.info("%s left", name, 1);
  context.log.info("%5.2f %x %(a)s", name);
  context.log.info("%d items", {});
  context.log.info("%s left %s", ...values);
  context.log.info("%s left %s", values);
  context.log.info("%s left %s", [name, 1]);
  context.log.info("100%% of %s", name);
  context.log.info("%x then", "%s and %s");
  context.log.info("the default is", "page %d");
  context.log.info("up 5%since noon");
  context.log.info("GET /a%d1%8f");
  context.log.info("ran date +%s");
  context.log.info("layout is %d %p %m");
  context.git.log("%an %s");
  const TEMPLATE = "page %d";
  context.log.info("template", TEMPLATE);
  dialog.error("%s left %s", name);
  catalog.info("%s left %s", name);
}`,
  { modes: JAVASCRIPT },
);

cases(
  "strict adds nothing on a logger of no known library",
  'export const run = (log, a) => { log.info("%s " + a, 1, 2); };',
  {
    strict: true,
    modes: ["js"],
  },
);

cases(
  "a callee that the file uses as a formatter",
  `
export function run(ui, t, kit, list, a, b) {
  ui.say("%s", a); ui.say("%s of %s", a, b);
  ui.say("%s of %s", a); // argument-count
  ui.say("lost %s"); // argument-count
  ui.out.info("ready"); ui.out.warn("slow %s", a); ui.out.error("lost %s", b);
  ui.out.info("%s of %s", a); // argument-count

  t("%s", a); t("%s of %s", a, b); kit.later(t("page %d"), a); kit.sprintf(t("%s of %s", kit.domain), a, b);
  kit.define("A", "%s gone", kit.GONE); kit.define("B", "%s late", kit.LATE); kit.define("C", "%s %s", kit.BUSY);
  kit.once("%s of %s", a, b); kit.once("%s of %s", a);
  list.push("%s", a); list.push("%s %s", a, b); list.push("%s %s", a);
}`,
  { modes: ["js"] },
);

cases(
  "a body that shows more wins, and one that is too hard shows nothing",
  `
const format = require("util").format;
const make = (sink, name) => ({
  log: {
    trace(text, ...rest) { sink.queue(name, text, rest.map(String)); },
    debug() { const all = Array.from(arguments); all.unshift(name); sink.emit(all); },
    verbose(text, ...rest) { sink.log.info("[%s] " + text, name, ...rest); },
    silly() {},
    info(text, ...rest) { sink.log.info(text, name, ...rest); },
    warn(...all) { all.push(name); sink.emit(all); },
    error(text, extra) { sink.write(text.replace("%s", name), extra); },
    fatal(text, ...rest) { this.info(text, ...rest); },
    notice(text) { sink.write(text); },
    http(text, ...rest) { const line = "> " + text; sink.emit([line, name].concat(rest)); },
    crit: (text, first) => (...later) => format(text, first, ...later),
  },
});
const { log } = make(globalThis.a, globalThis.b);
log.trace("%s of %s", 1); // argument-count
log.debug("%s of %s", 1); // argument-count
log.verbose("%s of %s", 1); // argument-count
log.silly("%s of %s", 1); // argument-count
log.info("%s of %s", 1);
log.warn("%s of %s", 1);
log.error("%s of %s", 1);
log.fatal("%s of %s", 1);
log.notice("count of %s");
log.http("%s of %s", 1);
log.crit("%s of %s", 1);
`,
  { modes: ["js"] },
);

const FASTIFY = `
import express from "express";
export default async function plugin(app, { other }) {
  app.log.info("ready", 1); // argument-count
  app.setErrorHandler((error, request, reply) => {
    request.log.error("failed", error); // argument-count
    reply.log.child({}).error("failed", error); // argument-count
    const { log } = request;
    log.error("failed", error); // argument-count
    log.error({ err: error }, "failed");
    other.log.error("failed", error);
  });
  express().get("/", (req) => req.log.error("failed", 1));
}`;
cases("Fastify's loggers, in a package that depends on it", FASTIFY, { files: dependingOn("fastify"), modes: ["js"] });

cases(
  "the handler of a route, on a server that is traced",
  `import fastify from "fastify";
fastify().route({ url: "/", handler(incoming) { incoming.log.error("failed", 1); } }); // argument-count`,
  { modes: ["js"] },
);

cases(
  "a class that is among its own bases",
  `let Base = class {};
Base = class extends Base {};
Base = class extends Base {};
Base.log("%s of %s", 1); // argument-count`,
  { modes: ["js"] },
);

const FIELDS_FIRST = `
export function run(out, facade, error) {
  out.info({ id: 1 }, "started");
  out.error("failed", error); // argument-count
  facade.error("failed", error);
}
export const other = (out, error) => out.error("failed", error);`;
cases("a logger that is called with fields first, where pino is the only library", FIELDS_FIRST, {
  files: dependingOn("pino", "pino-pretty", "debug"),
  modes: ["js"],
});

it.for([[], ["pino", "winston"], ["pino", "@acme/logger"], ["bunyan"]])(
  "implies no pino in a package with %j",
  (names) => {
    expect(lint(FASTIFY + FIELDS_FIRST, { files: dependingOn(...names) })).toEqual([]);
  },
);

cases(
  "JSDoc types, with no checker",
  `
/** @import { Logger as Sink } from "pino" */
/** @typedef {import("pino").Logger} Alias */
import pino from "pino";
/**
 * @param {import("pino").Logger} a
 * @param {?Alias} [b]
 * @param {object} options
 * @param {Sink | undefined} options.c
 * @param {pino.Logger} d
 * @param {Console} f
 */
export function run(a, b, { c }, d, /** @type {Sink} */ e, f) {
  a.error("failed", 1); // argument-count
  b.error("failed", 1); // argument-count
  c.error("failed", 1); // argument-count
  d.error("failed", 1); // argument-count
  e.error("failed", 1); // argument-count
  f.error("failed", 1);
  /** @type {Alias} */
  const g = f.find();
  g.error("failed", 1); // argument-count
}
export class Job {
  constructor(given) {
    /** @type {Sink} */
    this.out = given;
  }
  /** @returns {Sink} */
  find() { return this.parent.lookUp(); }
  run() {
    this.out.error("failed", 1); // argument-count
    this.find().error("failed", 1); // argument-count
  }
}`,
  { modes: ["js"] },
);

cases(
  "a parameter whose every call is in sight",
  `
import pino from "pino";
const root = pino();
function direct(out) { out.error("failed", 1); } // argument-count
const byKey = ({ out }) => out.error("failed", 1); // argument-count
class Job { constructor(out) { this.out = out; } run() { this.out.error("failed", 1); } } // argument-count
function mixed(out) { out.error("failed", 1); }
function handedOn(out) { out.error("failed", 1); }
export function exported(out) { out.error("failed", 1); }
function listed(out) { out.error("failed", 1); }
export { listed };
direct(root); direct(root.child({})); byKey({ out: root }); new Job(root);
mixed(root); mixed(console); handedOn(root); setTimeout(handedOn); exported(root); listed(root);
`,
  { modes: ["js", "untyped"] },
);

describe("settings", () => {
  cases(
    "one entry declares a logger",
    `
import kit, { journal } from "vendor";
import { made } from "./lib/made.js";
export function run(out, ctx, level) {
  out.error("failed", 1); // argument-count
  out.child({}).error({}, "failed", 1); // argument-count
  out[level]("failed", 1); // argument-count
  const child = ctx.trail.child({});
  child.error("failed", 1); // argument-count
  journal.info({}, "%.1f", 1); // valid-format
  kit.journal.info("%.1f", 1); // valid-format
  made.error("failed", 1); // argument-count
  ctx.outer.error("failed", 1);
  out.flush("now", 1);
}`,
    {
      modes: ["js"],
      files: { "lib/made.js": "export const made = globalThis.container.get('log');" },
      settings: {
        loggers: [
          { name: "out", like: "pino" },
          { name: "ctx.trail", like: "pino" },
          { name: "journal", from: "vendor", like: "bunyan" },
          { name: "made", from: "./lib/made.js", like: "pino" },
        ],
      },
    },
  );

  describe.for([0, 1])("an entry with formatIndex %i", (formatIndex) => {
    cases(
      "checks no less than tracing",
      'import pino from "pino"; const log = pino();\nlog.info("a", 1); // argument-count\nlog.info({}, "a", 1); // argument-count',
      { modes: ["js"], settings: { functions: [{ name: "log.info", dialect: "pino", formatIndex }] } },
    );
  });

  it("takes a path from a folder above the one that ESLint runs in", () => {
    const files = { "lib/say.js": "export const say = globalThis.make();", "app/package.json": "{}" };
    const settings = { functions: [{ name: "say", from: "./lib/say.js", dialect: "sprintf-js" }] };
    expect(
      lint('import { say } from "../lib/say.js"; say("a", 1);', { files, settings, subfolder: "app" }),
    ).toHaveLength(1);
  });

  it.for([
    [{ name: "logger.*" }, /functions\[0\]\.name is "logger\.\*", which matches nothing.*settings\.printf\.loggers/],
    [{ name: "logger.{info,error}" }, /not as a pattern/],
    [{ name: "say", from: "./nowhere.js" }, /functions\[0\]\.from is "\.\/nowhere\.js", but there is no such file/],
  ] as const)("says once why %j can match nothing, and lints on", ([entry, message]) => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    const settings = { functions: [{ ...entry, dialect: "node" }] };
    for (const code of ['console.log("%s %s", 1)', 'console.log("%d %d", 1)'])
      expect(lint(code, { settings })).toHaveLength(1);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(message)]]);
    warn.mockRestore();
  });

  it("names the libraries that a logger can be like", () => {
    expect(() => lint("", { settings: { loggers: [{ name: "a", like: "pinot" }] } })).toThrow(
      /like must be one of .*pino.*not "pinot"/,
    );
  });
});

describe("no-unchecked-format", () => {
  const rules = { "printf/no-unchecked-format": "error" } as const;
  const code = `
export function run(ctx, debug, ui, find, name) {
  ctx.log.info("%s came", name); // no-unchecked-format: ctx.log.info
  ctx.log.warn("%s left", name);
  ctx.logger.error("failed", name); // no-unchecked-format
  debug("%s came", name); // no-unchecked-format: debug
  ui.say(1, "%s came", name); // no-unchecked-format
  find().say("%s came", name); // no-unchecked-format
  console.log("%s came", name);
  name.replace("%s", name);
  ui.get("/home", name);
}`;
  cases("reports each callee once", code, { rules, modes: ["js"] });

  it("gives entries that end its reports", () => {
    const settings: Record<string, unknown[]> = { loggers: [], functions: [] };
    for (const { message } of lint(code, { rules })) {
      const [, entry, list] = /Add (\{.*\}) to settings\.printf\.(\w+)/.exec(message)!;
      settings[list].push(JSON.parse(entry.replace(/(\w+):/g, '"$1":')));
    }
    expect(lint(code, { rules, settings }).map(({ ruleId }) => ruleId)).toEqual(["printf/argument-count"]);
  });
});
