import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { install } from "../corpus/install.js";
import { folderOf, readPackages } from "../corpus/packages.js";
import { PROJECT_ROOT, SOURCES } from "../corpus/paths.js";
import { readSources } from "../corpus/sources.js";
import type { Job } from "./job.js";

export type Workload = Pick<Job, "cwd" | "files" | "base" | "fix">;

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "esnext",
    module: "preserve",
    jsx: "preserve",
    skipLibCheck: true,
    types: ["node"],
  },
};

/** Writes the files to a folder of their own, from which the project's dependencies resolve. */
export function workload(name: string, base: Job["base"], files: readonly (readonly [string, string])[]): Workload {
  const cwd = join(PROJECT_ROOT, ".cache", "bench", name);
  rmSync(cwd, { recursive: true, force: true });
  for (const [file, text] of [...files, ["tsconfig.json", JSON.stringify(TSCONFIG)]] as const) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  }
  return { cwd, base, files: files.map(([file]) => file).filter((file) => !file.endsWith("package.json")) };
}

function published(names: readonly string[], isTaken: (file: string) => boolean): [string, string][] {
  const packages = readPackages(names);
  packages.forEach(install);
  const manifests = packages.map((each) => join(folderOf(each), "package.json"));
  return [
    ...packages.flatMap((each) => [...readSources(each)]).filter(([file]) => isTaken(file)),
    ...manifests.map((file): [string, string] => [file, readFileSync(file, "utf8")]),
  ].map(([file, text]) => [relative(SOURCES, file), text]);
}

const JAVASCRIPT = ["express", "mocha", "pm2", "knex", "fastify", "winston", "ldapjs", "karma", "steamworks-ffi-node"];
const APPLICATIONS = [
  "egg",
  "elastic-apm-node",
  "hexo",
  "loopback",
  "mountebank",
  "newrelic",
  "restify",
  "verdaccio",
  "zone-mta",
];
const TYPESCRIPT = ["@reduxjs/toolkit", "@wordpress/dataviews", "ip-address", "roarr", "win32-api"];

export const untypedWorkload = (): Workload =>
  workload(
    "untyped",
    "untyped",
    published(JAVASCRIPT, (file) => file.endsWith(".js")),
  );

export const applicationsWorkload = (): Workload =>
  workload(
    "applications",
    "untyped",
    // egg ships each module twice.
    published(APPLICATIONS, (file) => file.endsWith(".js") && !/\/(test|esm)\//.test(file)),
  );

export const typedWorkload = (): Workload =>
  workload(
    "typed",
    "typed",
    published(TYPESCRIPT, (file) => file.endsWith(".ts")),
  );

export function repeated(count: number, line: (index: string) => string): string {
  return Array.from({ length: count }, (_, index) => line(String(index))).join("\n");
}
