// Counts how far the format calls of a project are checked.
import type { Linter, Rule } from "eslint";
import { coverageOf, type Coverage } from "../src/format-call/coverage.js";
import { onAnalysis, type Context } from "../src/reporting/create-rule.js";

const CALLEES_SHOWN = 5;

export class CoverageSummary {
  /** By file, since one may be linted twice. */
  private readonly calls = new Map<string, readonly Pick<Coverage, "name" | "checked">[]>();

  /** Add this to a lint to have its calls counted. */
  get config(): Linter.Config {
    const create = (context: Context): unknown =>
      onAnalysis(context, (analysis) => {
        this.calls.set(
          context.filename,
          coverageOf(analysis).map(({ name, checked }) => ({ name, checked })),
        );
        return [];
      });
    const count = { create } as unknown as Rule.RuleModule;
    return { plugins: { coverage: { rules: { count } } }, rules: { "coverage/count": "error" } };
  }

  describe(): string {
    const calls = [...this.calls.values()].flat();
    const count = (level: Coverage["checked"]): string =>
      String(calls.filter(({ checked }) => checked === level).length);
    const totals = `Format calls: ${count("fully")} checked in full, ${count("by-count")} by count only, ${count("not")} not at all.`;

    const unchecked = new Map<string, number>();
    for (const { name, checked } of calls) if (checked !== "fully") unchecked.set(name, (unchecked.get(name) ?? 0) + 1);
    const commonest = [...unchecked].sort(([, left], [, right]) => right - left).slice(0, CALLEES_SHOWN);
    if (commonest.length === 0) return totals;
    const names = commonest.map(([name, times]) => `${name} (${String(times)})`).join(", ");
    return `${totals}\nCommonest callees of no known library: ${names}.\nThe rule printf/no-unchecked-format gives the setting for each.`;
  }
}
