import { chmodSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { Linter } from "eslint";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import printf from "../../src/index.js";
import { MAX_FILE_BYTES } from "../../src/project/limits.js";
import { cases, JAVASCRIPT } from "../support/cases.js";
import { inFolder, lint } from "../support/lint.js";

const PINO = 'import pino from "pino";\nexport const sink = pino();';
/** Only pino drops the error, so a report shows that the logger was traced. */
const use = (specifier: string) => `import { sink } from "${specifier}";\nsink.error("failed", new Error());`;
const rulesOf = (messages: Linter.LintMessage[]) => messages.map(({ ruleId }) => ruleId);
const FOUND = ["printf/argument-count"];

describe("finds the file", () => {
  it.for<[string, string, Record<string, string>]>([
    ["by a relative path", "./lib/sink.js", { "lib/sink.js": PINO }],
    ["with no extension", "./lib/sink", { "lib/sink.tsx": PINO }],
    ["as a folder's index", "./lib", { "lib/index.mjs": PINO }],
    ["in TypeScript, by its compiled name", "./sink.mjs", { "sink.mts": PINO }],
    ["by package imports", "#sink", { "package.json": '{ "imports": { "#sink": "./a.js" } }', "a.js": PINO }],
    [
      "by tsconfig paths, through extends and comments",
      "~/sink",
      {
        "tsconfig.json": '{ /* ours */ "extends": "./base.json", "compilerOptions": { "allowJs": true } }',
        "base.json": '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
        "src/sink.ts": PINO,
      },
    ],
    [
      "by jsconfig's baseUrl",
      "sink",
      { "jsconfig.json": '{ "compilerOptions": { "baseUrl": "src" } }', "src/sink.js": PINO },
    ],
    ["by a Deno import map", "@/sink.ts", { "deno.jsonc": '{ "imports": { "@/": "./src/" } }', "src/sink.ts": PINO }],
    [
      "whose library a Deno import map renames",
      "./sink.ts",
      { "deno.json": '{ "imports": { "logs": "npm:pino@10" } }', "sink.ts": PINO.replace('"pino"', '"logs"') },
    ],
    ["with a BOM and CRLF", "./sink.js", { "sink.js": `\uFEFF// é😀\r\n${PINO.replace("\n", "\r\n")}` }],
  ])("%s", ([, specifier, files]) => {
    expect(rulesOf(lint(use(specifier), { files }))).toEqual(FOUND);
    expect(lint(use(specifier), { files, settings: { followImports: false } })).toEqual([]);
  });

  it("in a linked package of the workspace, but not in an installed one", async () => {
    const manifest = '{ "name": "kit", "exports": "./sink.js" }';
    const files = {
      "package.json": "{}",
      "packages/kit/package.json": manifest,
      "packages/kit/sink.js": PINO,
      "node_modules/copy/package.json": manifest,
      "node_modules/copy/sink.js": PINO,
    };
    await inFolder(files, (folder) => {
      symlinkSync(join(folder, "packages/kit"), join(folder, "node_modules/kit"), "dir");
      expect(lintOnDisk(folder, use("kit"))).toEqual(FOUND);
      expect(lintOnDisk(folder, use("copy"))).toEqual([]);
    });
  });

  it.for<[string, string, object, Record<string, string>]>([
    ["is not built yet", "kit", { main: "dist/index.js" }, { "src/index.ts": PINO }],
    ["has a stale build", "kit", { main: "dist/index.js" }, { "src/index.ts": PINO, "dist/index.js": "export {};" }],
    ["has only a build", "kit", { main: "dist/index.js" }, { "dist/index.js": PINO }],
    ["is bundled", "kit", { exports: { import: "./dist/index.mjs" } }, { "src/index.ts": PINO }],
    ["is built twice", "kit/sink", { exports: { "./*": "./dist/esm/*.js" } }, { "src/sink.ts": PINO }],
    [
      "names its folders in tsconfig.json",
      "kit",
      { main: "lib/main.js" },
      { "tsconfig.json": '{ "compilerOptions": { "outDir": "lib", "rootDir": "code" } }', "code/main.ts": PINO },
    ],
  ])("of a workspace package that %s", async ([, specifier, manifest, sources]) => {
    const own = Object.entries({ ...sources, "package.json": JSON.stringify({ name: "kit", ...manifest }) });
    const files = Object.fromEntries(own.map(([name, text]) => [`packages/kit/${name}`, text]));
    await inFolder({ ...files, "package.json": "{}", "node_modules/.keep": "" }, (folder) => {
      symlinkSync(join(folder, "packages/kit"), join(folder, "node_modules/kit"), "dir");
      expect(lintOnDisk(folder, use(specifier))).toEqual(FOUND);
    });
  });
});

function lintOnDisk(cwd: string, code: string) {
  return rulesOf(new Linter({ cwd }).verify(code, [printf.configs.recommended], join(cwd, "main.js")));
}

const MODULES = {
  "sink.ts": `import pino from "pino";
    export const sink = pino();
    export function open(area: string) { return sink.child({ area }); }
    export const ROW = "%s: %s";
    export default sink;`,
  "other.ts": 'export * from "./index"; export const unrelated = 1;',
  "index.ts":
    'export * from "./other"; export * from "./sink"; export { default as root } from "./sink"; export * as all from "./sink";',
};
const USES = `
import { sink, open, ROW, root, all } from "./index";
import main from "./sink";
sink.error("failed", 1); // argument-count
open("a").error("failed", 1); // argument-count
root.error("failed", 1); // argument-count
all.sink.error("failed", 1); // argument-count
main.error("failed", 1); // argument-count
main.info(ROW, 1); // argument-count
main.info(ROW, 1, 2);
import("./sink").then(({ sink: late }) => late.error("failed", 1)); // argument-count
`;
cases("ES modules, through barrels in a cycle", USES, { files: MODULES, modes: JAVASCRIPT });

describe.for<[string, (code: string) => string]>([
  [
    "tsc",
    (code) =>
      ts.transpile(code, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2020, esModuleInterop: true }),
  ],
  ["esbuild", (code) => transformSync(code, { loader: "ts", format: "cjs", platform: "node" }).code],
])("CommonJS as %s emits it", ([, compile]) => {
  const files = Object.fromEntries(
    Object.entries(MODULES).map(([name, code]) => [name.replace(".ts", ".js"), compile(code)]),
  );
  cases("imported", USES, { files, modes: ["js"] });
  it("on both sides", () => {
    expect(lint(compile(USES), { files })).toHaveLength(USES.match(/\/\/ argument/g)!.length);
  });
});

