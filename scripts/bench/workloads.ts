import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { install } from "../corpus/install.js";
import { readPackages } from "../corpus/packages.js";
import { PROJECT_ROOT, SOURCES } from "../corpus/paths.js";
import { readSources } from "../corpus/sources.js";
import type { Job } from "./job.js";

export type Workload = Pick<Job, "cwd" | "files" | "base">;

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
  return { cwd, base, files: files.map(([file]) => file) };
}

function published(names: readonly string[], isTaken: (file: string, text: string) => boolean): [string, string][] {
  const packages = readPackages(names);
  packages.forEach(install);
  return packages
    .flatMap((each) => [...readSources(each)])
    .filter(([file, text]) => isTaken(file, text))
    .map(([file, text]) => [relative(SOURCES, file), text]);
}

const JAVASCRIPT = ["express", "mocha", "pm2", "knex", "fastify", "winston", "ldapjs", "karma", "steamworks-ffi-node"];
const TYPESCRIPT = ["@reduxjs/toolkit", "@wordpress/dataviews", "ip-address", "roarr", "win32-api"];
const WORDPRESS = ["block-editor", "block-library", "editor", "components", "dataviews", "fields"];

export const untypedWorkload = (): Workload =>
  workload(
    "untyped",
    "untyped",
    published(JAVASCRIPT, (file) => file.endsWith(".js")),
  );

export const typedWorkload = (): Workload =>
  workload(
    "typed",
    "typed",
    published(TYPESCRIPT, (file) => file.endsWith(".ts")),
  );

export const wordpressWorkload = (): Workload =>
  workload(
    "wordpress",
    "wordpress",
    published(
      WORDPRESS.map((name) => `@wordpress/${name}`),
      (_, text) => text.includes("sprintf("),
    ),
  );

export function repeated(count: number, line: (index: string) => string): string {
  return Array.from({ length: count }, (_, index) => line(String(index))).join("\n");
}

/** Files of nothing but WordPress calls, no two with the same text. */
export function wordpressCallsWorkload(): Workload {
  const calls = (file: string): string =>
    repeated(
      50,
      (line) => `
      sprintf(__("Edit %s, ${file}.${line}"), name);
      sprintf(__("%1$s of %2$d, ${file}.${line}"), name, count);
      sprintf(_n("%d item, ${file}.${line}", "%d items, ${file}.${line}", count), count);`,
    );
  const text = (file: string): string =>
    `import { __, _n, sprintf } from "@wordpress/i18n";\nexport function run(name, count) {${calls(file)}\n}`;
  return workload(
    "wordpress-calls",
    "wordpress",
    Array.from({ length: 200 }, (_, file) => [`${String(file)}.js`, text(String(file))]),
  );
}
