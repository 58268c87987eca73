// Lints bindings without types, then breaks a copy of each, one place at a time, and counts the breaks that are caught.
import { Linter } from "eslint";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import tseslint from "typescript-eslint";
import printf from "../../src/index.js";
import { applyEdits } from "../corpus/mutate/mutant.js";
import { shuffle } from "../corpus/mutate/shuffle.js";
import { breaksIn, KINDS, type Break } from "./breaks.js";

const USAGE = `Usage: npx tsx scripts/bindings/main.ts [options] <folder>...

  --each <number>  breaks of one kind in one folder, at most (default: 6; 0 only lints)
  --seed <text>    which breaks are drawn (default: 1)
  --misses         print each break that is not caught`;

const RULES = ["no-unterminated-c-string", "no-interior-nul", "c-string-length", "c-string-ownership"];
const SCRIPT = /(?<!\.d|\.min)\.[cm]?[jt]s$/;
const NOT_THE_BINDING = /(^|[/._-])(tests?|spec|examples?|bench(marks?)?|scripts|build)[/._]/;
/** Larger files are generated. */
const MAX_BYTES = 300_000;

const CONFIG: Linter.Config = {
  files: ["**/*.{js,mjs,cjs,ts,mts,cts}"],
  languageOptions: { parser: tseslint.parser },
  linterOptions: { noInlineConfig: true },
  plugins: { printf },
  rules: Object.fromEntries(RULES.map((rule) => [`printf/${rule}`, "error"])),
};

function reportsIn(cwd: string, path: string): Linter.LintMessage[] {
  return new Linter({ cwd }).verify(readFileSync(path, "utf8"), CONFIG, path).filter(({ ruleId }) => ruleId);
}

function scriptsIn(folder: string): ts.SourceFile[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => join(folder, name))
    .filter((path) => SCRIPT.test(path) && statSync(path).isFile() && statSync(path).size <= MAX_BYTES)
    .map((path) => ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true));
}

/** A break is caught if its file, or one that names the function around it, has more reports than before. */
function isCaught(cwd: string, { file, edit, within }: Break, before: ReadonlyMap<ts.SourceFile, number>): boolean {
  const callers = [...before.keys()].filter((other) => other !== file && within && other.text.includes(`${within}(`));
  writeFileSync(file.fileName, applyEdits(file.text, [edit]));
  try {
    return [file, ...callers].some((each) => reportsIn(cwd, each.fileName).length > (before.get(each) ?? 0));
  } finally {
    writeFileSync(file.fileName, file.text);
  }
}

interface Options {
  readonly each: number;
  readonly seed: string;
  readonly misses: boolean;
}

function tryBreaks(cwd: string, name: string, options: Options): { kind: Break["kind"]; caught: boolean }[] {
  const placeOf = (file: ts.SourceFile, line: number): string =>
    `${name}/${relative(cwd, file.fileName)}:${String(line)}`;
  const before = new Map<ts.SourceFile, number>();
  for (const file of scriptsIn(cwd)) {
    const reports = reportsIn(cwd, file.fileName);
    for (const { line, message } of reports) console.log(`report  ${placeOf(file, line)}  ${message}`);
    before.set(file, reports.length);
  }
  const breaks = breaksIn([...before.keys()].filter(({ fileName }) => !NOT_THE_BINDING.test(relative(cwd, fileName))));
  const drawn = shuffle(breaks, options.seed, ({ file, edit }) => placeOf(file, edit.start));
  return KINDS.flatMap((kind) => drawn.filter((each) => each.kind === kind).slice(0, options.each)).map((each) => {
    const { kind, file, edit } = each;
    const caught = isCaught(cwd, each, before);
    const line = file.getLineAndCharacterOfPosition(edit.start).line;
    if (!caught && options.misses) {
      console.log(`missed  ${placeOf(file, line + 1)}  ${kind}: ${file.text.split("\n")[line]?.trim() ?? ""}`);
    }
    return { kind, caught };
  });
}

function main(): void {
  const { values, positionals } = parseArgs({
    options: {
      each: { type: "string", default: "6" },
      seed: { type: "string", default: "1" },
      misses: { type: "boolean", default: false },
    },
    allowPositionals: true,
  });
  if (!/^\d+$/.test(values.each)) throw new Error("--each takes a whole number.");
  if (positionals.length === 0) throw new Error("Give a folder.");
  const missing = positionals.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing !== undefined) throw new Error(`${missing} is not a folder.`);

  const trials = positionals.flatMap((folder) => {
    const copy = mkdtempSync(join(tmpdir(), "printf-binding-"));
    try {
      // A link is copied as what it leads to, so that no break is written through it.
      const filter = (path: string): boolean => !/^(node_modules|\.git)$/.test(basename(path));
      cpSync(folder, copy, { recursive: true, dereference: true, filter });
      return tryBreaks(copy, basename(resolve(folder)), { ...values, each: Number(values.each) });
    } finally {
      rmSync(copy, { recursive: true });
    }
  });
  for (const kind of KINDS) {
    const ofKind = trials.filter((trial) => trial.kind === kind);
    console.log(`${kind}: ${String(ofKind.filter(({ caught }) => caught).length)} of ${String(ofKind.length)} caught`);
  }
}

try {
  main();
} catch (error) {
  console.error(`${error instanceof Error ? error.message : String(error)}\n${USAGE}`);
  process.exitCode = 2;
}
