import { repeated, workload, type Workload } from "./workloads.js";

const IMPORT = 'import { sprintf } from "sprintf-js";\n';
const WRAPPER = "(text, ...values) =>";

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
};
