import { c } from "./c/printf.js";
import { scanf } from "./c/scanf.js";
import { debug, debugCallees } from "./debug.js";
import { denoStd, denoStdCallees } from "./deno-std.js";
import type { Callee, Dialect, Signs } from "./dialect.js";
import { eachCallees, eachTitle } from "./each.js";
import { extsprintf, extsprintfCallees } from "./extsprintf.js";
import { fastPrintf, fastPrintfCallees } from "./fast-printf.js";
import { node, nodeCallees } from "./node.js";
import { pgFormat, pgFormatCallees } from "./pg-format.js";
import { pino, pinoCallees } from "./pino.js";
import { printf, printfCallees } from "./printf.js";
import { printj, printjCallees } from "./printj.js";
import { sprintfJs, sprintfJsCallees } from "./sprintf-js.js";
import { winston, winstonCallees } from "./winston.js";
import { wordpress, wordpressCallees } from "./wordpress.js";

export const DIALECTS: ReadonlyMap<string, Dialect> = new Map(
  [
    node,
    debug,
    pino,
    winston,
    sprintfJs,
    printj,
    fastPrintf,
    printf,
    wordpress,
    extsprintf,
    denoStd,
    pgFormat,
    eachTitle,
    c,
    scanf,
  ].map((dialect: Dialect) => [dialect.name, dialect]),
);

export const CALLEES: readonly Callee[] = [
  ...nodeCallees,
  ...debugCallees,
  ...pinoCallees,
  ...winstonCallees,
  ...sprintfJsCallees,
  ...printjCallees,
  ...fastPrintfCallees,
  ...printfCallees,
  ...wordpressCallees,
  ...extsprintfCallees,
  ...denoStdCallees,
  ...pgFormatCallees,
  ...eachCallees,
];

const MODULES = new Set(CALLEES.flatMap(({ from }) => from));

export function isKnownModule(name: string): boolean {
  return MODULES.has(name);
}

/** What code must spell out in order to call any of the callees that pass `test`. */
export function signsOfCallees(test: (callee: Callee) => boolean): Signs {
  const callees = CALLEES.filter(test);
  return {
    modules: [...new Set(callees.flatMap(({ from }) => from))].filter((name) => name !== "global"),
    words: callees.flatMap(({ from, words = [""] }) => (from.includes("global") ? words : [])),
  };
}

export function describeUnknownDialect(name: unknown): string {
  return `${JSON.stringify(name)} is not a dialect. The dialects are ${[...DIALECTS.keys()].join(", ")}.`;
}
