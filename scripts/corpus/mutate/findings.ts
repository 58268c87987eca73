import type { Linter } from "eslint";
import type ts from "typescript";
import { lintFile, type Mode } from "../lint.js";
import { sourceFileOf } from "../program.js";
import { PINO_RULE, WORDPRESS_RULE } from "./peers.js";

export const PEER_TOOLS = ["tsc", WORDPRESS_RULE, PINO_RULE] as const;
export type Tool = Mode | (typeof PEER_TOOLS)[number];

export interface Finding {
  readonly tool: Tool;
  /** Which fault it is, in the tool's own terms. */
  readonly code: string;
  readonly offset: number;
}

export interface Toolset {
  readonly modes: readonly Mode[];
  readonly plugin: Linter.Config;
  readonly peers: Linter.Config;
  readonly onFailure: (description: string) => void;
}

/** What the plugin and each of its peers say about one file of a program. */
export function findingsIn(program: ts.Program, file: string, toolset: Toolset): Finding[] {
  const sourceFile = sourceFileOf(program, file);

  const lint = (mode: Mode, configs: Linter.Config[]): Finding[] => {
    const result = lintFile(file, sourceFile.text, configs, mode === "typed" ? program : undefined);
    if (result.outcome !== "linted") {
      toolset.onFailure(`${file} (${mode}): ${result.outcome}: ${result.detail}`);
      return [];
    }
    return result.messages.map(({ ruleId, messageId, line, column }) => ({
      tool: PEER_TOOLS.find((peer) => peer === ruleId) ?? mode,
      code: [ruleId, messageId].join(),
      offset: (sourceFile.getLineStarts()[line - 1] ?? 0) + column - 1,
    }));
  };

  // The peers use no types, so they ride along with the first mode.
  const linted = toolset.modes.flatMap((mode, index) => lint(mode, [toolset.plugin, index === 0 ? toolset.peers : {}]));
  const compiled = program
    .getSemanticDiagnostics(sourceFile)
    .map(({ code, start }): Finding => ({ tool: "tsc", code: String(code), offset: start ?? 0 }));
  return [...linted, ...compiled];
}

/** The tools that find something after a change that they did not find, or not as often, before it. */
export function toolsWithNewFindings(before: readonly Finding[], after: readonly Finding[]): Tool[] {
  const count = (findings: readonly Finding[], { tool, code }: Finding): number =>
    findings.filter((each) => each.tool === tool && each.code === code).length;
  return [...new Set(after.filter((each) => count(after, each) > count(before, each)).map(({ tool }) => tool))];
}
