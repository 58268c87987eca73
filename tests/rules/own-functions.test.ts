import { expect, it } from "vitest";
import { cases, JAVASCRIPT } from "../support/cases.js";
import { lint } from "../support/lint.js";

cases(
  "wrappers",
  `
import { format } from "node:util";
import { sprintf, vsprintf } from "sprintf-js";
import pino from "pino";
import VError from "verror";
const log = pino();
const all = (...args) => format(...args);
const leading = (level, template, ...values) => sprintf(template, ...values);
const framed = (template, ...values) => sprintf("[%d] " + template + " (%s)", 1, ...values, "end");
const named = (name, template, ...values) => console.log(\`[\${name}] \${template}\`, ...values);
const array = (template, values) => vsprintf(template, values);
const first = (template, one, ...more) => sprintf(template, one, ...more);
const gapped = (template, level, ...values) => sprintf(template, ...values) + level;
const fields = (object, message, ...values) => log.info(object, message, ...values);
const factory = (prefix) => (template, ...values) => sprintf(prefix + template, ...values);
function sliced(level) { const args = Array.prototype.slice.call(arguments, 1); return sprintf.apply(null, args); }
function concatenated(template) { return sprintf.apply(null, [template].concat([].slice.call(arguments, 1))); }
function recursive(depth, template, ...values) { return depth ? recursive(depth - 1, template, ...values) : sprintf(template, ...values); }
function ping(template, ...values) { return Math.random() ? pong(template, ...values) : sprintf(template, ...values); }
function pong(template, ...values) { return ping(template, ...values); }
const object = { say(template, ...values) { return sprintf(template, ...values); }, twice(...args) { return this.say(...args); } };
class Base { constructor(template, ...values) { this.text = sprintf(template, ...values); } static of(...args) { return new Base(...args); } }
class Derived extends Base { constructor(code, ...args) { super(...args); } }
class Inherits extends Base {}
class Failure extends VError {}

all("%s %s", 1); // argument-count
leading(1, "%s", 1);
leading(1, "%s %s", 1); // argument-count: %s
framed("%s", 1);
framed("%s %s", 1); // argument-count
framed("%s", 1, 2); // argument-count: 2
framed("%d", "many"); // argument-types: "many"
named("a", "%s %s", 1); // argument-count
array("%s %s", [1]); // argument-count
first("%s %s", 1); // argument-count
first("%s %s", 1, 2);
gapped("%s", 1, 2);
gapped("%s", 1); // argument-count
fields({}, "message", 1); // argument-count
factory("a")("%s %s", 1); // argument-count
sliced(1, "%s %s", 1); // argument-count
concatenated("%s %s", 1); // argument-count
recursive(1, "%s %s", 1); // argument-count
pong("%s %s", 1); // argument-count
ping("%s %s", 1); // argument-count
object.twice("%s %s", 1); // argument-count
Base.of("%s %s", 1); // argument-count
new Derived(1, "%s %s", 1); // argument-count
new Inherits("%s %s", 1); // argument-count
new Failure("%s %s", 1); // argument-count
leading(1, "100%"); // valid-format
leading(1, "no " + String(process.argv)); // no-dynamic-format
`,
  { modes: JAVASCRIPT },
);

cases(
  "what is no wrapper",
  `
import { sprintf } from "sprintf-js";
import { format } from "node:util";
import { change } from "./other.js";
function reassigns(template, ...values) { template = template.trim(); return sprintf(template, ...values); }
function pushes(template, ...values) { values.push(1); return sprintf(template, ...values); }
function pops(...args) { args.pop(); return sprintf(...args); }
function sets(template, ...values) { values[1] = 1; return sprintf(template, ...values); }
function maps(template, ...values) { return sprintf(template, ...values.map(String)); }
function lends(template, ...values) { change(values); return sprintf(template, ...values); }
function unshifts() { const args = Array.from(arguments); args.unshift("%s"); return sprintf.apply(null, args); }
function borrows() { [].push.call(arguments, 1); return sprintf.apply(null, arguments); }
function ownFormat(name, ...values) { return sprintf(name + ": %s", ...values); }
function prefixes(...args) { console.log("[app]", ...args); }
function twoWays(template, ...values) { return Math.random() ? sprintf(template, ...values) : format(template, ...values); }
reassigns("%s %d", 1); pushes("%s %d", 1); pops("%s", 1, 2); sets("%s %d", 1); maps("%d", {}); lends("%s %d", 1);
unshifts("%q"); borrows("%s %d", 1); ownFormat("name", 1); prefixes("%s %s", 1); twoWays("%s", 1, 2);

const ifAny = (template, ...values) => (values.length ? sprintf(template, ...values) : template);
function unlessAlone(template) { return arguments.length > 1 ? sprintf.apply(null, arguments) : template; }
function catches(template, ...values) { try { return sprintf(template, ...values); } catch { return template; } }
function usesRest(template, ...values) { return [sprintf(template, ...values), values.find((value) => value instanceof Error)]; }
ifAny("100%"); unlessAlone("100%"); catches("100%"); usesRest("failed", new Error());
ifAny("%s %s", 1); // argument-count
unlessAlone("%s %s", 1); // argument-count
`,
  { modes: JAVASCRIPT },
);

