import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import printf from "../../src/index.js";
import { entry } from "./catalogs.js";
import { jsonCatalog, lintLast, repaired, SPRINTF_JS } from "./project.js";

test.each([
  ["At %s", "Ort:% s", "Ort:%s"],
  ["Find %s", "Trouver% s", "Trouver %s"],
  ["%s, %s", "％s、％ｓ件", "%s、%s件"],
  ["At %s", "في s%", "في %s"],
  ["%d MB", "&d MB", "%d MB"],
  ["At %s", "Bei %S", "Bei %s"],
  ["At %s", "В '%1'", "В '%s'"],
  ["%1$s of %2$d", "%2d: %1s", "%2$d: %1$s"],
  ["%1$s of %2$s", "%s2: %s1", "%2$s: %1$s"],
  ["%1$s of %2$s", "% 2 $ s: %$1s", "%2$s: %1$s"],
  ["%1$s of %2$s", "%2$ und %1$s", "%2$s und %1$s"],
  ["By %(who)s", "Von %(wer)s", "Von %(who)s"],
  ["By %(who)s", "Von %(who).", "Von %(who)s."],
  ["%(who)s has %(n)d", "%(anzahl)d hat %(wer)s", "%(n)d hat %(who)s"],
  ["%d%% of %s", "%d % von % s", "%d %% von %s"],
  ["%(a)s to %(b)s", "%(x)s an %(y)s", undefined],
  ["%s is safe", "100 % sicher", undefined],
  ["%s and %s", "nur % s", undefined],
])("%j as %j is repaired to %j", async (source, text, meant) => {
  const catalog = jsonCatalog([[source, text]]);
  const reports = await lintLast({ ...SPRINTF_JS, "i18n/xx.json": catalog });
  expect(reports.map((report) => repaired(catalog, report))).toEqual([meant && jsonCatalog([[source, meant]])]);
});

test.each([
  ["de.po", (slip) => `msgid "%s or %s"\r\nmsgstr ""\r\n"\\"${slip}\\"\\t\\303\\244 "\r\n"${slip}\\n"\r\n`],
  ["i18n/de.json", (slip) => `{\r\n"%s or %s": "\\u00e4\\/${slip}\\n${slip}"\r\n}`],
])("a repair in %s keeps its escapes and line ends", async (path, catalog) => {
  const [report] = await lintLast({ ...SPRINTF_JS, [path]: catalog("％s") });
  expect(report.fix).toBeUndefined();
  expect(report.suggestions[0].desc).toBe("Write `%s` for `％s`.");
  expect(repaired(catalog("％s"), report)).toBe(catalog("%s"));
});

test("text that has lost characters in decoding gets no repair", async () => {
  const reports = await lintLast({ ...SPRINTF_JS, "de.po": entry("Size %s", "Gr\uFFFDe % s") });
  expect(reports.map(({ messageId, suggestions }) => [messageId, suggestions])).toEqual([
    ["catalogInvalid", undefined],
  ]);
});

describe("a translatable text in a script", () => {
  const script = (call) => `import { __, _n, sprintf } from "@wordpress/i18n";\nsprintf(${call}, a, b);`;
  const lint = (call) =>
    new Linter().verify(script(call), [printf.configs.strict]).filter(({ ruleId }) => ruleId.endsWith("translations"));

  test.each([
    ["%s of %s", "%1$s of %2$s"],
    ["%1s of %2s", "%1$s of %2$s"],
    ["%5s of %02d", "%1$5s of %2$02d"],
    ["%2s of %1s", undefined],
    ["%1s of %s", undefined],
  ])("%j is numbered as %j, and only by a suggestion", (text, numbered) => {
    const reports = lint(`__("${text}")`);
    expect(reports.map(({ messageId, fix }) => [messageId, fix])).toEqual([["unnumbered", undefined]]);
    expect(repaired(script(`__("${text}")`), reports[0])).toBe(numbered && script(`__("${numbered}")`));
  });

  test("has a message that names the callee", () => {
    expect(lint('_n("One in %s", "%d in %s", a)').map(({ message }) => message)).toEqual([
      "The singular and the plural of `_n` cannot both print the right values, as they get the same arguments (the singular needs `%s`, the plural `%d%s`).",
    ]);
  });
});
