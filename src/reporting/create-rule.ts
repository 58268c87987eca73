import type { TSESLint } from "@typescript-eslint/utils";
import type { Analysis } from "../analysis/analysis.js";
import { analysisFor } from "../analysis/for-context.js";
import type { Repair } from "../repairs/repair.js";
import type { Range } from "../syntax/ast.js";

export type Options = readonly [{ readonly strict?: boolean }?];
export type Rule = TSESLint.RuleModule<string, Options>;
export type Context = Readonly<TSESLint.RuleContext<string, Options>>;

/** The schema of a rule that has the `strict` option. The `strict` config turns it on for each such rule. */
export function strictSchema(description: string): TSESLint.RuleMetaData<string>["schema"] {
  return [{ type: "object", properties: { strict: { type: "boolean", description } }, additionalProperties: false }];
}

export interface Finding {
  readonly range: Range;
  readonly messageId: string;
  readonly data?: Readonly<Record<string, string>>;
  readonly fix?: Repair;
  readonly suggest?: readonly (Repair | undefined)[];
}

export function createRule(rule: Omit<Rule, "defaultOptions">): Rule {
  return rule;
}

/** Listeners that report what `find` makes of the file's shared analysis, each place once. */
export function onAnalysis(
  context: Context,
  find: (analysis: Analysis, strict: boolean) => readonly Finding[],
): TSESLint.RuleListener {
  const analysis = analysisFor(context);
  if (!analysis) return {};
  const strict = context.options[0]?.strict === true;
  // Most files have no findings, and a listener costs more than learning that. With types it pays to go last,
  // when other rules have filled the checker's caches.
  const early = analysis.isTyped ? undefined : find(analysis, strict);
  if (early?.length === 0) return {};
  return {
    "Program:exit": () => {
      reportAll(context, early ?? find(analysis, strict));
    },
  };
}

export function reportAll(context: Context, findings: readonly Finding[]): void {
  if (findings.length === 0) return;
  const { sourceCode } = context;
  const fixOf =
    (repair: Repair): TSESLint.ReportFixFunction =>
    (fixer) =>
      repair.edits.map(({ range, text }) => fixer.replaceTextRange(range, text));
  const reported = new Set<string>();
  for (const { range, messageId, data, fix, suggest = [] } of findings) {
    if (reported.has(range.join())) continue;
    reported.add(range.join());
    context.report({
      loc: { start: sourceCode.getLocFromIndex(range[0]), end: sourceCode.getLocFromIndex(range[1]) },
      messageId,
      data,
      fix: fix && fixOf(fix),
      suggest: suggest.flatMap((repair) =>
        repair ? [{ messageId: repair.messageId, data: repair.data, fix: fixOf(repair) }] : [],
      ),
    });
  }
}
