import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Linter } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";
import printf from "../../src/index.js";

/**
 * `js` is ESLint's own parser; `untyped` and `typed` are typescript-eslint's, without and with a program.
 * `typed-js` is a JavaScript file in a program.
 */
export type Mode = "js" | "untyped" | "typed" | "typed-js";

export interface LintOptions {
  mode?: Mode;
  strict?: boolean;
  settings?: unknown;
  rules?: Linter.RulesRecord;
  /** Other files of the project, by path. They are written to disk. */
  files?: Record<string, string>;
  /** Those of them that the checker's program does not have. */
  programLacks?: string[];
  /** Where among them ESLint runs, and the linted file is. */
  subfolder?: string;
}

export const ROOT = join(import.meta.dirname, "../..");

const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowJs: true,
  skipLibCheck: true,
  types: ["node", "emscripten"],
  paths: { "eslint-plugin-printf/types": [join(ROOT, "src/types.ts")] },
};
const PROJECT = join(ROOT, "tests/virtual");
const parsedFiles = new Map<string, ts.SourceFile | undefined>();

/** A program over files in memory, beside the real libraries. */
function programOf(folder: string, files: Record<string, string>, lacks: string[]) {
  const isLacking = (path: string) => lacks.some((name) => path === join(folder, name));
  const texts = new Map(Object.entries(files).map(([name, text]) => [join(folder, name), text]));
  const disk = ts.createCompilerHost(COMPILER_OPTIONS, true);
  const host: ts.CompilerHost = {
    ...disk,
    fileExists: (name) => !isLacking(name) && (texts.has(name) || disk.fileExists(name)),
    directoryExists: (name) => name.startsWith(folder) || ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, version, true);
      if (!parsedFiles.has(name)) parsedFiles.set(name, disk.getSourceFile(name, version));
      return parsedFiles.get(name);
    },
  };
  return ts.createProgram(
    [...texts.keys()].filter((name) => !name.endsWith(".json") && !isLacking(name)),
    COMPILER_OPTIONS,
    host,
  );
}

export function lint(code: string, options: LintOptions = {}) {
  if (!options.files) return lintIn(PROJECT, code, options);
  const folder = folderWith({ "package.json": "{}", ...options.files });
  try {
    return lintIn(join(folder, options.subfolder ?? ""), code, options);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function lintIn(
  folder: string,
  code: string,
  { mode = "js", strict, settings, files, rules, programLacks = [] }: LintOptions,
) {
  const name = mode.endsWith("js") ? "main.js" : "main.ts";
  const programs = mode.startsWith("typed") ? [programOf(folder, { ...files, [name]: code }, programLacks)] : undefined;
  const messages = new Linter({ cwd: folder }).verify(
    code,
    [
      {
        files: [mode === "typed-js" ? "**/*.js" : "**/*.ts"],
        languageOptions: { parser: tseslint.parser, parserOptions: { programs, tsconfigRootDir: folder } },
      },
      strict ? printf.configs.strict : printf.configs.recommended,
      { rules: rules ?? {}, settings: settings === undefined ? {} : { printf: settings } },
    ],
    join(folder, name),
  );
  const fatal = messages.find(({ ruleId }) => !ruleId);
  if (fatal) throw new Error(`${fatal.line}: ${fatal.message}\n${code}`);
  return messages;
}

export function applyFix(code: string, { range, text }: { range: [number, number]; text: string }) {
  return code.slice(0, range[0]) + text + code.slice(range[1]);
}

/** A new folder with the given files, from which the project's own dependencies resolve. */
function folderWith(files: Record<string, string>) {
  mkdirSync(join(ROOT, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, ".cache/test-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export async function inFolder<Result>(files: Record<string, string>, use: (folder: string) => Result) {
  const folder = folderWith(files);
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
