// Sources with faults, the configs that lint them, and the reports that they must get from every tool.

export const UNTYPED_CONFIG = `import printf from "eslint-plugin-printf";
export default [printf.configs.recommended];
`;

export const TYPED_CONFIG = `import printf from "eslint-plugin-printf";
import tseslint from "typescript-eslint";
export default [
  printf.configs.recommended,
  printf.configs.po,
  {
    files: ["**/*.ts"],
    languageOptions: {
      parser: tseslint.parser,
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
  },
];
`;

export const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "nodenext",
  types: ["node"],
  skipLibCheck: true,
};

export const TSCONFIG = JSON.stringify({ compilerOptions: COMPILER_OPTIONS, include: ["src"] });

/** One fault for each of the ten rules. The libraries need not be installed: a callee is known by its import. */
export const JAVASCRIPT = {
  "src/formats.js": `import { format } from "node:util";
import { _n } from "@wordpress/i18n";
import { sprintf } from "sprintf-js";
import VError from "verror";
const warn = (template, ...values) => console.warn(template, ...values);
export function report(name, count) {
  sprintf("%ld files", count);
  warn("größe 📦 %s of %d", name);
  format("%j", 5n);
  _n("%s file", "%d files", count);
  console.log("%s is 100% done", name);
  if (!count) throw new VError("no " + name);
  throw new Error("bad %s", name);
}
`,
  "src/native.js": `import koffi from "koffi";
const libc = koffi.load("libc.so.6");
const puts = libc.func("int puts(const char *text)");
const write = libc.func("long write(int fd, const void *bytes, size_t length)");
const strdup = libc.func("void *strdup(const char *text)");
const free = libc.func("void free(void *pointer)");
export function greet(user) {
  const name = \`dear \${user}\`;
  puts(Buffer.from(name));
  puts("hello\\0world");
  write(1, Buffer.from(name), name.length);
  const copy = strdup(name);
  free(copy);
  puts(copy);
}
export function leak(name) {
  const copy = strdup(name);
  puts(copy);
}
export function tidy(name) {
  const copy = strdup(name);
  try {
    puts(copy);
  } finally {
    free(copy);
  }
}
`,
};

export const JAVASCRIPT_REPORTS = [
  "formats.js:7 valid-format %ld",
  "formats.js:8 argument-count %d",
  "formats.js:9 argument-types 5n",
  "formats.js:10 consistent-translations %d",
  "formats.js:12 no-dynamic-format name",
  "formats.js:13 no-ignored-format %s",
  "native.js:9 no-unterminated-c-string Buffer.from(name)",
  "native.js:10 no-interior-nul \\0",
  "native.js:11 c-string-length name.length",
  "native.js:14 c-string-ownership copy",
  "native.js:17 c-string-ownership strdup(name)",
];

export const WRAPPER = `import { format } from "node:util";
export function warn(template: string, ...values: unknown[]): void {
  process.stderr.write(format("warning: " + template, ...values));
}
`;

export const NO_LONGER_A_WRAPPER = `export function warn(text: string, ...values: unknown[]): void {
  process.stderr.write(JSON.stringify([text, values]));
}
`;

/** The wrappers are in other files, and the types are inferred. */
export const TYPESCRIPT = {
  "tsconfig.json": TSCONFIG,
  "src/log.ts": WRAPPER,
  "src/logger.ts": `import { warn } from "./log.js";
export { warn as complain };
export class Logger {
  info(template: string, ...values: unknown[]): void {
    warn(template, ...values);
  }
}
export const totals = () => ({ sum: 5n, count: 1 });
`,
  "src/orders.ts": `import { complain, Logger, totals } from "./logger.js";
export function ship(log: Logger, id: string): void {
  complain("order %s of %s is late", id);
  log.info("sum %j", totals().sum);
  log.info("order %s has %d items", id, totals().count);
}
`,
};

export const TYPESCRIPT_REPORTS = ["orders.ts:3 argument-count %s", "orders.ts:4 argument-types totals().sum"];

export const PINO_LOGGER = 'import pino from "pino";\nexport const log = pino();\n';

/** A fault only in pino, which another file alone names. */
export const IMPORTED_LOGGER = {
  "src/lib/log.js": PINO_LOGGER,
  "src/pay.js": 'import { log } from "./lib/log.js";\nexport const fail = (error) => log.error("no payment", error);\n',
};

export const IMPORTED_LOGGER_REPORTS = ["pay.js:2 argument-count error"];

export const CATALOG = {
  "src/de.po": `msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

#, c-format
msgid "%s has %d files"
msgstr "%s hat %u Dateien"
`,
};

export const CATALOG_REPORTS = ["de.po:6 consistent-translations %u"];

export const JSON_CATALOGS = {
  "src/locales/en.json": '{ "inbox": "%s has %d letters" }\n',
  "src/locales/fr.json": '{ "inbox": "%s a %d lettres de %s" }\n',
};

export const JSON_CATALOG_REPORTS = ["locales/fr.json:1 consistent-translations %s"];
