import { cases, JAVASCRIPT } from "../support/cases.js";

cases(
  "the conversion is underlined",
  String.raw`
import { format } from "node:util";
format("%s and %d", 1); // argument-count: %d
format("\t\u0041\u{1F436}🐶\\ %s and %d!", 1); // argument-count: %d
format("%s and \x25\u0064!", 1); // argument-count: \x25\u0064
format('%s \
  and %d', 1); // argument-count: %d
format("%s and " + '%d!', 1); // argument-count: %d
format("%s and %" + "d!", 1); // argument-count: %" + "d
format(~%s #{1}
  and %d~, 1); // argument-count: %d
format(String.raw~%s\n%d~, 1); // argument-count
`
    .replaceAll("~", "`")
    .replaceAll("#{", "${"),
  { modes: JAVASCRIPT },
);

cases(
  "where formats come from",
  `
import { format } from "node:util";
import { sprintf } from "sprintf-js";
declare const flag: boolean, name: string, key: "one" | "two", both: "%s %s" | "%d %d", some: "%s" | "%s %s";
const A = "%s", B = \`\${A} \${A}\`, FROZEN = Object.freeze({ a: { b: B } }), TABLE = { one: "%s", two: "%s %s" } as const;
const { a: { b } } = FROZEN;
const filled = { text: "" };
filled.text = name;
let reassigned = "%s %s";
if (flag) reassigned = "%s";
class Texts { static readonly A = "%s %s"; overridable = ""; print() { return sprintf(this.overridable, 1); } }

format(B, 1); // argument-count: B
format(FROZEN.a.b, 1); // argument-count
format(b, 1); // argument-count
format(Texts.A, 1); // argument-count
format(["%s", "%s"].join(" "), 1); // argument-count
format(both, 1); // argument-count
format(some, 1);
format(TABLE[key], 1);
format(reassigned, 1);
sprintf(filled.text, 1);
format(flag ? "%s" : "%s %d", 1); // argument-count: %d
sprintf(flag ? "%s" : "%s %s", 1, 2);
sprintf(flag ? "%s" : "%s!", 1, 2); // argument-count: 2
sprintf((flag ? "%s" : "") + (flag ? "" : "%s"), 1);
sprintf(name + " %s", 1, 2); // argument-count: 2
sprintf(name + " %s %s", 1); // argument-count
sprintf("%" + name + "d", 1);
sprintf(\`%.\${name.length}f\`, 1);
`,
);

cases(
  "types of arguments",
  `
import { format } from "node:util";
import { sprintf } from "sprintf-js";
type Id = string & { brand: "id" };
type Cents = number & { brand: "cents" };
interface User { id: number }
enum Level { Low, High }
enum Color { Red = "red" }
class Money { valueOf() { return 1; } }
class Plain { id = 1; }
declare const id: Id, cents: Cents, user: User, level: Level, color: Color, money: Money, plain: Plain;
declare const loose: {}, anyObject: object, sized: { length: number }, either: User | number, neither: User | (() => void), nothing: unknown;
declare const pair: readonly [string, User], open: [string, ...number[]], optional: [string, number?], list: number[];

format("%d %d %d %d", id, cents, level, money);
format("%d %d %d %d %d", loose, anyObject, sized, either, nothing);
format("%d", user); // argument-types: user
format("%d", color); // argument-types
format("%d", plain); // typed argument-types
format("%d", neither); // argument-types
format("%d", "many" as any);
format("%d", list);
format("%d", [1, 2]); // argument-types
format("%d", \`id-\${id}\`); // argument-types
format("%i", "12px");
format("%d", "12px"); // argument-types
format("%c", 65); // argument-types
format("%s %d", ...pair); // argument-types: pair
format("%s %s %s", ...open);
format("%s %s", ...optional);
sprintf("%s", ...pair); // argument-count
sprintf("%d %s", user, ...list); // argument-types
sprintf("%s", () => user); // argument-types
sprintf("%s", new Money());
export function generic<T extends User, N extends number, U>(t: T, n: N, u: U) {
  format("%d", t); // argument-types
  format("%d %d", n, u);
}
let later: number | undefined = undefined;
[1].forEach((value) => (later = value));
format("%d", later);
const count = () => 1;
format("%d", count); // argument-types: count
`,
);

