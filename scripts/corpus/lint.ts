import { dirname } from "node:path";
import { Linter } from "eslint";
import globals from "globals";
import type ts from "typescript";
import tseslint from "typescript-eslint";
import { hasModuleSyntax } from "./module-syntax.js";

export type Mode = "untyped" | "typed";

export type LintResult =
  | { readonly outcome: "linted"; readonly messages: readonly Linter.LintMessage[] }
  | { readonly outcome: "parse failure" | "crash"; readonly detail: string };

const TYPESCRIPT = /\.[cm]?tsx?$/;

/** Typed when given a program. Untyped JavaScript goes through ESLint's default parser, as it does for users. */
export function lintFile(file: string, text: string, configs: Linter.Config[], program?: ts.Program): LintResult {
  const linter = new Linter({ cwd: dirname(file) });
  const config = [{ files: ["*.*"], languageOptions: languageOptions(file, text, program) }, ...configs];
  try {
    const messages = linter.verify(text, config, { filename: file, allowInlineConfig: false });
    // A message from no rule means that the file was not linted, which must not pass for a clean file.
    const refusal = messages.find(({ ruleId }) => ruleId === null);
    if (refusal) return { outcome: "parse failure", detail: `line ${String(refusal.line)}: ${refusal.message}` };
    return { outcome: "linted", messages };
  } catch (error) {
    return { outcome: "crash", detail: (error instanceof Error ? error.stack : undefined) ?? String(error) };
  }
}

function languageOptions(file: string, text: string, program: ts.Program | undefined): Linter.LanguageOptions {
  const isTypeScript = TYPESCRIPT.test(file);
  const isModule = isTypeScript || file.endsWith(".mjs") || hasModuleSyntax(text);
  const shared = { globals: globals.node, sourceType: isModule ? "module" : "commonjs" } as const;
  if (program) return { ...shared, parser: tseslint.parser, parserOptions: { programs: [program] } };
  if (isTypeScript) return { ...shared, parser: tseslint.parser };
  return { ...shared, parserOptions: { ecmaFeatures: { jsx: true } } };
}
