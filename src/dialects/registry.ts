import { c } from "./c/printf.js";
import { scanf } from "./c/scanf.js";
import { debug } from "./debug.js";
import { denoStd } from "./deno-std.js";
import type { Callee, Dialect, Signs, Version } from "./dialect.js";
import { eachTitle } from "./each.js";
import { extsprintf } from "./extsprintf.js";
import { fastPrintf } from "./fast-printf.js";
import { FORMATTER_ROWS } from "./formatters.js";
import { gjs } from "./gjs.js";
import { invariant, outvariant } from "./invariant.js";
import { LOGGER_ROWS } from "./loggers.js";
import { node } from "./node.js";
import { pgFormat } from "./pg-format.js";
import { pino } from "./pino.js";
import { printf } from "./printf.js";
import { printj } from "./printj.js";
import { calleesOf } from "./row.js";
import { sprintfJs } from "./sprintf-js.js";
import { winston } from "./winston.js";
import { wordpress } from "./wordpress.js";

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
    invariant,
    outvariant,
    gjs,
    eachTitle,
    c,
    scanf,
  ].map((dialect: Dialect) => [dialect.name, dialect]),
);

/** Of those that match a path, the first that holds for the package's version counts. */
export const CALLEES: readonly Callee[] = [...FORMATTER_ROWS, ...LOGGER_ROWS].flatMap(calleesOf);

/** A version that is not known is taken to be the newest. */
export function holdsFor({ until }: Callee, version: Version | undefined): boolean {
  if (!until) return true;
  return version !== undefined && (version[0] - until.version[0] || version[1] - until.version[1]) < 0;
}

/** The dialect of a package's main function. `versionOf` is asked only where versions differ. */
export function dialectOfPackage(name: string, versionOf: (name: string) => Version | undefined): Dialect | undefined {
  return CALLEES.find(
    (callee) => callee.from.includes(name) && holdsFor(callee, callee.until && versionOf(callee.until.package)),
  )?.dialect;
}

const MODULES = new Set(CALLEES.flatMap(modulesOf));

function modulesOf({ from, addedBy }: Callee): readonly string[] {
  return addedBy ? [addedBy] : from;
}

export function isKnownModule(name: string): boolean {
  return MODULES.has(name);
}

/** What code must spell out in order to call any of the callees that pass `test`. */
export function signsOfCallees(test: (callee: Callee) => boolean): Signs {
  const callees = CALLEES.filter(test);
  return {
    modules: [...new Set(callees.flatMap(modulesOf))].filter((name) => name !== "global"),
    words: callees.flatMap(({ from, words = [""] }) => (from.includes("global") ? words : [])),
  };
}

export function describeUnknownDialect(name: unknown): string {
  return `${JSON.stringify(name)} is not a dialect. The dialects are ${[...DIALECTS.keys()].join(", ")}.`;
}
