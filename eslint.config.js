import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  // The example and the fixtures are wrong on purpose.
  globalIgnores(["dist", ".cache", "example", "tests/fixtures"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { curly: ["error", "multi-line"], "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["src/rules/*.ts"],
    extends: [eslintPlugin.configs.recommended],
    // The ids of suggestions are used in `repairs/`, where that rule does not look.
    rules: { "eslint-plugin/no-unused-message-ids": "off" },
  },
);
