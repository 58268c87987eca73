import js from "@eslint/js";
import { describe, expect, test } from "vitest";
import { entry, header, PLURAL_RULES, pluralEntry } from "./catalogs.js";
import { lint, recommendedConfig, underlined } from "./lint.js";

const reports = (text: string): string[][] => lint(text).map((report) => [underlined(text, report), report.message]);
const ids = (text: string): unknown[] => lint(text).map((report) => report.messageId ?? report.message);

describe("a faulty translation", () => {
  test.each([
    [
      "%s has %d",
      "%s hat %5s",
      "%5s",
      "`%5s` gets the wrong kind of value: the source has `%d` for value 2 (needs `%s%s`, has `%s%d`).",
    ],
    [
      "%s",
      "%s %d %d",
      "%d",
      "The program has no value for `%d`: the source has no such placeholder (needs `%s%d%d`, has `%s`).",
    ],
    [
      "%s: %d",
      "nur %s",
      '"nur %s"',
      "The text loses value 2: this translation has no placeholder for the source's `%d`.",
    ],
    ["%d%%", "%d %", "%", "msgfmt rejects this translation: `%` is no placeholder."],
    [
      "%s",
      "%1$s %1$d",
      "%1$d",
      "msgfmt rejects this translation: `%1$d` reads value 1, which `%1$s` reads as another type.",
    ],
    [
      "%<PRIu64>",
      "%llu",
      "%llu",
      "`%llu` gets the wrong kind of value: the source has `%<PRIu64>` for value 1 (needs `%llu`, has `%<PRIu64>`).",
    ],
    ["%s\\n", "%s", '"%s"', "msgfmt rejects this translation: only the source ends with `\\n`."],
  ])("%j as %j", (source, translation, range, message) => {
    expect(reports(entry(source, translation))).toEqual([[range, message]]);
  });

  test.each([
    ['\\t\\"😀\\" %s', "%s"],
    ["a \\045\\x73 b", "\\045\\x73"],
    ['"\n"first "\n"then %s', "%s"],
    ['split %"\n"s here', '%"\n"s'],
    ["joined \\\n%s", "%s"],
  ])("is underlined through escapes and wrapping: %j", (translation, range) => {
    expect(reports(entry("%d", translation))).toEqual([[range, expect.any(String)]]);
  });

  test("shows positions where a JavaScript format skips one", () => {
    expect(lint(entry("%2$s", "%3$s", "javascript-format"))[0]?.message).toContain("(needs `%3$s`, has `%2$s`)");
  });
});

describe("what is left alone", () => {
  test.each([
    ["reordered positions", entry("%s has %d", "%2$d hat %1$s")],
    ["other flags and widths", entry("%5d %x", "%Ii %-8u")],
    ["a macro of the same type", entry("%<PRIu64> %jd", "%<PRIx64> %<PRIdMAX>")],
    ["a fuzzy entry", entry("%d", "%s", "fuzzy, c-format")],
    ["a fuzzy flag on its own line", entry("%d", "%s", "fuzzy\n#, c-format")],
    ["an empty entry", entry("%d", "")],
    ["an empty first form", pluralEntry("%d", ["", "%s"])],
    ["an obsolete entry and its flags", '#, c-format\n#~ msgid "%d"\n#~ msgstr "%s"\n\nmsgid "%d"\nmsgstr "%s"\n'],
    ["a denied format", entry("%d", "%s", "no-c-format")],
    ["another language's format", entry("%d", "%s", "ruby-format")],
    ["a source that is no format", entry("%d%", "%s")],
    ["one msgid in two contexts", 'msgid "a"\nmsgstr "b"\nmsgctxt ""\nmsgid "a"\nmsgstr "c"\n'],
    ["an empty file", ""],
  ])("%s", (_name, text) => {
    expect(lint(text)).toEqual([]);
  });
});