cases(
  "CommonJS as Babel emits it",
  `const { sink } = require("./barrel"); sink.error("failed", 1); // argument-count
const lib = _interopRequireDefault(require("./sink")); lib.default.error("failed", 1); // argument-count`,
  {
    modes: ["js"],
    files: {
      "sink.js": `Object.defineProperty(exports, "__esModule", { value: true });
        exports.sink = exports.default = void 0;
        var _pino = _interopRequireDefault(require("pino"));
        const sink = exports.sink = (0, _pino.default)();
        var _default = exports.default = sink;`,
      "barrel.js": `var _sink = require("./sink");
        Object.keys(_sink).forEach(function (key) {
          if (key === "default") return;
          Object.defineProperty(exports, key, { enumerable: true, get: function () { return _sink[key]; } });
        });`,
    },
  },
);

cases(
  "CommonJS as people write it",
  `
import whole from "./whole.js";
whole.error("failed", 1); // argument-count
require("./whole").error("failed", 1); // argument-count
require("./whole").audit.error("failed", 1); // argument-count
require("./factory")("a").error("failed", 1); // argument-count
require("./factory").root.error("failed", 1); // argument-count
require("./assigned").sink.error("failed", 1); // argument-count
require("./cached").byObject("a").error("failed", 1); // argument-count
require("./cached").byMap("a").error("failed", 1); // argument-count
require("./cached").once().error("failed", 1); // argument-count
require("./cached").current.error("failed", 1); // argument-count
require("./either").error("failed", 1); // argument-count
require("./mixed").error("failed", 1);
require("./replaced").sink.error("failed", 1);
require("./patched").error("failed", 1);
require("./wrapped").error("failed", 1);
`,
  {
    modes: ["js"],
    files: {
      "whole.js": 'const sink = (module.exports = require("pino")()); module.exports.audit = sink.child({});',
      "factory.js":
        'exports = module.exports = (name) => exports.root.child({ name }); exports.root = require("pino")();',
      "assigned.js": 'Object.assign(module.exports, { sink: require("./whole") });',
      "cached.js": `const pino = require("pino"), table = Object.create(null), map = new Map();
        let only;
        module.exports = {
          byObject: (name) => (table[name] ??= pino({ name })),
          byMap(name) { if (!map.has(name)) map.set(name, pino({ name })); return map.get(name); },
          once() { if (only) return only; only = pino(); return only; },
          get current() { return only; },
        };`,
      "either.js": 'const pino = require("pino"); module.exports = process.env.CI ? pino() : pino({ level: "debug" });',
      "mixed.js": 'if (process.env.CI) module.exports = require("pino")(); else module.exports = console;',
      "replaced.js": 'exports.sink = require("pino")(); exports.use = (other) => { exports.sink = other; };',
      "patched.js":
        'const sink = require("./whole"); sink.error = (...all) => console.error(all); module.exports = sink;',
      "wrapped.js": `const sink = require("pino")();
        for (const level of ["error"]) sink[level] = withFieldsLast(sink[level]);
        module.exports = sink;`,
    },
  },
);

