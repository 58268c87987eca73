import type { Tool } from "./findings.js";
import type { Trial } from "./trials.js";

type Row = readonly [title: string, trials: readonly Trial[]];

/** Catch rates in Markdown: the totals, then by dialect, by kind of break, and for handed-in loggers. */
export function formatTables(trials: readonly Trial[], tools: readonly Tool[]): string {
  const inGroup = (group: Trial["group"]): Trial[] => trials.filter((trial) => trial.group === group);
  const traced = inGroup("traced");
  const lone = inGroup("lone console string");
  const handedIn = inGroup("handed-in logger");

  const totals: Row[] = [
    ["callee traced in the file, without lone `console` strings", traced],
    ["lone `console` strings", lone],
    ["callee traced in the file, with lone `console` strings", [...traced, ...lone]],
    ["logger handed in from elsewhere", handedIn],
    ["all", trials],
  ];
  return [
    formatTable("total", totals, tools),
    formatTable("dialect (traced, no lone strings)", rowsBy("dialect", traced), tools),
    formatTable("break (traced, no lone strings)", rowsBy("kind", traced), tools),
    formatTable("dialect (logger handed in)", rowsBy("dialect", handedIn), tools),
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
