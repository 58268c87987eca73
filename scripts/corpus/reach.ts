// How many of the format calls in real applications are guarded. It shares no code with the plugin.
import type { Linter, Rule } from "eslint";
import { relative } from "node:path";
import plugin from "../../src/index.js";
import { lintFile } from "./lint.js";
import { folderOf, type CorpusPackage } from "./packages.js";
import { printSection, withProgress } from "./print.js";
import { readSources } from "./sources.js";

interface FormatCall {
  readonly callee: string;
  /** The offset of the format's closing quote. */
  readonly end: number;
  readonly lines: readonly [first: number, last: number];
}

interface Reach {
  readonly application: CorpusPackage;
  readonly calls: number;
  readonly missed: readonly string[];
}

const PLACEHOLDER = /%[sdifjoO]/g;
const TEST_FILE = /(^|\/)(tests?|__tests__|spec)\/|\.(test|spec)\.\w+$/;
/** These take a text and a value, and format nothing. */
const NO_FORMATTER = /\.(replace(All)?|push|equal|strictEqual)$/;

/** Each call with a literal of N plain placeholders among its first three arguments, and N arguments after it. */
function collector(calls: FormatCall[]): Linter.Config {
  const collect: Rule.RuleModule = {
    create({ sourceCode }) {
      const visit = ({ arguments: args, callee, loc }: Call): void => {
        const index = args.slice(0, 3).findIndex((node) => node.type === "Literal" && String(node.value).includes("%"));
        const [format, ...values] = index === -1 ? [] : args.slice(index);
        if (format?.type !== "Literal" || typeof format.value !== "string" || !format.range || !loc) return;
        const isPlain =
          !format.value.replace(PLACEHOLDER, "").includes("%") && values.every(({ type }) => type !== "SpreadElement");
        const name = sourceCode.getText(callee).replace(/\s+/g, "");
        if (!isPlain || format.value.match(PLACEHOLDER)?.length !== values.length || NO_FORMATTER.test(name)) return;
        calls.push({ callee: name.slice(0, 60), end: format.range[1] - 1, lines: [loc.start.line, loc.end.line] });
      };
      return { CallExpression: visit, NewExpression: visit };
    },
  };
  return { plugins: { reach: { rules: { collect } } }, rules: { "reach/collect": "error" } };
}

type Call = Extract<Rule.Node, { type: "CallExpression" | "NewExpression" }>;

function reportedLines(path: string, text: string, ...configs: Linter.Config[]): number[] {
  const result = lintFile(path, text, [plugin.configs.recommended, ...configs]);
  if (result.outcome === "crash") throw new Error(result.detail);
  return result.outcome === "linted" ? result.messages.map(({ line }) => line) : [];
}

/** Adds a placeholder to one call at a time. A call is guarded if that draws a report on it. */
function reachIn(application: CorpusPackage): Reach {
  const missed: string[] = [];
  let count = 0;
  for (const [path, text] of readSources(application)) {
    const file = relative(folderOf(application), path);
    if (TEST_FILE.test(file) || !text.includes("%")) continue;
    const calls: FormatCall[] = [];
    const before = reportedLines(path, text, collector(calls));
    count += calls.length;
    for (const {
      callee,
      end,
      lines: [first, last],
    } of calls) {
      const after = reportedLines(path, `${text.slice(0, end)} %s${text.slice(end)}`);
      const within = (lines: readonly number[]): number => lines.filter((line) => line >= first && line <= last).length;
      if (within(after) <= within(before)) missed.push(`${application.name}/${file}:${String(first)} ${callee}`);
    }
  }
  return { application, calls: count, missed };
}

function rowFor(title: string, results: readonly Reach[]): string {
  const sum = (of: (each: Reach) => number): number => results.reduce((total, each) => total + of(each), 0);
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const calls = sum((each) => each.calls);
  const ofCalls = 1 - sum(({ missed }) => missed.length) / calls;
  const byApplication = 1 - sum((each) => each.missed.length / each.calls) / results.length;
  return `| ${[title, results.length, calls.toLocaleString("en"), percent(ofCalls), percent(byApplication)].join(" | ")} |`;
}

export function printReach(packages: readonly CorpusPackage[]): void {
  const applications = packages.filter(({ logsWith }) => logsWith !== undefined);
  const results = withProgress(applications, reachIn).filter(({ calls }) => calls > 0);
  printSection(
    "Missed",
    results.flatMap(({ missed }) => missed),
  );
  console.log(
    "| logs with | applications | format calls | guarded | mean by application |\n| --- | --: | --: | --: | --: |",
  );
  for (const library of [...new Set(results.map(({ application }) => application.logsWith ?? ""))].sort()) {
    console.log(
      rowFor(
        library,
        results.filter(({ application }) => application.logsWith === library),
      ),
    );
  }
  console.log(rowFor("all", results));
}