cases(
  "idioms that print what was meant",
  `
import { format } from "node:util";
import createDebug from "debug";
const debug = createDebug("a"), x = 1;
console.log("100%", x);
console.log("50% done", x);
console.log("50%done", x);
console.log("%", x);
console.log("use %s for strings");
console.log("%PATH% is", x);
console.log("a%b is", x);
console.log("a slash is %2F", x);
console.log("GET /a%20b%2Fc?d=%3e", x);
console.log("%s: like '%foo%'", x);
console.log("%s: date +%s", x);
console.log("%s is in %Y-%m-%d", x);
console.log("format %H:%M:%S", x);
console.log(x, "%s %s");
console.log("%s", "%d %d");
console.log(\`\${x}% of %s\`, x);
format("%s");
format("100%%");
format("%s%%-%ds  %s", " ", 8);
debug("date +%s");
debug("git log --format=%s");
debug("took %dms"); // argument-count
format("hello %s"); // argument-count
format("(%s)"); // argument-count
console.log("%s took %dms", x); // argument-count: %d
console.log("took %.1fms", x); // valid-format: %.1f
console.log("%-10s|", x); // valid-format: %-10s
console.log("0x%02x", x); // valid-format: %02x
console.log("within %ums", x); // valid-format: %u
console.log("%lu bytes", x); // valid-format: %lu
console.log("%.2f of %d", x, "many"); // valid-format: %.2f
`,
  { modes: JAVASCRIPT },
);

cases(
  "strict",
  `
import { format } from "node:util";
import { sprintf } from "sprintf-js";
declare const name: string, count: number, maybe: number | undefined, some: "%s" | "%s %s", anything: any;
console.log("total", count);
console.log("hello %s"); // argument-count
console.log("usage: date +%s");
format("%s", name, count); // argument-count: count
format(some, name); // argument-count
format("%i", 1.5); // argument-types
format("%d", true); // argument-types
format("%d", anything);
console.log(name, count); // no-dynamic-format: name
console.log(count, name);
console.log(anything, name);
console.log(name);
console.log(\`\${name} has %d and \${name}\`, count); // no-dynamic-format: name
sprintf(name + ": %d", count); // no-dynamic-format
export function guarded(value: number | undefined) {
  if (value !== undefined) format("%d", value);
}
export const handsOn = (template: string, ...values: unknown[]) => format(template, ...values);
export const handsOnOne = (template: string, value: unknown) => format(template, value);
`,
  { strict: true },
);

cases(
  "dynamic formats",
  `
import VError, { WError } from "verror";
import { sprintf, vsprintf } from "sprintf-js";
import { __ } from "@wordpress/i18n";
import sql from "pg-format";
import { TEXT, TEXTS } from "./texts.js";
const TABLE = { a: "one", b: "two" };
export function run(path, key, error, count, t) {
  new VError("no " + path); // no-dynamic-format: path
  new WError(new Error(), \`no \${path}\`); // no-dynamic-format: path
  new VError(error, "no " + path); // no-dynamic-format
  new VError(error);
  new VError("no %s", path);
  new VError("only " + Number(count));
  new VError("no " + path.replace(/%/g, "%%"));
  new VError("only " + count.toFixed(2) + " of " + path.length);
  for (let index = 0; index < 2; index++) new VError("at " + index);
  for (const word of ["a", "b"]) new VError("no " + word);
  new VError("no " + typeof path + JSON.stringify(path.length));
  new VError("no " + sprintf("row %d of %s", count, path.length));
  new VError("no " + sprintf("row %d of %s", count, path)); // no-dynamic-format
  let size = 0;
  size += path.length;
  new VError("no " + sprintf("%s %s", size, "bytes"));
  new VError("no " + sprintf("%d%%", count)); // no-dynamic-format
  sprintf(path); // no-dynamic-format: path
  vsprintf(path + "!"); // no-dynamic-format
  sprintf(path, count);
  sprintf(TEXT);
  sprintf(TEXTS[key]);
  sprintf(TABLE[key]);
  sprintf(__("text"));
  sprintf(t("key"));
  let chosen = "a";
  if (count) chosen = "b";
  sprintf(chosen);
  sql("select " + path);
  console.log("GET " + path, count);
}
export function onlyWithArguments(template, ...values) {
  return values.length ? sprintf(template, ...values) : sprintf(template);
}
`,
  { modes: ["js", "untyped"] },
);

