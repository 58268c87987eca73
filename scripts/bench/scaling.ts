import { C_WORKLOADS } from "./c-workloads.js";
import { jsonCatalog, poCatalog } from "./catalog-workloads.js";
import { FORMAT_WORKLOADS } from "./format-workloads.js";
import { repeated, workload, type Workload } from "./workloads.js";

const IMPORT = 'import { sprintf } from "sprintf-js";\n';
const WRAPPER = "(text, ...values) =>";
const PINO = 'import pino from "pino";\nexport const log = pino();';

function filesOf(count: number, text: (name: string) => string): [string, string][] {
  return Array.from({ length: count }, (_, file) => [`${String(file)}.js`, text(String(file))]);
}

/** Each makes a workload of a given size, along one dimension. */
export const DIMENSIONS: Readonly<Record<string, (times: number) => Workload>> = {
  "calls per file": (times) =>
    workload("calls", "untyped", [
      ["a.js", IMPORT + repeated(2000 * times, (call) => `sprintf("%s of %d, ${call}", "a", 1);`)],
    ]),

  "files per project": (times) =>
    workload("files", "typed", [
      ["log.ts", `${IMPORT}export const log = (text: string, ...values: unknown[]) => sprintf(text, ...values);`],
      ...Array.from(
        { length: 50 * times },
        (_, file) =>
          [
            `${String(file)}.ts`,
            `import { log } from "./log.js";\n${repeated(20, (call) => `log("%s of %d, ${call}", "a", 1);`)}`,
          ] as const,
      ),
    ]),

  "files per project, without types": (times) =>
    workload("untyped-files", "untyped", [
      ["log.js", PINO],
      ...filesOf(
        100 * times,
        () => `import { log } from "./log.js";\n${repeated(20, (call) => `log.info("%s ${call}", 1);`)}`,
      ),
    ]),

  "width of a barrel": (times) =>
    workload("barrel", "untyped", [
      ["index.js", repeated(100 * times, (file) => `export * from "./${file}.js";`)],
      [
        "main.js",
        `import * as all from "./index.js";\n${repeated(100 * times, (file) => `all.log${file}.info("%s", 1);`)}`,
      ],
      ...filesOf(100 * times, (file) => PINO.replace("const log", `const log${file}`)),
    ]),

  "files that all import each other, with --fix": (times) => ({
    ...workload("fix", "untyped", [
      ["index.js", repeated(200 * times, (file) => `import "./${file}.js";`)],
      ["log.js", PINO],
      ...filesOf(
        200 * times,
        () => 'import "./index.js";\nimport { log } from "./log.js";\nif (!!log) log.info("%s", 1);',
      ),
    ]),
    fix: true,
  }),

  // Each file is linted, so each is the start of a chain.
  "depth of an import chain": (times) =>
    workload(
      "chain",
      "untyped",
      filesOf(40 * times, (file) =>
        file === "0"
          ? PINO
          : `import { log } from "./${String(Number(file) - 1)}.js";\nexport { log };\nlog.info("%s", 1);`,
      ),
    ),

  "entries of a .po catalog": (times) => workload("po", "untyped", poCatalog(5000 * times)),

  "entries of a JSON catalog": (times) => workload("json", "untyped", jsonCatalog(5000 * times)),

  "format length": (times) =>
    workload("length", "untyped", [
      ["a.js", IMPORT + repeated(20, (call) => `sprintf("${call}${" %1$s and".repeat(1000 * times)}", "a");`)],
    ]),

  "wrapper depth": (times) =>
    workload("depth", "untyped", [
      [
        "a.js",
        `${IMPORT}const w0 = sprintf;\n${repeated(300 * times, (depth) => `const w${String(Number(depth) + 1)} = ${WRAPPER} w${depth}(text, ...values);`)}\nw${String(300 * times)}("%s %s", "a");`,
      ],
    ]),

  ...sized(FORMAT_WORKLOADS, (make, times) => [["package.json", "{}"], ...make(times)]),
  ...sized(C_WORKLOADS, (make, times) => [["a.js", make(300 * times)]]),
};

function sized<Make>(
  generators: Readonly<Record<string, Make>>,
  filesAt: (make: Make, times: number) => (readonly [string, string])[],
): Record<string, (times: number) => Workload> {
  const entries = Object.entries(generators);
  return Object.fromEntries(
    entries.map(([title, make]) => [title, (times: number) => workload("growth", "untyped", filesAt(make, times))]),
  );
}
