import { Linter, type Rule } from "eslint";
import printf from "../../../src/index.js";

const linter = new Linter();

/** Lints a module of plain JavaScript as a user's config would. */
export function lint(code: string, config: "recommended" | "strict" = "recommended"): Linter.LintMessage[] {
  const messages = linter.verify(code, [printf.configs[config] as Linter.Config], "program.mjs");
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`Line ${fatal.line}: ${fatal.message}`);
  return messages;
}

export function applyFix(code: string, { range: [start, end], text }: Rule.Fix): string {
  return code.slice(0, start) + text + code.slice(end);
}
