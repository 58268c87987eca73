import { Linter } from "eslint";
import printf from "../../src/index.js";

export const { recommended: recommendedConfig, po: poConfig } = printf.configs;

const linter = new Linter();

/** Under `strict`, unless other configs are given, so that the header's Plural-Forms count. */
export function lint(text: string, otherConfigs: Linter.Config[] = [printf.configs.strict]): Linter.LintMessage[] {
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