cases(
  "a forgotten spread",
  `
import { format } from "node:util";
import { sprintf, vsprintf } from "sprintf-js";
export const a = (text, ...values) => format(text, values); // argument-count: values
export const b = (...args) => sprintf(args); // argument-count: args
export const c = (fmt, ...args) => console.log("[a] " + fmt, args); // argument-count: args
const d = (message, ...args) => console.log(message, args); // argument-count: args
d("%s", 1);
export const e = (text, ...values) => vsprintf(text, values);
export const f = (name, ...args) => console.log(name, args);
export const g = (...args) => console.log(args);
export const h = (name, ...args) => format("%s called with %o", name, args);
export const i = (name, ...args) => format(name + " called with %o", args);
`,
  { modes: JAVASCRIPT },
);

cases(
  "wrappers in other files",
  `
import log, { Logger, logger, make, legacy, table } from "./index.js";
class Own extends Logger { run() { this.info("%s %s", 1); } } // argument-count
log("%s %s", 1); // argument-count
logger.info("%s %s", 1); // argument-count
new Logger().info("%d", { a: 1 }); // argument-types
make().warn("%s %s", 1); // argument-count
legacy("%s %s", 1); // argument-count
table("none", 1); // argument-count
export const run = (given: Logger) => given.info("%s %s", 1); // argument-count
const local = (...args: Parameters<typeof log>) => log(...args);
local("%s %s", 1); // argument-count
`,
  {
    files: {
      "index.ts": `export { default } from "./log.js"; export * from "./log.js"; export { legacy } from "./legacy.js";`,
      "legacy.js": `import util from "node:util"; export function legacy() { return util.format.apply(util, arguments); }`,
      "log.ts": `
        import { format } from "node:util"; import { sprintf } from "sprintf-js";
        export default function log(template: string, ...values: unknown[]) { return format(template, ...values); }
        export class Logger { info(template: string, ...values: unknown[]) { this.write("info", template, values); }
          private write(level: string, template: string, values: unknown[]) { log(\`\${level}: \${template}\`, ...values); } }
        export const logger = new Logger();
        export const make = () => ({ warn: (template: string, ...values: unknown[]) => log(template, ...values) });
        export const table = (template: string, ...values: unknown[]) => sprintf(template, ...values);`,
    },
  },
);

it("sees a wrapper in another file change", () => {
  const caller = `import { say } from "./say.js"; say("%s", 1, 2);`;
  const reportsWith = (body: string) =>
    lint(caller, {
      mode: "typed",
      files: {
        "say.ts": `import { sprintf } from "sprintf-js"; export const say = (text: string, ...values: unknown[]) => ${body};`,
      },
    }).length;
  expect([
    reportsWith("sprintf(text, ...values)"),
    reportsWith("[text, ...values]"),
    reportsWith("sprintf(text, ...values)"),
  ]).toEqual([1, 0, 1]);
});