cases(
  "types from other files",
  `
import type { Sink, Services, Wider, Made, Size } from "./types.js";
import type * as types from "./types.js";
export function run(a: Sink, b: Services, c: Wider["sink"], d: Made, e: types.Sink, f: import("./types.js").Sink, size: Size) {
  a.error("failed", 1 as never); // argument-count
  b.sink.error("failed", 1 as never); // argument-count
  c.error("failed", 1 as never); // argument-count
  d.error("failed", 1 as never); // argument-count
  e.error("failed", 1 as never); // argument-count
  f.error("failed", 1 as never); // argument-count
  a.info("%d", size); // argument-types
}`,
  {
    files: {
      "types.ts": `import pino, { type Logger } from "pino";
        export type Sink = Logger;
        export interface Services { sink: Sink }
        export interface Wider extends Services { name: string }
        export interface Size { width: number }
        const make = () => pino();
        export type Made = ReturnType<typeof make>;`,
    },
  },
);

cases(
  "what keeps a rule quiet in another file",
  `
import { hooked } from "./hooked.js";
import { swapped } from "./swapped.js";
import { warn } from "./bound.js";
hooked.error("failed", 1);
swapped.error("failed", 1);
warn(1);
`,
  {
    modes: ["js"],
    files: {
      "hooked.js": 'import pino from "pino"; import options from "./options.js"; export const hooked = pino(options);',
      "options.js": "export default { hooks: { logMethod(args, write) { write.apply(this, args.reverse()); } } };",
      "swapped.js":
        'import pino from "pino"; export let swapped = pino(); export const use = (other) => { swapped = other; };',
      "bound.js": 'export const warn = console.warn.bind(console, "%s and %s");',
    },
  },
);

