import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { ESLint, Linter } from "eslint";
import { inject } from "vitest";
import { run } from "./commands.js";
import type { Toolchain } from "./toolchains.js";

export type Files = Readonly<Record<string, string>>;

/** A user's project. It lies inside a toolchain's folder, and so finds the packages installed there. */
export class Project {
  readonly folder: string;
  private readonly toolchainFolder: string;

  /** With no toolchain, the project has to install its own packages. */
  constructor(toolchain: Toolchain | undefined, files: Files) {
    this.toolchainFolder = join(inject("workspace"), toolchain ?? "");
    this.folder = mkdtempSync(join(this.toolchainFolder, "project-"));
    this.write({ "package.json": '{ "private": true, "type": "module" }', ...files });
  }

  path(file: string): string {
    return join(this.folder, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), "utf8");
  }

  write(files: Files): void {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), text);
    }
  }

  bin(name: string): string {
    const home = this.toolchainFolder === inject("workspace") ? this.folder : this.toolchainFolder;
    return join(home, "node_modules/.bin", name);
  }

  run(tool: string, args: string[] = [], accepted?: number[]): Promise<string> {
    return run(this.folder, this.bin(tool), args, accepted);
  }

  /** Runs a script that prints JSON. */
  async evaluate(file: string, script: string): Promise<unknown> {
    this.write({ [file]: script });
    return JSON.parse(await run(this.folder, process.execPath, [file]));
  }

  /** ESLint's messages for the files in `src`, by file. */
  async lint(...flags: string[]): Promise<Record<string, Linter.LintMessage[]>> {
    const output = await this.run("eslint", ["--format", "json", ...flags, "src"], [0, 1]);
    const results = JSON.parse(output) as ESLint.LintResult[];
    results.sort((a, b) => (a.filePath < b.filePath ? -1 : 1));
    return Object.fromEntries(
      results.map(({ filePath, messages }) => [relative(this.path("src"), filePath), messages]),
    );
  }

  /** One line a message: its file, line and rule, and the text that it underlines. */
  summarize(messagesByFile: Record<string, Linter.LintMessage[]>): string[] {
    return Object.entries(messagesByFile).flatMap(([file, messages]) =>
      messages.map(({ ruleId, message, line, column, endColumn = column }) => {
        if (!ruleId?.startsWith("printf/")) return `${file}:${line} ${message}`;
        const lines = this.read(`src/${file}`).split("\n");
        const underlined = lines[line - 1]?.slice(column - 1, endColumn - 1);
        return `${file}:${line} ${ruleId.slice("printf/".length)} ${underlined}`;
      }),
    );
  }

  async reports(...flags: string[]): Promise<string[]> {
    return this.summarize(await this.lint(...flags));
  }
}