cases(
  "PrintfFormat and CString",
  `
import type { CString, PrintfFormat } from "eslint-plugin-printf/types";
type Row = PrintfFormat<[string, number]>;
declare function print(format: PrintfFormat, ...values: unknown[]): void;
declare function vprint(format: PrintfFormat<unknown[], "sprintf-js">, values: unknown[]): void;
declare function generic<A extends unknown[]>(format: PrintfFormat<A, "node">, ...values: A): void;
declare function row(format: Row): void;
declare function store(format: PrintfFormat): void;
declare function title(text: CString<string>, bytes?: CString): void;
declare const text: string;
interface Sink { write(format: PrintfFormat<unknown[], "node">, ...values: unknown[]): void }
const WRONG = "%d %d";

print("%s %u", "a", 1);
print("%s", 1); // argument-types
print(text); // no-dynamic-format
vprint("%s %s", [1]); // argument-count
generic("%s %s", 1); // argument-count
store("%s %s");
row("%s %5.2f");
row("%s"); // argument-count
row("%s %y"); // valid-format
row(WRONG); // argument-types: WRONG
row(text);
const variable: Row = "%d %d"; // argument-types: %d
row(variable);
export const elements: Row[] = ["%s %d", "%s %s"]; // argument-types
export const record: { row?: Row } = { row: "%s %s" }; // argument-types
export function byDefault(format: Row = "%s %s") { return format; } // argument-types
export function returned(): Row { return "%s %s"; } // argument-types
export const arrow = (flag: boolean): Row => (flag ? "%s %d" : "%s %s"); // argument-types
export class Field { row: Row = "%s %s"; } // argument-types
export type Bad = PrintfFormat<[], "go">; // valid-format: "go"
export async function later(): Promise<Row> { return "%s %s"; } // typed argument-types
export let assigned: Row;
assigned = "%s %s"; // argument-types
export const use = (sink: Sink) => sink.write("%s %s", 1); // argument-count
title("a");
title("a\\0b"); // no-interior-nul
title("a", Buffer.from("a")); // no-unterminated-c-string
`,
);

cases(
  "JSDoc tags",
  `
/** @printf template node */
export const arrow = (template, ...values) => globalThis.native(template, values);
class Printer {
  /**
   * Prints.
   * @printf format
   * @cstring path
   */
  print(path, format, ...values) { return globalThis.native(path, format, values); }
}
/** @printf templte */ function misnamed(template) { return template; } // valid-format: @printf templte
/** Works as @printf does. */ function mentions(template) { return template; }
arrow("%s %s", 1); // argument-count
new Printer().print("a", "%u %u", 1); // argument-count
new Printer().print("a\\0b", "a"); // no-interior-nul
misnamed("%s");
`,
  { modes: JAVASCRIPT },
);

it("names a bad tag and what is allowed", () => {
  const messageFor = (tag: string) => lint(`/** ${tag} */ function f(text, ...rest) {}`).map(({ message }) => message);
  expect(messageFor("@cstring path")).toEqual([
    '@cstring names "path", which is not a parameter. The parameters are text, rest.',
  ]);
  expect(messageFor("@printf")).toEqual(["@printf names no parameter. The parameters are text, rest."]);
  expect(messageFor("@printf text python")).toEqual([
    expect.stringMatching(/"python" is not a dialect. The dialects are node, debug, /),
  ]);
});

cases(
  "settings",
  `
import { log } from "./logger.js";
import { log as other } from "./other/logger.js";
import { say as renamed } from "company-log";
import db from "native-db";
log.info("%s %s", 1); // argument-count
log.warn("%d", {});
other.info("%s %s", 1);
renamed(1, "%s", 1, 2); // argument-count
export class A { run() { this.out.printf("%s %s", 1); } } // argument-count
db.open(1, Buffer.from("a")); // no-unterminated-c-string
`,
  {
    modes: JAVASCRIPT,
    settings: {
      functions: [
        { name: "log.info", from: "./logger.js", dialect: "node" },
        { name: "say", from: "company-log", dialect: "sprintf-js", formatIndex: 1 },
        { name: "out.printf", dialect: "c" },
      ],
      cStrings: [{ name: "open", from: "native-db", parameters: [1] }],
    },
  },
);

it.for([
  [
    [],
    "settings.printf must be an object with the keys functions, loggers, cStrings, followImports, gate, not an array.",
  ],
  [
    { function: [] },
    "settings.printf.function is not a setting. The keys are functions, loggers, cStrings, followImports, gate.",
  ],
  [{ functions: {} }, "settings.printf.functions must be an array"],
  [{ functions: [{ dialect: "c" }] }, "settings.printf.functions[0].name must be a name"],
  [
    { functions: [{ name: "a", dialect: "go" }] },
    'settings.printf.functions[0].dialect: "go" is not a dialect. The dialects are node, ',
  ],
  [
    { functions: [{ name: "a", dialect: "c", formatIndex: -1 }] },
    "settings.printf.functions[0].formatIndex must be a whole number from 0 up, not -1.",
  ],
  [
    { cStrings: [{ name: "a", parameters: [0, "1"] }] },
    'settings.printf.cStrings[0].parameters[1] must be a whole number from 0 up, not "1".',
  ],
] as const)("rejects the settings %j", ([settings, message]) => {
  expect(() => lint("", { settings })).toThrow(message);
});
