import js from "@eslint/js";
import json from "@eslint/json";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import printf from "../../src/index.js";
import { entry } from "./catalogs.js";

const PO = entry("%d files", "Dateien");
const JSON_CATALOG = '{ "%d files": "Dateien", "": "a" }\n';

const ruleIds = (text, configs, file) =>
  new Linter().verify(text, configs.flat(), file).map(({ ruleId, message }) => ruleId ?? message);

describe.each([
  ["de.po", PO, printf.configs.po],
  ["locales/de.json", JSON_CATALOG, printf.configs.json],
])("%s", (file, text, config) => {
  test.each([
    ["the plugin's own", printf.configs.strict],
    ["all of ESLint's own", js.configs.all],
    ["recommendedTypeChecked", tseslint.configs.recommendedTypeChecked],
    ["strictTypeChecked", tseslint.configs.strictTypeChecked],
    ["stylisticTypeChecked", tseslint.configs.stylisticTypeChecked],
  ])("is checked beside a preset with no files: %s", (_name, preset) => {
    const typed = { languageOptions: { parserOptions: { projectService: true } } };
    expect(ruleIds(text, [preset, typed, config], file)).toEqual(["printf/consistent-translations"]);
    expect(ruleIds(text, [config, preset, typed], file)).toEqual(["printf/consistent-translations"]);
  });
});

describe.each(["json/json", "json/jsonc", "json/json5"])("beside a user's own %s", (language) => {
  const own = { files: ["**/*.json"], language, ...json.configs.recommended };

  test("both plugins' rules run, in either order", () => {
    const expected = ["printf/consistent-translations", "json/no-empty-keys"];
    expect(ruleIds(JSON_CATALOG, [own, printf.configs.json], "locales/de.json")).toEqual(expected);
    expect(ruleIds(JSON_CATALOG, [printf.configs.json, own], "locales/de.json")).toEqual(expected);
  });

  test("other JSON is not taken for a catalog", () => {
    const configs = [printf.configs.recommended, own, printf.configs.json];
    expect(ruleIds(JSON_CATALOG, configs, "fixtures/de.json")).toEqual(["json/no-empty-keys"]);
  });
});

test("configs.json works wherever its files point", () => {
  const config = { ...printf.configs.json, files: ["texts/*.json"] };
  expect(ruleIds(JSON_CATALOG, [config], "texts/de.json")).toEqual(["printf/consistent-translations"]);
});