cases(
  "ignored formats",
  `
const x = 1;
new Error("bad %s", x); // no-ignored-format: %s
TypeError("bad %d of %j", x, x); // no-ignored-format: %d
new Error("bad %s", { cause: x });
new Error("bad %s");
new Error("50% bad", x);
process.stderr.write("%5d\\n", x); // no-ignored-format: %5d
process.stdout.write("%s\\n", "utf8");
process.stdout.write("%s\\n", () => {});
class Bare extends Error {}
new Bare("bad %s", x); // no-ignored-format
class Own extends Error {
  constructor(message, detail) { super("own %s", detail); this.first = message; } // no-ignored-format
}
new Own("bad %s", x);
function fail(message) { throw new Error(message); }
fail("bad %s", x); // no-ignored-format
function stub(message) {}
stub("bad %s", x);
new Error(\`\${x} of %.1f\`, x); // no-ignored-format
"a %s".replace("%s", x);
`,
  { modes: JAVASCRIPT },
);

cases(
  "run-time text in a message holds no placeholder",
  `
import pino from "pino";
import sql from "pg-format";
import { GREETING } from "./missing.js";
const log = pino();
export function save(user, error) {
  log.warn(\`cannot save \${user}\`, error); // argument-count: error
  log.warn({ user }, "cannot save " + user.name + ": " + error.message, error); // argument-count: error
  log.warn(\`\${user.name} has %d\`, 1, 2); // argument-count: 2
  log.warn(error.message, error); // argument-count: error
  log.warn(user.message, error);
  log.warn(\`cannot save \${user}: %s\`, error);
}
const tagged = (text, ...values) => log.info(\`[\${process.title}] \${text}\`, ...values);
tagged("ready", 1); // argument-count: 1
tagged("ready in %d", 1);
export function mayBeFormats(user, lineFormat, t, rest) {
  log.info("first " + lineFormat, user);
  log.info(GREETING + "!", user);
  log.info(t("greeting") + "!", user);
  log.info(\`\${user.greeting} \${user.name}\`, user);
  log.info("first " + user.greeting, user, ...rest);
}
export class Worker {
  name; state = "idle"; banner = GREETING; line;
  run(error) {
    this.line = "step %d";
    let verb = "start";
    if (this.state) verb = "resume";
    log.error(\`\${this.name} broke while \${this.state}\`, error); // argument-count: error
    log.error(\`cannot \${verb} in \${__dirname}\`, error); // argument-count: error
    log.info(this.banner + "!", error);
    log.info(this.line + "!", 1);
    log.info(BANNER + "!", error);
  }
}
export const handsOn = (message, value) => log.info("Please note: " + message, value);
export const handsOnTagged = (what, a, b) => log.info(\`[db] \${what}\`, a, b);
export const handsOnList = (...all) => log.info("database " + all[0], all[1]);
const doing = (what, value) => log.info("now doing " + what, value);
doing("step %d", 1);
export function builds(ids, column) {
  sql(\`select 1 where id in (\${ids.map(() => "%L").join()})\`, ids[0], ids[1]);
  const tests = [];
  if (column) tests.push("%I is null");
  sql("select 1 where " + tests.join(" and "), column);
  let order = column.direction;
  order += " limit %L";
  sql("select 1 order by 1 " + order, 5);
}
`,
  { modes: JAVASCRIPT },
);

