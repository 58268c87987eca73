import { Linter, type ESLint, type Rule } from "eslint";
import { CATALOG_MESSAGES, CATALOG_ROOT, catalogFindings, isCatalog } from "../../src/catalog/findings.js";
import { poLanguage } from "../../src/catalog/language.js";

const rule: Rule.RuleModule = {
  meta: { messages: CATALOG_MESSAGES },
  create: (context) => ({
    [CATALOG_ROOT]() {
      const sourceCode: unknown = context.sourceCode;
      if (isCatalog(sourceCode)) for (const finding of catalogFindings(sourceCode)) context.report(finding);
    },
  }),
};
const plugin: ESLint.Plugin = { languages: { po: poLanguage }, rules: { "consistent-translations": rule } };

export const recommendedConfig: Linter.Config = {
  plugins: { printf: plugin },
  rules: { "printf/consistent-translations": "error" },
};
export const poConfig: Linter.Config = { ...recommendedConfig, files: ["**/*.po"], language: "printf/po" };

const linter = new Linter();

export function lint(text: string, otherConfigs: Linter.Config[] = []): Linter.LintMessage[] {
  return linter.verify(text, [...otherConfigs, poConfig], "unsaved.po");
}

/** The text that a report underlines. */
export function underlined(
  text: string,
  { line, column, endLine = line, endColumn = column }: Linter.LintMessage,
): string {
  const lines = text.split(/\r\n?|\n/).slice(line - 1, endLine);
  lines.push((lines.pop() ?? "").slice(0, endColumn - 1));
  return lines.join("\n").slice(column - 1);
}
