import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import { expect, it } from "vitest";
import { MAX_PROJECT_FILES } from "../../src/project/limits.js";
import printf from "../../src/index.js";
import { inFolder } from "../support/lint.js";

const CALLER = 'const debug = require("debug")("app");\ndebug("got %h", bytes);';
const PACKAGE = { "package.json": "{}", "app/package.json": "{}", "app/main.js": CALLER };
const REGISTERS = 'require("debug").formatters.h = String;';

async function reportsIn(folder: string) {
  const overrideConfig = printf.configs.recommended;
  const eslint = new ESLint({ cwd: join(folder, "app"), overrideConfigFile: true, overrideConfig });
  const [{ messages }] = await eslint.lintFiles("main.js");
  return messages.map(({ ruleId }) => ruleId);
}

it("reports an unknown letter without types, where no script of the project adds formatters", async () => {
  const files = {
    ...PACKAGE,
    "node_modules/other/index.js": REGISTERS,
    "notes.md": REGISTERS,
    "dist/bundle.js": "debug.formatters.j = JSON.stringify; has.call(qs.formatters, name);",
  };
  expect(await inFolder(files, reportsIn)).toEqual(["printf/valid-format"]);
});

it.for([
  ["app/setup.js", REGISTERS],
  ["app/upper.js", "createDebug.formatters.J = String;"],
  ["logging/src/index.ts", 'import debug from "debug";\nObject.assign(debug.formatters, { h: String });'],
  ["app/App.vue", "<script>const table = createDebug.formatters;\ntable.h = String;</script>"],
  ["app/setup.cjs", 'Object.assign(require("debug").formatters, { h: String });'],
  ["app/setup.mjs", 'import { formatters } from "debug";\nformatters["h"] ??= String;'],
])("is silent when %s of the workspace adds one", async ([name, text]) => {
  expect(await inFolder({ ...PACKAGE, [name]: text }, reportsIn)).toEqual([]);
});

it("is silent outside a package, and in one that is too large to search", async () => {
  expect(await inFolder({ "app/main.js": CALLER }, reportsIn)).toEqual([]);
  const many = Object.fromEntries(Array.from({ length: MAX_PROJECT_FILES }, (_, index) => [`${index}.js`, ""]));
  expect(await inFolder({ ...PACKAGE, ...many }, reportsIn)).toEqual([]);
});

it("sees a formatter that is added between two lints", async () => {
  await inFolder(PACKAGE, async (folder) => {
    expect(await reportsIn(folder)).toEqual(["printf/valid-format"]);
    writeFileSync(join(folder, "setup.js"), REGISTERS);
    expect(await reportsIn(folder)).toEqual([]);
  });
});
