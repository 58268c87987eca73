// Lints a folder with the recommended config, and writes nothing to it. With no folder, it lints the example.
import { ESLint, type Linter } from "eslint";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import tseslint from "typescript-eslint";
import printf from "../src/index.js";
import { CoverageSummary } from "./coverage-summary.js";

const USAGE = "Usage: npm start -- [--strict] [folder]";
const TYPESCRIPT = ["**/*.{ts,mts,cts,tsx}"];
const JAVASCRIPT = ["**/*.{js,mjs,cjs,jsx}"];

const summary = new CoverageSummary();

function linter(cwd: string, preset: Linter.Config, isTyped: boolean): ESLint {
  const overrideConfig: Linter.Config[] = [
    { ignores: ["**/*.min.js", "**/*.d.{ts,mts,cts}"] },
    { linterOptions: { reportUnusedDisableDirectives: "off" } },
    {
      // This parser reads every module system, and JSX, without being told which a file uses.
      files: [...JAVASCRIPT, ...TYPESCRIPT],
      languageOptions: { parser: tseslint.parser, parserOptions: { tsconfigRootDir: cwd } },
      ...preset,
    },
    { files: [...JAVASCRIPT, ...TYPESCRIPT], ...summary.config },
    { files: TYPESCRIPT, languageOptions: { parserOptions: { projectService: isTyped } } },
    // The preset comes first, for its options.
    { ...preset, files: [printf.configs.po, printf.configs.json].flatMap(({ files = [] }) => files) },
    printf.configs.po,
    printf.configs.json,
  ];
  return new ESLint({ cwd, overrideConfigFile: true, overrideConfig, errorOnUnmatchedPattern: false });
}

/** A file that no tsconfig.json takes in fails a typed lint, and is linted again without types. */
async function lint(cwd: string, preset: Linter.Config): Promise<ESLint.LintResult[]> {
  const typed = await linter(cwd, preset, true).lintFiles(["."]);
  const untyped = linter(cwd, preset, false);
  const results: ESLint.LintResult[] = [];
  for (const result of typed) {
    results.push(...(result.fatalErrorCount > 0 ? await untyped.lintFiles([result.filePath]) : [result]));
  }
  return results.map(withOwnMessages);
}

/** Drops ESLint's complaints about comments that name other plugins' rules. */
function withOwnMessages(result: ESLint.LintResult): ESLint.LintResult {
  const messages = result.messages.filter(({ ruleId, fatal }) => fatal ?? ruleId?.startsWith("printf/"));
  return {
    ...result,
    messages,
    errorCount: messages.length,
    warningCount: 0,
    fixableErrorCount: 0,
    fixableWarningCount: 0,
  };
}

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({ options: { strict: { type: "boolean" } }, allowPositionals: true });
  const [folder, other] = positionals;
  if (other !== undefined) throw new Error("Give one folder.");
  const cwd = folder === undefined ? resolve("example") : resolve(process.env.INIT_CWD ?? "", folder);
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${cwd} is not a folder.`);

  const results = await lint(cwd, values.strict ? printf.configs.strict : printf.configs.recommended);
  const report = await (await new ESLint().loadFormatter("stylish")).format(results);
  console.log(report || `No faults in ${String(results.length)} files.`);
  console.log(summary.describe());
  // The example is meant to have faults.
  return report && folder !== undefined ? 1 : 0;
}

process.exitCode = await main().catch((error: unknown) => {
  console.error(`${error instanceof Error ? error.message : String(error)}\n${USAGE}`);
  return 2;
});
