import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import js from "@eslint/js";
import { ESLint, type Linter } from "eslint";
import type { Plugin } from "../../src/index.js";
import { loadPeers, WORDPRESS_RULE } from "../corpus/mutate/peers.js";
import type { Job, Timing } from "./job.js";
import { startProfile } from "./profile.js";

const job = JSON.parse(readFileSync(0, "utf8")) as Job;

async function baseConfigs(): Promise<Linter.Config[]> {
  if (job.base === "untyped") return [js.configs.recommended];
  const { default: tseslint } = await import("typescript-eslint");
  const files = ["**/*.{js,jsx,ts,tsx}"];
  if (job.base === "wordpress") {
    return [
      { ...loadPeers(), files, languageOptions: { parser: tseslint.parser }, rules: { [WORDPRESS_RULE]: "error" } },
    ];
  }
  const parserOptions = { projectService: true, tsconfigRootDir: job.cwd };
  return [...tseslint.configs.recommendedTypeChecked, { files, languageOptions: { parserOptions } }];
}

const plugin = job.hasPlugin
  ? [(createRequire(import.meta.url)("../../dist/index.js") as Plugin).configs.recommended]
  : [];
const eslint = new ESLint({
  cwd: job.cwd,
  overrideConfigFile: true,
  overrideConfig: [...(await baseConfigs()), ...plugin],
  allowInlineConfig: false,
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
const total = (isOwn: boolean): number =>
  timers.reduce((sum, [rule, time]) => sum + (rule.startsWith("printf/") === isOwn ? time.total : 0), 0);
const timing: Timing = {
  lintMs,
  pluginMs: total(true),
  otherRulesMs: total(false),
  profileShare,
  peakKb: process.resourceUsage().maxRSS,
};
console.log(JSON.stringify(timing));