cases(
  "formatting in two stages",
  `
import { format } from "node:util";
import { sprintf } from "sprintf-js";
import pino from "pino";
export function stages(key, value, send) {
  format(format("%s is %s", key), value);
  const pair = format("%s: %d", key);
  console.log(pair + "!", value);
  pino().info({ key }, format("%s is %s", key), value);
  console.log(format("%s is %s", key)); // argument-count: %s
  console.log("%s %s", format("%s is %s", key), value); // argument-count: %s
  send(format("%s is %s", key), value); // argument-count: %s
  sprintf(sprintf("%s is %s", key), value); // argument-count: %s
}
`,
  { modes: ["js", "typed"] },
);

cases(
  "what the written part of a value shows",
  `
import { format } from "node:util";
import { sprintf } from "sprintf-js";
declare const n: number, s: string, users: { id: number }[], more: Array<{ id: number }>, dates: Date[], mixed: (string | { id: 1 })[];
declare const order: { lines: { sku: string }[]; span: [number, number] };
const label = \`\${n} pages\`;
format("%d", \`\${n} pages\`); // argument-types
format("%d", n + "px"); // argument-types
format("%d", label); // argument-types
format("%f", \`#\${n}\`); // argument-types
format("%f", ("(" + s + ")") as never); // argument-types
format("%f %i", \`\${n}px\`, s + " pages");
format("%d %d %d %d %d", \`-\${n}\`, \`\${n}.\${n}\`, "0x" + s, \`\${n}e3\`, \` \${n}\\n\`);
sprintf("%s", users); // argument-types: users
sprintf("%s", more); // argument-types
sprintf("%s", [{ id: 1 }]); // argument-types
sprintf("%s %s %s %j", dates, mixed, [], users);
format("%s", users);
sprintf("%(lines[0].sku)s %(span[1])d %(lines.length)d", order);
sprintf("%(lines[0].skus)s", order); // argument-count: %(lines[0].skus)s
sprintf("%(span[2])s", order); // argument-count
sprintf("%(lines[1])s", order); // argument-types
sprintf("%(span[0]), so far", order); // valid-format: %(span[0])
sprintf("%1$, so far", s); // valid-format: %1$
`,
);

cases(
  "this in its own toString",
  `
import { format } from "node:util";
import { sprintf } from "sprintf-js";
export class Point { toString() { return format("(%s)", this); } } // argument-types: this
export const origin = { toString: function () { const self = this; return sprintf("(%s)", self); } }; // argument-types: self
export function Line() {}
Line.prototype.toString = function () { return sprintf("[%s]", this); }; // argument-types
export class Inspected { toString() { return format("%o %j %s", this, this, this.name); } describe() { return format("%s", this); } }
export class Twofold { toString(isLong) { return isLong ? format("%s, in full", this) : "short"; } }
export class Primitive { [Symbol.toPrimitive]() { return "text"; } toString() { return format("%s", this); } }
`,
  { modes: ["js"] },
);

cases(
  "a list of arguments that is passed as one array",
  `
const util = require("util");
function inline(fmt) { return util.format(fmt, Array.prototype.slice.call(arguments, 1)); } // argument-count
function named(level, fmt) { var rest = [].slice.call(arguments, 2); console.log(fmt, rest); } // argument-count: rest
function whole() { return util.format(arguments); } // argument-count: arguments
function copied(fmt, ...rest) { return util.format(fmt, rest.slice()); } // argument-count
function traces(name) { console.log(name, [].slice.call(arguments, 1)); }
function shows() { console.log("called with", Array.from(arguments)); }
`,
  { modes: ["js"] },
);

cases(
  "a bound logger that is given an error",
  `
import pino from "pino";
const log = pino();
export function watch(socket, task) {
  socket.on("error", log.error.bind(log, "socket broke")); // argument-count: log.error.bind(log, "socket broke")
  task.catch(log.warn.bind(log, { task }, "%s broke", task.name)); // argument-count
  task.then(null, log.warn.bind(log, "task broke")); // argument-count
  socket.on("error", log.error.bind(log, "socket broke: %s"));
  socket.on("error", log.error.bind(log));
  socket.on("error", console.error.bind(console, "socket broke"));
  socket.on("close", log.info.bind(log, "socket closed"));
  task.then(log.info.bind(log, "task done"));
}
`,
  { modes: ["js"] },
);
