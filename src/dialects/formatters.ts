// The libraries that format, other than loggers.
import { denoStd } from "./deno-std.js";
import { bunTitle, eachTitle, jestTitle, vitest2Title, vitest3Title, vitestTitle } from "./each.js";
import { extsprintf, restifyErrors, verror } from "./extsprintf.js";
import { fastPrintf } from "./fast-printf.js";
import { gjs, GJS_IMPORTS, GJS_MODULES } from "./gjs.js";
import { invariant, outvariant } from "./invariant.js";
import { node } from "./node.js";
import { pgFormat } from "./pg-format.js";
import { printf } from "./printf.js";
import { printj } from "./printj.js";
import { methods, type Row } from "./row.js";
import { jed, sprintfJs, sprintfJs1_0 } from "./sprintf-js.js";
import { wordpress, wordpress5 } from "./wordpress.js";

const SPRINTF_JS = {
  library: "sprintf-js",
  dialect: sprintfJs,
  older: [{ until: [1, 1], dialect: sprintfJs1_0 }],
} as const;

const WORDPRESS = {
  library: "@wordpress/i18n",
  dialect: wordpress,
  argumentsIn: "rest-or-array",
  older: [{ until: [6, 0], dialect: wordpress5, argumentsIn: undefined, needsText: false }],
} as const;

const RESTIFY = {
  library: "restify-errors",
  dialect: restifyErrors,
  optionalFirst: "cause",
  older: [{ until: [8, 0], dialect: verror }],
} as const;

const SQL = { dialect: pgFormat, reconfiguredBy: [{ key: "pattern", method: "config" }] } as const;

// A text with no arguments is often filled in later.
const Y18N = {
  library: "y18n",
  dialect: node,
  objects: "() <Y18N>",
  takesLast: "function",
  onlyWithArguments: true,
  mayBeKey: true,
} as const;
const I18N = {
  library: "i18n",
  dialect: fastPrintf,
  objects: ". .I18n() <I18n>",
  takesLast: "object",
  onlyWithArguments: true,
  mayBeKey: true,
  older: [{ until: [0, 14], dialect: sprintfJs }],
} as const;

const TESTS = methods("it fit xit describe fdescribe xdescribe test xtest");
const TITLE = {
  objects: `${TESTS} .suite`,
  steps: ".* .*()",
  functions: ".each() .for()",
  argumentsIn: "table",
} as const;

export const GJS = {
  library: "GJS",
  from: ["global"],
  dialect: gjs,
  functions: ".String.prototype.format",
  formatIn: "receiver",
  formatIndex: 0,
  words: [...GJS_MODULES, ...GJS_IMPORTS.map((name) => `imports.${name}`)],
} as const satisfies Row;

