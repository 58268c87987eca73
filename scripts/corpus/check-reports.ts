import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import plugin from "../../src/index.js";
import { compare } from "./compare.js";
import { describePlace, readLabels } from "./labels.js";
import type { Mode } from "./lint.js";
import type { CorpusPackage } from "./packages.js";
import { UNLABELLED_REPORTS } from "./paths.js";
import { printSection, withProgress } from "./print.js";
import { survey, type Report, type Survey } from "./survey.js";

/** Whether `recommended` gives no crash, no false report and no report without a label. */
export function checkReports(packages: readonly CorpusPackage[], modes: readonly Mode[], gate: boolean): boolean {
  const config = { ...plugin.configs.recommended, settings: { printf: { gate } } };
  const labels = readLabels().filter((label) => packages.some(({ name }) => name === label.package));
  const surveys = withProgress(packages, (each) => survey(each, config, modes));
  const found = compare(
    surveys.flatMap(({ reports }) => reports),
    labels,
  );

  printSection("Unlabelled reports", found.unlabelled.map(describeReport));
  printSection("False reports", found.false.map(describeReport));
  printSection(`Labelled reports that are gone (${modes.join(" and ")})`, found.gone.map(describePlace));
  printFailuresAndTotals(surveys);
  const verdicts = (["true", "false", "unlabelled"] as const).map((key) => `${String(found[key].length)} ${key}`);
  console.log(`Reports: ${verdicts.join(", ")}`);

  writeFileSync(UNLABELLED_REPORTS, JSON.stringify(found.unlabelled, null, 2));
  if (found.unlabelled.length > 0) console.log(`The unlabelled ones are in ${relative(".", UNLABELLED_REPORTS)}`);
  return !hasCrash(surveys) && found.unlabelled.length === 0 && found.false.length === 0;
}

/** `strict` reports what may be wrong, so its reports have no labels. Returns whether it ran without a crash. */
export function printStrictReports(packages: readonly CorpusPackage[], modes: readonly Mode[]): boolean {
  const surveys = withProgress(packages, (each) => survey(each, plugin.configs.strict, modes));
  printSection("Reports", surveys.flatMap(({ reports }) => reports).map(describeReport));
  printFailuresAndTotals(surveys);
  return !hasCrash(surveys);
}

function hasCrash(surveys: readonly Survey[]): boolean {
  return surveys.some(({ failures }) => failures.crash.length > 0);
}

function describeReport(report: Report): string {
  return `${describePlace(report)} (${report.modes.join(", ")})\n    ${report.message}\n    > ${report.source.slice(0, 200)}`;
}

function printFailuresAndTotals(surveys: readonly Survey[]): void {
  const crashes = surveys.flatMap(({ failures }) => failures.crash);
  const parseFailures = surveys.flatMap(({ failures }) => failures["parse failure"]);
  printSection("Crashes", crashes);
  printSection("Parse failures", parseFailures);

  const totals = {
    packages: surveys.length,
    files: surveys.reduce((sum, { files }) => sum + files, 0),
    lines: surveys.reduce((sum, { lines }) => sum + lines, 0),
    crashes: crashes.length,
    "parse failures": parseFailures.length,
  };
  const parts = Object.entries(totals).map(([name, count]) => `${count.toLocaleString("en")} ${name}`);
  console.log(`Totals: ${parts.join(", ")}`);
}
