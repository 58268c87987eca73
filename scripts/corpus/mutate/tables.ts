import type { Tool } from "./findings.js";
import type { Trial } from "./trials.js";

type Row = readonly [title: string, trials: readonly Trial[]];

/** Catch rates in Markdown: by group, then the first group by dialect and by kind of break. */
export function formatTables(trials: readonly Trial[], tools: readonly Tool[]): string {
  const inGroup = (group: Trial["group"]): Trial[] => trials.filter((trial) => trial.group === group);
  const traced = inGroup("traced");
  const totals: Row[] = [
    ["wrong for every value, callee traced in the file", traced],
    ["logger handed in from elsewhere", inGroup("handed-in logger")],
    ["harmless if the string holds digits", inGroup("depends on the text")],
    ["leaves a lone string for `console`", inGroup("lone console string")],
    ["all", trials],
  ];
  return [
    formatTable("breaks that really change the result", totals, tools),
    formatTable("first row, by dialect", rowsBy("dialect", traced), tools),
    formatTable("first row, by break", rowsBy("kind", traced), tools),
  ].join("\n\n");
}

function rowsBy(key: "dialect" | "kind", trials: readonly Trial[]): Row[] {
  const titles = [...new Set(trials.map((trial) => trial[key]))].sort();
  return titles.map((title) => [title, trials.filter((trial) => trial[key] === title)]);
}

function formatTable(heading: string, rows: readonly Row[], tools: readonly Tool[]): string {
  const lines = [
    [heading, "breaks", ...tools],
    ["---", "--:", ...tools.map(() => "--:")],
    ...rows.map(([title, trials]) => [title, String(trials.length), ...tools.map((tool) => catchRate(trials, tool))]),
  ];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function catchRate(trials: readonly Trial[], tool: Tool): string {
  if (trials.length === 0) return "-";
  const caught = trials.filter(({ caughtBy }) => caughtBy.includes(tool));
  return `${((100 * caught.length) / trials.length).toFixed(1)}%`;
}
