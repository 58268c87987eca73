import type { TSESLint } from "@typescript-eslint/utils";
import { resolve } from "node:path";
import { isKnownModule } from "../dialects/registry.js";
import { apiThatMade } from "../project/compiler.js";
import { startLint } from "../project/lint-run.js";
import { ProgramFiles } from "../project/program-files.js";
import { Project } from "../project/project.js";
import { Source } from "../syntax/source.js";
import { Analysis } from "./analysis.js";
import { warnOfUselessEntries } from "./marks/declared-names.js";
import { MARKS_MODULE } from "./marks/signs.js";
import { readSettings } from "./settings.js";
import { checkerOf } from "./types/checker/type-info.js";

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

const analyses = new WeakMap<object, Analysis>();

/** The one analysis that all the rules share for the file being linted. Undefined if the file is not JavaScript. */
export function analysisFor(context: Context): Analysis | undefined {
  const { sourceCode, cwd } = context;
  const settings = readSettings(context.settings.printf);
  const known = analyses.get(sourceCode.ast);
  if (known?.settings === settings) return known;
  const { ast, text, scopeManager, visitorKeys } = sourceCode;
  if (!scopeManager) return undefined;

  // A processor names a block `README.md/0.js`, and its imports start from the real file.
  const source = new Source(ast, text, resolve(cwd, context.physicalFilename), scopeManager, visitorKeys);
  startLint(context.filename, text);
  const program = programFilesFor(context, source);
  const project = new Project(source, settings.followImports, isKnownByName, program);
  const analysis = new Analysis(project, settings, cwd, program && checkerOf(program, project));
  warnOfUselessEntries(analysis);
  analyses.set(ast, analysis);
  return analysis;
}

function isKnownByName(module: string): boolean {
  return module === MARKS_MODULE || isKnownModule(module);
}

function programFilesFor(context: Context, source: Source): ProgramFiles | undefined {
  const { program, esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = context.sourceCode.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap || !tsNodeToESTreeNodeMap) return undefined;
  const [file] = program.getSourceFiles();
  const ts = file && apiThatMade(file);
  const maps = { esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap };
  return (
    ts && new ProgramFiles({ ts, program, checker: program.getTypeChecker() }, source, maps, context.languageOptions)
  );
}