/** The first row of a package gives its dialect. */
export const FORMATTER_ROWS: readonly Row[] = [
  { library: "util.format", from: ["util"], dialect: node, functions: ".format" },
  { library: "util.formatWithOptions", from: ["util"], dialect: node, functions: ".formatWithOptions", formatIndex: 1 },
  { library: "util.log", from: ["util"], dialect: node, functions: ".log" },
  {
    library: "util.debuglog",
    from: ["util"],
    dialect: node,
    functions: ".debug() .debug{0} .debuglog() .debuglog{0} <DebugLogger> <DebugLoggerFunction>",
  },

  { ...SPRINTF_JS, functions: ".sprintf" },
  { ...SPRINTF_JS, functions: ".vsprintf", argumentsIn: "array" },
  { library: "printj", dialect: printj, functions: ".sprintf" },
  { library: "printj", dialect: printj, functions: ".vsprintf", argumentsIn: "array" },
  { library: "fast-printf", dialect: fastPrintf, functions: ".printf" },
  {
    library: "fast-printf",
    dialect: fastPrintf,
    functions: ".createPrintf()",
    reconfiguredBy: [{ key: "formatUnboundExpression" }],
  },
  { library: "printf", dialect: printf, functions: ". .printf", optionalFirst: "stream" },
  { library: "extsprintf", dialect: extsprintf, functions: ".sprintf .printf" },
  { library: "extsprintf", dialect: extsprintf, functions: ".fprintf", formatIndex: 1 },
  { library: "@std/fmt", from: ["@std/fmt/printf"], dialect: denoStd, functions: ".sprintf .printf" },

  { ...WORDPRESS, functions: ".sprintf", needsText: true },
  { ...WORDPRESS, from: ["global"], functions: ".wp.i18n.sprintf", words: ["i18n"] },
  { library: "@tannin/sprintf", dialect: wordpress, argumentsIn: "rest-or-array", needsText: true },
  { library: "jed", dialect: jed, objects: ". .Jed", steps: "()", functions: ".sprintf", argumentsIn: "rest-or-array" },
  { ...Y18N, functions: ".__" },
  { ...Y18N, functions: ".__n", countFills: "%d" },
  { ...I18N, functions: ".__" },
  { ...I18N, functions: ".__n", countFills: "any" },

  GJS,

  { library: "verror", dialect: verror, functions: ". .VError .WError", optionalFirst: "cause" },
  { library: "verror", dialect: extsprintf, functions: ".SError", optionalFirst: "cause" },
  { ...RESTIFY, functions: ".makeErrFromCode .codeToHttpError", formatIndex: 1 },
  { ...RESTIFY, functions: ".*Error .makeConstructor()" },
  {
    library: "@fastify/error",
    dialect: node,
    functions: "() .createError() .createRFC9457Error()",
    formatIn: "creation",
    formatIndex: 1,
    takesLast: "cause",
  },
  {
    library: "process-warning",
    dialect: node,
    objects: ". .processWarning",
    functions: ".createWarning() .createDeprecation()",
    formatIn: "creation",
    formatKey: "message",
    maxArguments: 3,
  },
  { library: "invariant", dialect: invariant, functions: ". <InvariantStatic>", formatIndex: 1, maxArguments: 6 },
  { library: "tiny-invariant", dialect: node, formatIndex: 1, ignoredBecause: "it takes only a finished message" },
  { library: "warning", dialect: invariant, formatIndex: 1 },
  { library: "outvariant", dialect: outvariant, functions: ".format .InvariantError" },
  { library: "outvariant", dialect: outvariant, functions: ".invariant", formatIndex: 1 },
  { library: "outvariant", dialect: outvariant, functions: ".invariant.as", formatIndex: 2 },

  { ...SQL, library: "pg-format", functions: ". .format" },
  { ...SQL, library: "pg-format", functions: ".withArray", argumentsIn: "array" },
  { ...SQL, library: "@scaleleap/pg-format", functions: ".format" },
  { ...SQL, library: "@scaleleap/pg-format", functions: ".withArray", argumentsIn: "array" },
  { ...SQL, library: "node-pg-format", functions: ".format" },
  { ...SQL, library: "node-pg-format", functions: ".formatWithArray", argumentsIn: "array" },

  {
    ...TITLE,
    library: "Vitest",
    from: ["vitest"],
    dialect: vitestTitle,
    versionOf: "vitest",
    older: [
      { until: [3, 0], dialect: vitest2Title },
      { until: [4, 0], dialect: vitest3Title },
    ],
  },
  { ...TITLE, library: "Jest", from: ["@jest/globals"], dialect: jestTitle },
  {
    library: "Jest",
    from: ["jest-each"],
    dialect: jestTitle,
    objects: "()",
    steps: ".*",
    functions: `${TESTS} .only .skip .concurrent`,
    argumentsIn: "table",
  },
  { ...TITLE, library: "Bun", from: ["bun:test"], dialect: bunTitle },
  { ...TITLE, library: "the test runner", from: ["global"], dialect: eachTitle, words: ["each", ".for"] },
];
