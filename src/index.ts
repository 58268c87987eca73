import type { ESLint, Linter, Rule } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { CATALOG_FOLDERS, CATALOG_SETTING } from "./catalog/json/is-catalog.js";
import { jsonPlugin } from "./catalog/json/language.js";
import { poLanguage } from "./catalog/po/language.js";
import argumentCount from "./rules/argument-count.js";
import argumentTypes from "./rules/argument-types.js";
import cStringLength from "./rules/c-string-length.js";
import cStringOwnership from "./rules/c-string-ownership.js";
import consistentTranslations from "./rules/consistent-translations.js";
import noDynamicFormat from "./rules/no-dynamic-format.js";
import noIgnoredFormat from "./rules/no-ignored-format.js";
import noInteriorNul from "./rules/no-interior-nul.js";
import noUncheckedFormat from "./rules/no-unchecked-format.js";
import noUnterminatedCString from "./rules/no-unterminated-c-string.js";
import validFormat from "./rules/valid-format.js";

export interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  languages: NonNullable<ESLint.Plugin["languages"]>;
  configs: Record<"recommended" | "strict" | "po" | "json", Linter.Config> &
    Record<"recommended-legacy" | "strict-legacy", { plugins: string[]; rules: Linter.RulesRecord }>;
}

const presetRules = {
  "valid-format": validFormat,
  "argument-count": argumentCount,
  "argument-types": argumentTypes,
  "no-ignored-format": noIgnoredFormat,
  "no-dynamic-format": noDynamicFormat,
  "consistent-translations": consistentTranslations,
  "no-unterminated-c-string": noUnterminatedCString,
  "no-interior-nul": noInteriorNul,
  "c-string-length": cStringLength,
  "c-string-ownership": cStringOwnership,
};

const rules = Object.entries({ ...presetRules, "no-unchecked-format": noUncheckedFormat }).map(([name, rule]) => {
  // The project has no public home, so the link is to the page in the installed package.
  const url = new URL(`../docs/rules/${name}.md`, import.meta.url).href;
  const docs = { ...rule.meta.docs, url, recommended: name in presetRules };
  return [name, { ...rule, meta: { ...rule.meta, docs } }];
});

function allRules(strict: boolean): Linter.RulesRecord {
  const entries = Object.entries(presetRules).map(([name, { meta }]): [string, Linter.RuleEntry] => [
    `printf/${name}`,
    strict && meta.defaultOptions ? ["error", { strict }] : "error",
  ]);
  return Object.fromEntries(entries);
}

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "printf" },
  rules: Object.fromEntries(rules) as Plugin["rules"],
  languages: { po: poLanguage },
  // Each config names the plugin itself.
  configs: {} as Plugin["configs"],
};
const plugins = { printf: plugin };

plugin.configs = {
  recommended: { name: "printf/recommended", plugins, rules: allRules(false) },
  strict: { name: "printf/strict", plugins, rules: allRules(true) },
  "recommended-legacy": { plugins: ["printf"], rules: allRules(false) },
  "strict-legacy": { plugins: ["printf"], rules: allRules(true) },
  po: {
    name: "printf/po",
    files: ["**/*.po"],
    language: "printf/po",
    plugins,
    rules: { "printf/consistent-translations": "error" },
  },
  json: {
    name: "printf/json",
    files: CATALOG_FOLDERS.map((folder) => `**/${folder}/**/*.json`),
    language: "printf-json/jsonc",
    plugins: { ...plugins, "printf-json": jsonPlugin },
    settings: { [CATALOG_SETTING]: true },
    rules: { "printf/consistent-translations": "error" },
  },
};

export default plugin;
