import { describe, expect, test } from "vitest";
import { entry, header, PLURAL_RULES, pluralEntry } from "./catalogs.js";
import { dependingOn, lintLast, SPRINTF_JS } from "./project.js";

const NO_FLAG = "no-wrap";
const messages = async (files, text, options?) =>
  (await lintLast({ ...files, "po/de.po": text }, options)).map(({ message }) => message);
const ids = async (files, text, options?) =>
  (await lintLast({ ...files, "po/de.po": text }, options)).map(({ messageId, message }) => messageId ?? message);

describe("the dialect", () => {
  const spaced = entry("Path: %s", "Pfad:% s", "javascript-format");
  const THROWS = ["sprintf-js throws on this translation: `% s` is no placeholder."];

  test.each([
    ["the one library", SPRINTF_JS, {}, THROWS],
    ["libraries of one dialect", dependingOn({ jed: "1", "sprintf-js": "1", pino: "9" }), {}, THROWS],
    ["a devDependency", { "package.json": '{ "devDependencies": { "sprintf-js": "1" } }' }, {}, THROWS],
    ["the flag, with no library", {}, {}, []],
    ["the flag, where libraries disagree", dependingOn({ "sprintf-js": "1", printj: "1" }), {}, []],
    ["the flag, where package.json is broken", { "package.json": "{{" }, {}, []],
    ["the nearest package", { ...SPRINTF_JS, "po/package.json": '{ "name": "texts" }' }, {}, []],
    ["the option", {}, { dialect: "sprintf-js" }, THROWS],
    ["the option, before the package", SPRINTF_JS, { dialect: "wordpress" }, []],
  ])("is that of %s", async (_name, files, options, expected) => {
    expect(await messages(files, spaced, options)).toEqual(expected);
  });

  test("follows the version of i18n", async () => {
    const installed = { ...dependingOn({ i18n: "*" }), "node_modules/i18n/package.json": '{ "version": "0.13.4" }' };
    expect(await messages(installed, spaced)).toEqual([expect.stringContaining("i18n throws")]);
  });

  test.each(["php-format", "python-format"])("is always the flag's for %s", async (flag) => {
    expect(await ids(SPRINTF_JS, entry("%d rows", "%s Zeilen", flag), { dialect: "node" })).toEqual(["catalogType"]);
    expect(await ids(SPRINTF_JS, entry("%d rows", "%s Zeilen", "c-format"))).toEqual([]);
  });

  test("is the flag's where the library cannot read the source", async () => {
    expect(await ids(SPRINTF_JS, entry("%lu rows", "%s Zeilen"))).toEqual(["catalogType"]);
  });

  test("may be one of gettext's", async () => {
    expect(await ids({}, entry("%d rows", "%s Zeilen", NO_FLAG), { dialect: "c" })).toEqual(["catalogType"]);
  });

  test("must be a known one", async () => {
    await expect(ids({}, "", { dialect: "cobol" })).rejects.toThrow("allowed values");
  });
});

describe.each([
  ["no library", {}],
  ["sprintf-js", SPRINTF_JS],
  ["WordPress", dependingOn({ "@wordpress/i18n": "^6" })],
])("an entry with no flag, under %s", (_name, files) => {
  test("is compared", async () => {
    const entries = [
      ["Open %s", "Öffnen"],
      ["Close %s", "%s %s schließen"],
      ["Move %s", "%d verschieben"],
      ["By %(author)s", "Von %(autor)s"],
      ["%1$s in %2$s", "%2s hat %1s"],
      ["%1$s on %2$s", "%s1 auf %s2"],
    ].map(([source, text]) => entry(source, text, NO_FLAG));
    expect(await ids(files, entries.join(""))).toEqual([
      "catalogOmits",
      "catalogExtra",
      "catalogType",
      "catalogExtra",
      "catalogNumbering",
      "catalogNumbering",
    ]);
  });

  test("is left alone if it is no format, or prints rightly", async () => {
    const entries = [
      ["Get 15% discount", "15 % Rabatt"],
      ["100%safe", "sicher"],
      ["%b %d", "%d.%m."],
      ["%d/%m/%Y", "%Y年"],
      ["Welcome to %site%", "Willkommen"],
      ["%<PRIu64> bytes in %s", "%2$s: %1$<PRIu64> Bytes"],
      ["See /wiki/first%20steps", "Siehe /wiki/Anfang"],
      ["{n, plural, one {%s} other {%s}}", "{n, plural, other {%s}}"],
      ["No value", "Kein %s"],
      ["%d rows", "%s Zeilen"],
      ["%s and %s", "%2$s und %1$s"],
      ["%1$s or %2$s", "%1s oder %2s"],
      ["Done: %s\\n", "Fertig: %s"],
    ].map(([source, text]) => entry(source, text, NO_FLAG));
    const flagged = ["no-c-format", "no-javascript-format", "qt-format", "fuzzy"].map((flag) =>
      entry(`%s ${flag}`, "a", flag),
    );
    expect(await ids(files, [...entries, ...flagged].join(""))).toEqual([]);
  });
});

test("with no library, what dialects disagree on is left alone", async () => {
  const entries = [
    ["%s is safe", "100%ig sicher: %s"],
    ["Read %s", "Lies https://example.com/erste%20schritte zu %s"],
    ["%s of %s", "%1$s von %s"],
    ["%s has %.1f MB", "%s ist groß"],
    ["%.1f MB in %s", "%.1lf MB in %s"],
    ["%s cat|%s cats", "%s Katzen"],
  ].map(([source, text]) => entry(source, text, NO_FLAG));
  expect(await ids({}, entries.join(""))).toEqual([]);
});

test("y18n appends a value, which is right only at the end", async () => {
  const entries = entry("Unknown: %s", "Unbekannt:", NO_FLAG) + entry("%s is unknown", "Ist unbekannt", NO_FLAG);
  expect(await messages(dependingOn({ y18n: "5" }), entries)).toEqual([
    "y18n misplaces value 1: this translation has no placeholder for the source's `%s`.",
  ]);
});

describe("plural forms in a library's dialect", () => {
  const russian = (source, forms, options?) =>
    ids(SPRINTF_JS, header(PLURAL_RULES.russian) + pluralEntry(source, forms, NO_FLAG), options);

  test("only a form for one everyday count may leave the number out", async () => {
    expect(await russian("%d days", ["день", "%d дня", ""])).toEqual([]);
    expect(await russian("%d days", ["%d день", "дня", "дней"])).toEqual(["catalogPluralOmits", "catalogPluralOmits"]);
    expect(await russian("%d days", ["день", "%d дня", "%d дней"], { strict: true })).toEqual(["catalogPluralOmits"]);
  });

  test("a form for zero may leave everything out", async () => {
    const forms = ["لا شيء", "واحد", ...Array(4).fill("%d %s")];
    const text = header(PLURAL_RULES.arabic) + pluralEntry("%d in %s", forms, NO_FLAG).replace("one", "One in %2$s");
    expect((await lintLast({ ...SPRINTF_JS, "ar.po": text })).map(({ line }) => line)).toEqual([10]);
  });

  test("no other form may lose another value", async () => {
    expect(await russian("%d days in %s", ["день в %s", "%d %s", "%d %s"])).toEqual(["catalogOmits"]);
    expect(await russian("%d days in %s", ["день в %2$s", "%d %s", "%d %s"])).toEqual([]);
    expect(await russian("%(who)s, %(count)s days", ["%(count)s день", "", ""])).toEqual(["catalogOmits"]);
  });
});
