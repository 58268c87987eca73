import type { JSONLanguage } from "@eslint/json";
import type { ESLint } from "eslint";
import { createRequire } from "node:module";
import { SCRIPT_OPTIONS, withScriptStandIns } from "../script-stand-ins.js";

type Language = NonNullable<ESLint.Plugin["languages"]>[string];

let loaded: JSONLanguage | undefined;

/** Loaded on first use: a lint of scripts should not pay for it, and Node before 20.19 cannot require it. */
function jsonc(): JSONLanguage {
  loaded ??= (createRequire(import.meta.url)("@eslint/json") as typeof import("@eslint/json")).default.languages.jsonc;
  return loaded;
}

function failure(message: string): ReturnType<Language["parse"]> {
  return { ok: false, errors: [{ message, line: 1, column: 1 }] };
}

const jsoncLanguage: Language = {
  fileType: "text",
  lineStart: 1,
  columnStart: 1,
  nodeTypeKey: "type",
  defaultLanguageOptions: SCRIPT_OPTIONS,

  get visitorKeys() {
    return loaded?.visitorKeys;
  },

  validateLanguageOptions() {
    // Those meant for JavaScript arrive from any config with no `files`.
  },

  parse(file, context) {
    try {
      jsonc();
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code ?? String(error);
      const needs = "which needs Node 20.19, 22.13 or later";
      return failure(`printf.configs.json cannot load @eslint/json, ${needs} (${cause} on Node ${process.version}).`);
    }
    if (String(file.body).slice(0, 4).includes("\0")) {
      return failure("The catalog is in UTF-16 or UTF-32, or is not text. Save it as UTF-8.");
    }
    const result = jsonc().parse(file, context);
    // The parser's stack overflowed, which has no place in the text.
    return result.ok || result.errors[0]?.line ? result : failure("The catalog is nested too deeply to be read.");
  },

  createSourceCode: (file, result) =>
    withScriptStandIns(jsonc().createSourceCode(file, result as Parameters<JSONLanguage["createSourceCode"]>[1])),
};

/**
 * Holds the language under a name of its own, as ESLint refuses a second plugin named `json`. Its namespace is `json`
 * all the same, or ESLint would refuse to run a user's `json/*` rules on the files where this language wins.
 */
export const jsonPlugin: ESLint.Plugin = {
  meta: { name: "eslint-plugin-printf/json", namespace: "json" },
  languages: { jsonc: jsoncLanguage },
};