describe("cannot tell, and says nothing", () => {
  it.for<[string, Record<string, string>]>([
    ["missing", {}],
    ["half-typed", { "sink.js": `${PINO}\nsink.info(` }],
    ["binary", { "sink.js": `${PINO}\0\x01\xff` }],
    ["a folder", { "sink.js/notes.txt": "" }],
    ["huge", { "sink.js": PINO + " ".repeat(MAX_FILE_BYTES) }],
    ["nested too deep for the parser", { "sink.js": `${PINO}\nx = ${"[".repeat(100_000)}${"]".repeat(100_000)}` }],
    [
      "re-exported in a circle",
      { "sink.js": 'import "pino"; export { sink } from "./back.js";', "back.js": 'export { sink } from "./sink.js";' },
    ],
    [
      "starred in a circle",
      {
        "sink.js": 'export * from "./back.js"; export * from "./sink.js";',
        "back.js": 'import "pino"; export * from "./sink.js";',
      },
    ],
    [
      "copied in a circle",
      {
        "sink.js": 'require("pino"); module.exports = { ...require("./back") };',
        "back.js": 'Object.assign(exports, require("./sink"));',
      },
    ],
    [
      "at the end of 500 imports",
      Object.fromEntries([
        ["sink.js", 'export * from "./0.js";'],
        ...Array.from({ length: 500 }, (_, at) => [`${at}.js`, `export { sink } from "./${at + 1}.js";`]),
        ["500.js", PINO],
      ]),
    ],
  ])("when the file is %s", ([, files]) => {
    expect(lint(use("./sink.js"), { files })).toEqual([]);
  });

  it.skipIf(process.getuid?.() === 0)("when the file is unreadable", async () => {
    await inFolder({ "sink.js": PINO }, (folder) => {
      chmodSync(join(folder, "sink.js"), 0);
      expect(lintOnDisk(folder, use("./sink.js"))).toEqual([]);
    });
  });
});

it("is not stopped by a broken tsconfig.json or package.json", () => {
  const files = {
    "sink.js": PINO,
    "tsconfig.json": '{ "extends": "gone", ',
    "deno.json": "[",
    "lib/package.json": "{",
  };
  expect(rulesOf(lint(use("./sink.js"), { files }))).toEqual(FOUND);
});

it("sees another file change between two lints, and takes the linted file from the buffer", async () => {
  await inFolder({ "main.js": "export const ROW = 'saved';" }, (folder) => {
    const write = (text: string) => writeFileSync(join(folder, "sink.js"), text);
    expect(lintOnDisk(folder, use("./sink.js"))).toEqual([]);
    write(PINO);
    expect(lintOnDisk(folder, use("./sink.js"))).toEqual(FOUND);
    write("export const sink = console;");
    expect(lintOnDisk(folder, use("./sink.js"))).toEqual([]);
    write('export { ROW as AGAIN } from "./main.js";');
    const code = 'import { AGAIN } from "./sink.js"; export const ROW = "%s %s"; console.log(AGAIN, 1);';
    expect(lintOnDisk(folder, code)).toEqual(FOUND);
  });
});

it("follows from disk what the checker's program lacks", async () => {
  const files = { "sink.js": PINO };
  expect(rulesOf(lint(use("./sink.js"), { files, mode: "typed-js", programLacks: ["sink.js"] }))).toEqual(FOUND);
});

cases(
  "a file that imports itself",
  `import pino from "pino";
import { own, absent } from "./main.js";
export * from "./main.js";
export const own2 = require("./main.js").own2;
const made = pino();
export { made as own };
own.error("failed", 1); // argument-count
absent.error("failed", 1);
own2.error("failed", 1);`,
  { files: { "main.js": "" }, modes: ["js", "typed", "typed-js"] },
);

cases(
  "the default export that TypeScript makes up for CommonJS",
  `import("./limit.cjs").then((limit) => limit.default("%s", 1));
import("ms").then((limit) => limit.default("%s", 1));
console.log("%s %s", 1); // argument-count`,
  { files: { "limit.cjs": "module.exports = make();" }, modes: ["typed", "typed-js"] },
);

cases(
  "a library's namespace, which its types import from a file of its own",
  `import * as winston from "winston";
const log = winston.createLogger({ transports: [new winston.transports.Console()] });
log.info("hello %s", "Ada"); // no-ignored-format`,
  { modes: ["js", "untyped", "typed", "typed-js"] },
);

cases(
  "a callee whose JSDoc type has parameters with no names",
  `/** @param {function(string, number)} done */
export function run(done) {
  done("%s", 1);
  console.log("%s %s", 1); // argument-count
}`,
  { modes: ["typed-js"] },
);
