import type { TSESLint } from "@typescript-eslint/utils";
import { ProjectFiles } from "../project/program-files.js";
import { Source } from "../syntax/source.js";
import { Analysis } from "./analysis.js";
import { readSettings } from "./settings.js";
import { apiThatMade } from "./types/checker/compiler.js";
import { typedInfo } from "./types/checker/type-info.js";
import { untypedInfo } from "./types/syntactic/type-info.js";

export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

const analyses = new WeakMap<object, Analysis>();

/** The one analysis that all the rules share for the file being linted. Undefined if the file is not JavaScript. */
export function analysisFor(context: Context): Analysis | undefined {
  const { sourceCode } = context;
  const settings = readSettings(context.settings.printf);
  const known = analyses.get(sourceCode.ast);
  if (known?.settings === settings) return known;
  if (!sourceCode.scopeManager) return undefined;

  const source = new Source(
    sourceCode.ast,
    sourceCode.text,
    context.filename,
    sourceCode.scopeManager,
    sourceCode.visitorKeys,
  );
  const untyped = new Analysis(source, settings, context.cwd, untypedInfo(source));
  const analysis = withChecker(context, untyped) ?? untyped;
  analyses.set(sourceCode.ast, analysis);
  return analysis;
}

function withChecker(context: Context, untyped: Analysis): Analysis | undefined {
  const { program, esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = context.sourceCode.parserServices ?? {};
  if (!program || !esTreeNodeToTSNodeMap || !tsNodeToESTreeNodeMap) return undefined;
  const [file] = program.getSourceFiles();
  const ts = file && apiThatMade(file);
  if (!ts) return undefined;
  const { source, settings } = untyped;
  const files = new ProjectFiles(
    { source, maps: { esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } },
    context.languageOptions,
  );
  return new Analysis(
    source,
    settings,
    context.cwd,
    typedInfo({ ts, program, checker: program.getTypeChecker() }, files),
    untyped,
  );
}