describe("plural forms", () => {
  test("a form for one count may leave the number out, but not misread it", () => {
    expect(ids(header() + pluralEntry("%d", ["eine", "%d"]))).toEqual([]);
    expect(ids(header() + pluralEntry("%d", ["%s", "%d %d"]))).toEqual(["catalogType", "catalogExtra"]);
  });

  test("a form for many counts may not", () => {
    expect(reports(header(PLURAL_RULES.russian) + pluralEntry("%d", ["один", "%d", "%d"]))).toEqual([
      ['"один"', expect.stringContaining("serves several counts (1, 21, 31, ...)")],
    ]);
    expect(ids(header(PLURAL_RULES.japanese) + pluralEntry("%d", ["a"]))).toEqual(["catalogOmits"]);
  });

  test("only a form for one count may swap %j for another conversion", () => {
    expect(ids(header() + pluralEntry("%d", ["%j", "%j"], "javascript-format"))).toEqual(["catalogPluralType"]);
  });

  test("a range narrows the counts", () => {
    const within = (range: string): unknown[] =>
      ids(header(PLURAL_RULES.russian) + pluralEntry("%d", ["один", "%d", "%d"], `c-format, range: ${range}`));
    expect(within("0..20")).toEqual([]);
    expect(within("0..21")).toEqual(["catalogPluralOmits"]);
  });

  test.each([
    "nplurals=INTEGER; plural=EXPRESSION;",
    "nplurals=2; plural=1/n;",
    "nplurals=2; plural=n;",
    "nplurals=3; plural=n!=1;",
    "nplurals=2; plural=Math.min(n, 1);",
  ])("the unusable rule %j proves nothing", (rule) => {
    expect(ids(header(rule) + pluralEntry("%d", ["a", "b"]))).toEqual([]);
  });
});

describe("a broken catalog", () => {
  test.each([
    ['msgid "a"\nmsgstr "b\n', "2:8", "The string has no closing quote."],
    ['msgid "a"\nmsgstr "C:\\dir"', "2:11", 'The escape "\\d" is unknown.'],
    ['msgid "a"\n\nmsgid "b"\nmsgstr ""', "1:7", 'Expected "msgstr" but found "msgid".'],
    ['msgid "a"\n', "1:7", 'Expected "msgstr" but found the end of the file.'],
    ['msgid "a"\nmsgstr[0] "b"', "2:1", 'Expected "msgstr" but found "msgstr[0]".'],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[2] ""', "4:1", 'Expected "msgstr[1]" but found "msgstr[2]".'],
    ['msgid "a"\nmsgstr b', "2:1", 'Expected a quoted string after "msgstr" but found "b".'],
    ['#~ msgid "a"\n#~ msgstr ""\n"b"\n', "3:1", 'This line continues an obsolete entry, but lacks its "#~".'],
    ['#~ msgid "a"\nmsgstr "b"\n', "2:1", 'lacks its "#~"'],
    ["\n<<<<<<< HEAD\n", "2:1", 'Expected "msgid" but found "<<<<<<<".'],
    ['msgid "a"\nmsgstr "b"\nmsgid "a"\nmsgstr "c"', "3:7", "This msgid is defined twice."],
  ])("%j", (text, place, cause) => {
    const errors = lint(text).map(({ fatal, line, column, message }) => [fatal, `${line}:${column}`, message]);
    expect(errors).toEqual([[true, place, expect.stringContaining(cause)]]);
  });
});

describe("beside the rest of ESLint", () => {
  const [first, second] = [entry("a %d", "%s"), entry("b %d", "%s %s")];

  test.each([
    [`# eslint-disable-next-line\n${first}${second}`, 1],
    [`# eslint-disable-next-line printf/consistent-translations -- on purpose\n${first}${second}`, 1],
    [`# eslint-disable-next-line other-rule\n${first}${second}`, 2],
    [`# eslint-disable\n${first}${second}`, 0],
    [`# eslint-disable\n${first}# eslint-enable\n${second}`, 1],
  ])("disable comments: %j", (text, count) => {
    expect(ids(text)).toEqual(Array(count).fill("catalogType"));
  });

  test("noInlineConfig turns disable comments off", () => {
    expect(lint(`# eslint-disable\n${first}`, [{ linterOptions: { noInlineConfig: true } }])).toHaveLength(1);
  });

  test.each([
    ["the plugin's own", recommendedConfig],
    ["language options", { languageOptions: { ecmaVersion: 2022 as const, parserOptions: { projectService: true } } }],
    ["ESLint's own", js.configs.recommended],
  ])("a config with no files does no harm: %s", (_name, config) => {
    expect(lint(first, [config])).toEqual(lint(first));
  });
});
