import { expect, it } from "vitest";
import { applyFix, lint, type LintOptions, type Mode } from "./lint.js";

const MARK = /\/\/ (typed )?((?:valid|argument|no|consistent|c-string)-[\w-]+)(?:: (.*))?$/;

interface CaseOptions extends Omit<LintOptions, "mode"> {
  modes?: Mode[];
}

export const JAVASCRIPT: Mode[] = ["js", "untyped", "typed"];

/**
 * Lints `code` in each mode and holds it to its marks. `// rule: text` wants one report on that line that
 * underlines the text; `// typed rule` wants it only when there are types; any other line must be clean.
 * The reports must be the same with the gate off. Each fix and suggestion must also parse, and remove its report.
 */
export function cases(title: string, code: string, { modes = ["untyped", "typed"], ...options }: CaseOptions = {}) {
  it.for(modes)(`${title} (%s)`, (mode) => {
    const lines = code.split("\n");
    const marks = lines.map((line) => MARK.exec(line));
    const label = (index: number, rule: string, text?: string) =>
      `${lines[index].replace(MARK, "").trim()}  => ${rule}${text ? `: ${text}` : ""}`;
    const expected = marks.flatMap((mark, index) =>
      mark && (!mark[1] || mode.startsWith("typed")) ? label(index, mark[2], mark[3]) : [],
    );

    const messages = lint(code, { ...options, mode });
    const found = messages.map(({ line, column, endColumn = column, ruleId }) =>
      label(
        line - 1,
        ruleId!.replace("printf/", ""),
        marks[line - 1]?.[3] && lines[line - 1].slice(column - 1, endColumn - 1),
      ),
    );
    expect(found).toEqual(expected);

    // A typed lint is slow to set up, and most cases run without types too.
    if (mode === modes[0] || options.files) {
      const settings = { ...(options.settings as object), gate: false };
      expect(lint(code, { ...options, mode, settings }), "with the gate off").toEqual(messages);
    }

    if (mode !== modes[0]) return;
    for (const message of messages) {
      for (const fix of [message.fix ?? [], message.suggestions?.map((suggestion) => suggestion.fix) ?? []].flat()) {
        const fixed = applyFix(code, fix);
        const left = lint(fixed, { ...options, mode }).filter(
          ({ line, ruleId }) => line === message.line && ruleId === message.ruleId,
        );
        expect(left, fixed.split("\n")[message.line - 1]).toEqual([]);
      }
    }
  });
}
