import js from "@eslint/js";
import { ESLint, type Linter } from "eslint";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Plugin } from "../../src/index.js";
import { hasModuleSyntax } from "../corpus/module-syntax.js";
import type { Job, Timing } from "./job.js";
import { presetOf } from "./peers.js";
import { startProfile } from "./profile.js";

const job = JSON.parse(readFileSync(0, "utf8")) as Job;

async function baseConfigs(): Promise<Linter.Config[]> {
  if (job.base === "untyped") {
    const paths = job.files.map((file) => join(job.cwd, file));
    const scripts = new Set(
      paths.filter((path) => path.endsWith(".js") && !hasModuleSyntax(readFileSync(path, "utf8"))),
    );
    return [
      { ...js.configs.recommended, files: ["**/*.js"] },
      {
        files: [(path: string) => scripts.has(path)],
        languageOptions: { sourceType: "commonjs" },
      } as unknown as Linter.Config,
    ];
  }
  const { default: tseslint } = await import("typescript-eslint");
  const files = ["**/*.{js,jsx,ts,tsx}"];
  const parserOptions = { projectService: true, tsconfigRootDir: job.cwd };
  return [...tseslint.configs.recommendedTypeChecked, { files, languageOptions: { parserOptions } }];
}

async function pluginConfigs(): Promise<Linter.Config[]> {
  if (job.plugin !== "printf") return job.plugin ? [await presetOf(job.plugin)] : [];
  const { configs } = createRequire(import.meta.url)("../../dist/index.js") as Plugin;
  return [configs.recommended, configs.po, configs.json];
}

const plugin = await pluginConfigs();
const ownRules = new Set(plugin.flatMap(({ rules = {} }) => Object.keys(rules)));
const eslint = new ESLint({
  cwd: job.cwd,
  overrideConfigFile: true,
  overrideConfig: [...(await baseConfigs()), ...plugin],
  allowInlineConfig: false,
  fix: job.fix,
  stats: job.probe === "timers",
});

const endProfile = job.probe === "profile" ? await startProfile() : undefined;
const start = performance.now();
const results = await eslint.lintFiles([...job.files]);
const lintMs = performance.now() - start;
const profileShare = (await endProfile?.()) ?? 0;

const unparsed = results.find(({ fatalErrorCount }) => fatalErrorCount > 0);
if (unparsed) throw new Error(`${unparsed.filePath}: ${unparsed.messages[0]?.message ?? ""}`);
const timers = results.flatMap(
  ({ stats }) => stats?.times.passes.flatMap(({ rules }) => Object.entries(rules ?? {})) ?? [],
);
const timing: Timing = {
  lintMs,
  pluginMs: timers.reduce((sum, [rule, time]) => sum + (ownRules.has(rule) ? time.total : 0), 0),
  profileShare,
  peakKb: process.resourceUsage().maxRSS,
};
console.log(JSON.stringify(timing));
