import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ESLint, type Linter } from "eslint";
import { afterAll, expect, test } from "vitest";
import { entry, header } from "./catalogs.js";
import { lint, poConfig } from "./lint.js";

const folder = mkdtempSync(join(tmpdir(), "printf-catalog-"));
const filePath = join(folder, "saved.po");
const eslint = new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig: poConfig, fix: true });

afterAll(() => {
  rmSync(folder, { recursive: true });
});

async function lintSaved(content: Buffer | string): Promise<Linter.LintMessage[] | undefined> {
  writeFileSync(filePath, content);
  const [result] = await eslint.lintFiles(filePath);
  // A fix would save the file as UTF-8.
  expect(result?.output).toBeUndefined();
  return result?.messages;
}

function catalog(word: string, charset: string): string {
  const faulty = entry(`${word} %d`, `${word}${word} %s ${word}`);
  return `${header(undefined, charset)}# eslint-disable-next-line\n${entry("a %s", `%s ${word}`)}${faulty}`;
}

function encoded(hex: string, charset: string): Buffer {
  return Buffer.from(catalog(Buffer.from(hex, "hex").toString("latin1"), charset), "latin1");
}

const clean = catalog("größe", "UTF-8");

test.each([
  ["a byte-order mark", `\uFEFF${clean}`],
  ["CRLF", clean.replaceAll("\n", "\r\n")],
  ["CR", clean.replaceAll("\n", "\r")],
  ["UTF-16LE", Buffer.from(`\uFEFF${clean}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${clean}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(clean, "utf16le")],
  ["UTF-8 under a stale header", catalog("größe", "Shift_JIS")],
  ["Latin-1 under a template's header", Buffer.from(catalog("größe", "CHARSET"), "latin1")],
])("%s changes no report", async (_name, content) => {
  expect(lint(clean)).toMatchObject([{ messageId: "catalogType" }]);
  expect(await lintSaved(content)).toEqual(lint(clean));
});

test.each([
  ["ISO-8859-1", "é", "e9"],
  ["CP1251", "Рёв", "d0b8e2"],
  ["EUC-JP", "表", "c9bd"],
  ["Shift_JIS", "表", "955c"],
  ["CP932", "ソ", "835c"],
  ["BIG5", "功", "a55c"],
  ["GBK", "乗", "815c"],
  ['Shift"\n"_JIS', "表", "955c"],
])("the charset %j changes no report", async (charset, word, hex) => {
  const expected = lint(catalog(word, charset));
  expect(expected).toMatchObject([{ messageId: "catalogType" }]);
  expect(await lintSaved(encoded(hex, charset))).toEqual(expected);
});

test("unsaved text is never replaced by the file on disk", async () => {
  writeFileSync(filePath, encoded("e9", "ISO-8859-1"));
  const [result] = await eslint.lintText(header(undefined, "ISO-8859-1") + entry("%d", "\uFFFD %d"), { filePath });
  expect(result?.messages).toEqual([]);
});

test("text that cannot be recovered gets a message that names its charset", () => {
  expect(lint(encoded("955c", "Shift_JIS").toString())).toMatchObject([
    { fatal: true, line: 9, message: expect.stringContaining("Shift_JIS") },
  ]);
  expect(lint(Buffer.from(clean, "utf16le").toString())).toMatchObject([
    { fatal: true, message: expect.stringContaining("UTF-16") },
  ]);
});
