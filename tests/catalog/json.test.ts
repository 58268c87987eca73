import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/lint.js";
import { underlined } from "./lint.js";
import { lintLast, SPRINTF_JS } from "./project.js";

const text = (value) => (typeof value === "string" ? value : JSON.stringify(value, null, 2));

/** What is underlined in the last file. */
async function faults(files) {
  const texts = Object.fromEntries(Object.entries(files).map(([path, value]) => [path, text(value)]));
  const reports = await lintLast({ ...SPRINTF_JS, ...texts });
  const linted = Object.values(texts)
    .at(-1)
    .replace(/^\uFEFF/, "");
  return reports.map((report) => (report.fatal ? `${report.line}: ${report.message}` : underlined(linted, report)));
}

describe("the key is the source", () => {
  const jed = (messages, rule = "nplurals=2; plural=n!=1;") => ({
    "lang/de.json": { domain: "app", locale_data: { app: { "": { "plural-forms": rule }, ...messages } } },
  });

  test("with plural forms by name", async () => {
    const catalog = { "Hi %s": "Hallo", "%d dogs": { one: "Ein Hund", few: "", other: "Hunde" }, "Bye %s": "" };
    expect(await faults({ "locales/de.json": catalog })).toEqual(['"Hallo"', '"Hunde"']);
  });

  test("in Jed's layout", async () => {
    const messages = {
      "menu %s\u0004Hi %s": ["Hallo %s"],
      "Bye %s": ["%s %d"],
      "%d dog": ["Ein Hund", "Hunde"],
      "%s!": [],
    };
    expect(await faults(jed(messages))).toEqual(["%d", '"Hunde"']);
  });

  test("in its older layout, which has the plural's source", async () => {
    const messages = { "Hi %s": [null, "Hallo"], "One dog": ["%d dogs", "Ein Hund", "Hunde"] };
    expect(await faults(jed(messages))).toEqual(['"Hallo"', '"Hunde"']);
  });

  test("a form may have the number that the singular spells out", async () => {
    expect(await faults(jed({ "One dog in %s": ["Ein Hund in %s", "%s Hunde in %s"] }))).toEqual([]);
    expect(await faults(jed({ "Dog in %s": ["%d匹 %s"] }, "nplurals=1; plural=0;"))).toEqual([]);
    expect(await faults(jed({ "%d dog": ["Ein Hund", "%d Hunde %s"] }))).toEqual(["%s"]);
  });
});

describe("the key is an id", () => {
  const ENGLISH = { list: { added: "added %s to %s" } };
  const GERMAN = { list: { added: "%s hinzugefügt" }, unknown: "%s %" };

  test.each([
    ["en.json", "de.json"],
    ["en.i18n.json", "pt-BR.i18n.json"],
    ["en-US.json", "de-DE.json"],
    ["en.json", "en-GB.json"],
    ["app.en.json", "app.de.json"],
    ["en/app.json", "de/app.json"],
    ["en_US/admin/app.json", "sr@latin/admin/app.json"],
  ])("%s holds the sources of %s", async (english, other) => {
    expect(await faults({ [`i18n/${english}`]: ENGLISH, [`i18n/${other}`]: GERMAN })).toEqual(['"%s hinzugefügt"']);
  });

  test("a flat catalog matches a nested one", async () => {
    expect(await faults({ "i18n/en.json": ENGLISH, "i18n/de.json": { "list.added": "a" } })).toEqual(['"a"']);
  });

  test("plural forms, and keys that only look like them", async () => {
    const english = { dogs_one: "%d dog", dogs_other: "%d dogs", step: { one: "Open %s" }, tips: ["Try %s", "Rest"] };
    const polish = { dogs_one: "pies", dogs_few: "psy", step: { one: "Otwórz" }, tips: ["Spróbuj", "100%"] };
    expect(await faults({ "i18n/en.json": english, "i18n/pl.json": polish })).toEqual([
      '"psy"',
      '"Otwórz"',
      '"Spróbuj"',
    ]);
  });

  test("the English file may have a byte-order mark and comments", async () => {
    const english = `\uFEFF// Sources\r\n${text(ENGLISH)}`;
    expect(await faults({ "i18n/en.json": english, "i18n/de.json": GERMAN })).toHaveLength(1);
  });

  test.each([
    ["broken", { "i18n/en.json": text(ENGLISH).slice(0, -1) }],
    ["empty", { "i18n/en.json": "" }],
    ["nested too deeply", { "i18n/en.json": '{"a":'.repeat(50_000) }],
    ["a folder", { "i18n/en.json/a.txt": "" }],
    ["missing", {}],
  ])("an English file that is %s leaves it unchecked", async (_name, english) => {
    expect(await faults({ ...english, "i18n/de.json": GERMAN })).toEqual([]);
  });
});

test.each([
  ["{{name}}", { a: "{{n}}% done", b: "Hi {{name}}" }, { a: "%{{n}} tamam", b: "Selam" }],
  ["ICU", { a: "{n, plural, one {#% faster} other {#% slower}}" }, { a: "{n, plural, other {%# daha}}" }],
  ["a table", { "%d": "day", "n_%s_rows": "x" }, { "%d": "gün", "n_%s_rows": "x", rows: [[1], { a: null }], on: true }],
  ["a list", ["%s"], ["a"]],
  ["a number", "1", "2"],
])("%s draws no report", async (_name, english, other) => {
  expect(await faults({ "l10n/en.json": english, "l10n/tr.json": other })).toEqual([]);
});

test("a byte-order mark, CRLF, comments and escapes move no report", async () => {
  const catalog = '\uFEFF{\r\n  /* a */ "Hi %s": "\\u00dc\\"😀 \\u0025 s", // b\r\n  "Bye %s": "% s"\r\n}';
  expect(await faults({ "locale/de.json": catalog })).toEqual(["\\u0025 s", "% s"]);
});

test("a comment turns a report off", async () => {
  expect(await faults({ "locale/de.json": '{\n// eslint-disable-next-line\n"Hi %s": "a" }' })).toEqual([]);
});

test.each([
  ['{\n"a": "b"\n"c": "d" }', /^3: .*Unexpected token/],
  ["\uFFFD\uFFFD{\0}\0", /^1: .*UTF-16/],
  ["[".repeat(50_000), /^1: .*nested too deeply/],
])("broken file %# gets one message, with its line", async (catalog, message) => {
  expect(await faults({ "translations/de.json": catalog })).toEqual([expect.stringMatching(message)]);
});

test.runIf(process.features.require_module)(
  "where Node cannot require ESM, only JSON catalogs fail, and say why",
  () => {
    const script = `const { Linter } = require("eslint");
    const { configs } = require("./dist/index.js");
    const lint = (text, file) => new Linter().verify(text, [configs.recommended, configs.json], file)[0];
    console.log(lint('console.log("%s %s", 1)', "a.js").ruleId, lint("{}", "i18n/de.json").message);`;
    const { stdout } = spawnSync(process.execPath, ["--no-experimental-require-module", "-e", script], { cwd: ROOT });
    expect(String(stdout)).toMatch(/^printf\/argument-count .*cannot load @eslint\/json, which needs Node 20\.19/);
  },
);
