import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { expect, it } from "vitest";
import printf from "../src/index.js";
import { inFolder, ROOT } from "./support/lint.js";

const RULES = readdirSync(join(ROOT, "src/rules")).map((file) => `printf/${file.replace(/\.ts$/, "")}`);
const PRESET_RULES = RULES.filter((name) => name !== "printf/no-unchecked-format");

it("gives each rule a link to its page, and says whether it is recommended", () => {
  for (const [name, { meta }] of Object.entries(printf.rules)) {
    expect(readFileSync(new URL(meta!.docs!.url!), "utf8")).toContain(name);
    expect(meta!.docs!.recommended).toBe(PRESET_RULES.includes(`printf/${name}`));
  }
  expect(printf.configs["strict-legacy"].rules).toEqual(printf.configs.strict.rules);
  expect(printf.configs["recommended-legacy"].rules).toEqual(printf.configs.recommended.rules);
});

it("turns every rule but no-unchecked-format on in both configs, and sets no parser and no files", () => {
  for (const { rules, ...others } of [printf.configs.recommended, printf.configs.strict]) {
    expect(Object.keys(rules!).sort()).toEqual(PRESET_RULES);
    expect(Object.keys(others)).toEqual(["name", "plugins"]);
  }
  const withOption = Object.entries(printf.configs.strict.rules!).filter(([, entry]) => Array.isArray(entry));
  expect(withOption.map(([name]) => name.replace("printf/", "")).sort()).toEqual([
    "argument-count",
    "argument-types",
    "consistent-translations",
    "no-dynamic-format",
    "no-unterminated-c-string",
  ]);
});

it("imports run one way", () => {
  const LAYERS = [
    "rules",
    "reporting",
    "repairs",
    "c-string",
    "format-call",
    "ffi",
    "analysis",
    "project",
    "syntax",
    "catalog",
    "dialects",
    "format-parser",
  ];
  const layerOf = (path: string) => LAYERS.indexOf(path.split("/")[0]);
  const files = readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  const upward = files.flatMap((file) =>
    [...readFileSync(join(ROOT, "src", file), "utf8").matchAll(/from "(\.[^"]*\.js)"/g)]
      .map(([, path]) => posix.join(posix.dirname(file), path))
      .filter((target) => layerOf(target) < layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  expect(upward).toEqual([]);
});

it("asks the checker for no type in a file with no format and no FFI in sight", async () => {
  const files = {
    "tsconfig.json": "{}",
    "other.ts": "export const add = (...terms: unknown[]) => terms;",
    "main.ts": "",
  };
  const questions = (code: string) =>
    inFolder(files, (cwd) => {
      let count = 0;
      const parseForESLint = (...args: Parameters<typeof tseslint.parser.parseForESLint>) => {
        const result = tseslint.parser.parseForESLint(...args) as {
          services?: { program?: { getTypeChecker(): object } };
        };
        const { program } = result.services!;
        if (!program) return result;
        const checker = new Proxy(program.getTypeChecker(), {
          get: (target, key) => ((count += Number(/Type|Signature/.test(String(key)))), Reflect.get(target, key)),
        });
        return { ...result, services: { ...result.services, program: { ...program, getTypeChecker: () => checker } } };
      };
      const languageOptions = {
        parser: { parseForESLint },
        parserOptions: { project: true, tsconfigRootDir: cwd, disallowAutomaticSingleRunInference: true },
      };
      const messages = new Linter({ cwd }).verify(
        code,
        [{ files: ["*.ts"], languageOptions } as Linter.Config, printf.configs.recommended],
        join(cwd, "main.ts"),
      );
      expect(messages).toEqual([]);
      return count;
    });
  expect(await questions('import { add } from "./other.js"; add("a", add(1 % 2)); console.log("a", [].push(1));')).toBe(
    0,
  );
  expect(await questions('import { add } from "./other.js"; console.log("%d", add(1));')).toBeGreaterThan(0);
});

function start(...args: string[]) {
  return spawnSync("npm", ["start", "--silent", "--", ...args], { cwd: ROOT, encoding: "utf8" });
}

it("shows a fault of every rule in the example", () => {
  const { status, stdout } = start();
  expect(status).toBe(0);
  expect(RULES.filter((rule) => !stdout.includes(rule))).toEqual([]);
});

it("lints a folder that has no config, and fails if it has a fault", async () => {
  const files = {
    "a.cjs": 'console.log("%s %s", 1); // eslint-disable-line other/rule',
    "b.ts": 'console.log("%d", "many" as string);',
    "c.js": 'export const run = (ctx, ui, a) => { ctx.log.info("%s", a); ctx.log.warn("%s", a); ui.say("%s", a); };',
  };
  const { status, stdout } = await inFolder(files, start);
  expect([status, stdout.match(/printf\/[\w-]+$/gm), /1 problem/.test(stdout)]).toEqual([
    1,
    ["printf/argument-count"],
    true,
  ]);
  expect(stdout).toContain("2 checked in full, 2 by count only, 1 not at all");
  expect(stdout).toContain("ctx.log (2), ui.say (1)");
  expect(start("missing").stderr).toContain("is not a folder.");
});
