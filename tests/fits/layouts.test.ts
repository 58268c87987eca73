// Whole applications, installed and configured as the README says. Each faulty line ends in `// reported by <rule>`.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { ESLint } from "eslint";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { install, run } from "./support/commands.js";
import { OXLINT_CONFIG, README_CONFIG } from "./support/manual.js";
import { oxlintReports } from "./support/oxlint.js";
import { Project, type Files } from "./support/project.js";
import { TOOLCHAINS } from "./support/toolchains.js";

const MARK = / \/\/ reported by ([\w-]+)$/gm;

const { eslint, typescript, "typescript-eslint": parser } = TOOLCHAINS["eslint-10-typescript-6"];
const { oxlint } = TOOLCHAINS["no-typescript"];
const TOOLS = { eslint, oxlint, typescript, "typescript-eslint": parser };

const INSTALLERS = {
  npm: (folder: string) => install(folder, []),
  pnpm: (folder: string) => {
    const pnpm = join(inject("workspace"), "no-typescript/node_modules/.bin/pnpm");
    return run(folder, pnpm, ["install", "--prefer-offline", "--no-frozen-lockfile"]);
  },
};

function filesIn(folder: string): Files {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]));
}

describe.each(["express", "fastify", "nestjs", "monorepo"])("%s", (layout) => {
  const marked = Object.entries(filesIn(join(import.meta.dirname, "layouts", layout)));
  const files = Object.fromEntries(marked.map(([file, text]) => [file, text.replace(MARK, "")]));
  const faults = marked.flatMap(([file, text]) =>
    [...text.matchAll(MARK)].map(({ 1: rule, index }) => `${file}:${text.slice(0, index).split("\n").length} ${rule}`),
  );
  faults.sort();

  test("has three faults or more", () => expect(faults.length).toBeGreaterThanOrEqual(3));

  describe.each(["npm", "pnpm"] as const)("installed with %s", (manager) => {
    let project: Project;
    beforeAll(async () => {
      const devDependencies = { ...TOOLS, "eslint-plugin-printf": `file:${inject("tarball")}` };
      project = new Project(undefined, {
        ...files,
        "package.json": JSON.stringify({ ...JSON.parse(files["package.json"]!), devDependencies }),
        "eslint.config.mjs": README_CONFIG,
        ".oxlintrc.json": OXLINT_CONFIG,
        ".gitignore": "node_modules\n",
      });
      await INSTALLERS[manager](project.folder);
    });

    test("ESLint finds the faults, and nothing else", async () => {
      const results = JSON.parse(await project.run("eslint", ["--format", "json", "."], [0, 1])) as ESLint.LintResult[];
      const reports = results.flatMap(({ filePath, messages }) =>
        messages.map(({ line, ruleId, message }) => {
          return `${relative(project.folder, filePath)}:${line} ${ruleId?.replace("printf/", "") ?? message}`;
        }),
      );
      expect(reports.sort()).toEqual(faults);
    });

    test("Oxlint finds the faults, and nothing else", async () => {
      const reports = await oxlintReports(project, ".");
      expect(reports.map((report) => report.split(" ", 2).join(" ")).sort()).toEqual(faults);
    });
  });
});
