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
