import fc from "fast-check";
import { expect, it } from "vitest";
import { lint } from "../support/lint.js";

const WORDPRESS = 'import { __, _n, sprintf as print } from "@wordpress/i18n";';
const HEADS = [
  WORDPRESS,
  'import { sprintf as print } from "sprintf-js";',
  'import { sprintf as print } from "printj";',
  'import { printf as print } from "fast-printf";',
  'import { sprintf as print } from "extsprintf";',
  'import { sprintf as print } from "jsr:@std/fmt/printf";',
  'import print from "printf";',
  'import pino from "pino"; const print = pino().info;',
  'import print from "pg-format";',
  'import { format as print } from "node:util";',
  'import koffi from "koffi"; const print = koffi.load("c").func("int printf(const char *, ...)");',
  'import koffi from "koffi"; const print = console.log;',
];

const PIECES = ["%s", "%d", "%f", "%j", "%L", "%y", "%%", "%1$s", "%2$d", "%0$s", "%5s", "%", " ", "a"];
const VALUES = ["unknown", "count", "word", "object", "1.5", "null", "[1, 2]", "() => 1", "rest", "...rest"];

const formats = fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }).map((pieces) => `"${pieces.join("")}"`);
const translated = fc.oneof(
  formats.map((format) => `__(${format})`),
  fc.tuple(formats, formats).map(([one, many]) => `_n(${one}, ${many}, count)`),
  formats.map((format) => `_n(${format}, ${format}, count)`),
);

it.for(HEADS)("the gate changes no report after %s", (head) => {
  const calls = fc
    .tuple(head === WORDPRESS ? translated : formats, fc.array(fc.constantFrom(...VALUES), { maxLength: 3 }))
    .map(([format, values]) => `print(${[format, ...values].join(", ")});`);
  const code = `${head}
    const count = 1, word = "a", object = {};
    export function run(unknown, ...rest) {\n${fc.sample(calls, { seed: 1, numRuns: 1500 }).join("\n")}\n}`;
  const reports = (settings?: unknown) =>
    lint(code, { settings }).map(({ line, ruleId }) => `${code.split("\n")[line - 1]} ${ruleId}`);

  const expected = reports({ gate: false });
  expect(expected.length).toBeGreaterThan(0);
  expect(reports()).toEqual(expected);
});

const KEEPERS = {
  constant: ['export const value = "%s of %s";', "value"],
  "later term": ['const A = "a"; export const value = A + " " +\n"100%% %s of %s";', "value"],
  template: ['const A = "a"; export const value = `${A}\n%s of %s`;', "value"],
  property: ['export const value = { a: 1, deep: { row: "%s of %s" } };', "value.deep.row"],
  element: ['export const value = ["none", "%s of %s"];', "value[1]"],
  joined: ['export const value = ["head", "%s", "%s"].join(" ");', "value"],
  "static field": ['export class value { static ROW = "%s of %s"; }', "value.ROW"],
  result: ['const ROW = "%s of %s"; export function value() { return ROW; }', "value()"],
  conditional: ['export const value = globalThis.a ? "%s" : "%s of %s";', "value"],
};
const CALLEES = ["console.log", "log.info", "render", "say", "own", "table.cell"];
const ROUTES = [
  (callee: string, value: string) => `${callee}(${value}, 1);`,
  (callee: string, value: string) => `{ const text = ${value}; ${callee}(text, 1); }`,
  (callee: string, value: string) => `{ const held = { text: ${value} }; ${callee}(held.text, 1); }`,
  (callee: string, value: string) => `${callee}("> " + ${value}, 1);`,
  (callee: string, value: string) => `${callee}.call(null, ${value}, 1);`,
];
/** A short file is taken for a barrel, and so is looked through. */
const PADDING = `\n// ${"-".repeat(4000)}`;

it.for(Object.entries(KEEPERS))("the gate loses no format that is kept in a %s", ([, [keeper, value]]) => {
  const files = {
    "texts.js": keeper + PADDING,
    "index.js": 'export * from "./texts.js";',
    "say.js": `import pino from "pino"; export const log = pino(); export const say = (...all) => log.info(...all);
      export const table = { cell: say };${PADDING}`,
  };
  const calls = CALLEES.flatMap((callee) => ROUTES.map((route) => route(callee, value))).join("\n");
  for (const head of [keeper, 'import { value } from "./texts.js";', 'import { value } from "./index.js";']) {
    const code = `import { format as render } from "node:util"; import { log, say, table } from "./say.js"; ${head}
      function own(text, ...rest) { return render(text, ...rest); }\n${calls}`;
    const reports = (gate: boolean) =>
      lint(code, { files, settings: { gate } }).map(({ line }) => `${head} ${code.split("\n")[line - 1]}`);
    const expected = reports(false);
    expect(expected.length).toBeGreaterThan(0);
    expect.soft(reports(true)).toEqual(expected);
  }
});
