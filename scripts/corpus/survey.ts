import { relative } from "node:path";
import type { Linter } from "eslint";
import type { Place } from "./labels.js";
import { lintFile, type Mode } from "./lint.js";
import { folderOf, type CorpusPackage } from "./packages.js";
import { createProgram } from "./program.js";
import { linesOf, readSources } from "./sources.js";

export interface Report extends Place {
  readonly message: string;
  readonly source: string;
  readonly modes: Mode[];
}

export interface Survey {
  readonly files: number;
  readonly lines: number;
  readonly reports: readonly Report[];
  readonly failures: Readonly<Record<"crash" | "parse failure", readonly string[]>>;
}

/** Lints one package in each mode. A report that both modes give is listed once. */
export function survey(corpusPackage: CorpusPackage, config: Linter.Config, modes: readonly Mode[]): Survey {
  const sources = readSources(corpusPackage);
  const program = modes.includes("typed") ? createProgram(corpusPackage, sources) : undefined;
  const reports = new Map<string, Report>();
  const failures = { crash: [] as string[], "parse failure": [] as string[] };

  // One mode after the other: a file that is linted twice in a row makes the plugin read the disk anew.
  for (const mode of modes) {
    for (const [path, text] of sources) {
      const file = relative(folderOf(corpusPackage), path);
      const lines = linesOf(text);
      const result = lintFile(path, text, [config], mode === "typed" ? program : undefined);
      if (result.outcome !== "linted") {
        failures[result.outcome].push(`${corpusPackage.name}/${file} (${mode}): ${result.detail}`);
        continue;
      }
      for (const { line, column, ruleId, message } of result.messages) {
        const place = { package: corpusPackage.name, file, line, rule: String(ruleId).replace("printf/", "") };
        const key = [file, line, column, ruleId].join();
        const report = reports.get(key) ?? { ...place, message, source: lines[line - 1]?.trim() ?? "", modes: [] };
        report.modes.push(mode);
        reports.set(key, report);
      }
    }
  }
  const lineCount = [...sources.values()].reduce((sum, text) => sum + linesOf(text).length, 0);
  return { files: sources.size, lines: lineCount, reports: [...reports.values()], failures };
}
