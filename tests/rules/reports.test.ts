import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, expect, it } from "vitest";
import argumentCount from "../../src/rules/argument-count.js";
import noUnterminated from "../../src/rules/no-unterminated-c-string.js";
import validFormat from "../../src/rules/valid-format.js";
import { applyFix, lint } from "../support/lint.js";

Object.assign(RuleTester, { afterAll, describe, it });
const tester = new RuleTester();

const HEAD = `import { format } from "node:util"; import { sprintf, vsprintf } from "sprintf-js"; import pino from "pino"; import VError from "verror";
import { __, sprintf as wp } from "@wordpress/i18n"; import koffi from "koffi"; declare const name: string, n: number, user: { id: 1 }, error: Error;
const log = pino(), c = koffi.load("c"), puts = c.func("int puts(str)"), printf = c.func("int printf(str, ...)"), put = c.func("void put(void *, int)");
`;

const fixes = (code: string, output: string | null, messageId: string) => ({
  code: HEAD + code,
  output: output && HEAD + output,
  errors: [{ messageId }],
});

tester.run("valid-format fixes a call that always throws", validFormat as never, {
  valid: [`${HEAD}sprintf("100%%")`],
  invalid: [
    fixes(`sprintf("100%")`, `sprintf("100%%")`, "invalid"),
    fixes(`sprintf('50% of \\'%s\\'', name)`, `sprintf('50%% of \\'%s\\'', name)`, "invalid"),
    fixes(`sprintf("%5ld", n)`, `sprintf("%5d", n)`, "invalid"),
    fixes(`const shared = "100%"; sprintf(shared)`, null, "invalid"),
  ] as never,
});

tester.run("no-unterminated-c-string fixes bytes made in the call", noUnterminated as never, {
  valid: [`${HEAD}puts(Buffer.from("a\\0"))`],
  invalid: [
    fixes(`puts(Buffer.from("a\\\\"))`, `puts(Buffer.from("a\\\\\\0"))`, "unterminated"),
    fixes("puts(Buffer.from(`${name}` /* kept */))", "puts(Buffer.from(`${name}\\0` /* kept */))", "unterminated"),
    fixes(`puts(Buffer.from(n ? name : 'a'))`, `puts(Buffer.from((n ? name : 'a') + '\\0'))`, "unterminated"),
    fixes(`puts(new Uint8Array([1, 2,]))`, `puts(new Uint8Array([1, 2, 0,]))`, "unterminated"),
  ] as never,
});

tester.run("argument-count takes its option", argumentCount as never, {
  valid: [`${HEAD}format("%s", 1, 2)`],
  invalid: [
    {
      code: `${HEAD}format("%s", 1, 2)`,
      options: [{ strict: true }],
      errors: [
        { messageId: "surplus", suggestions: [{ messageId: "addConversion", output: `${HEAD}format("%s %d", 1, 2)` }] },
      ],
    },
  ] as never,
});

function onlyReport(code: string, strict = false) {
  const [report, ...others] = lint(HEAD + code, { mode: "untyped", strict });
  expect(others).toEqual([]);
  return report;
}

it.for([
  [`sprintf("that's a %s %s, aged %u!", "cute", "dog")`, "(needs `%s%s%u`, has `%s%s`)."],
  [`sprintf("%s", name, n)`, "drops `n`: the format has no placeholder for it (needs `%s`, has `%s%d`)."],
  [`format("%s %d", name, user)`, 'prints "NaN" (needs `%s%d`, has `%s%o`).'],
  [`format("%.2f", n)`, '"%.2f", which has the unknown precision ".2", and prints it as it stands.'],
  [`puts("é\\0b")`, 'puts sees only "é": the NUL at byte 2 ends the string early.'],
  [`puts(name + "\\0b")`, "the NUL at byte 0 or later"],
])("says what happens to %s", ([code, message]) => {
  expect(onlyReport(code).message).toContain(message);
});

it.for([
  [`format("%u", n)`, [`format("%d", n)`]],
  [`format("%.2f s", n / 2)`, [`format("%s s", (n / 2).toFixed(2))`]],
  [`log.info("50% of %s", name)`, [`log.info("50%% of %s", name)`]],
  [`wp("100% done")`, [`wp("100%% done")`]],
  [`sprintf('say "a"\\n', name)`, [`sprintf('say "a" %s\\n', name)`]],
  [`sprintf("%1$s", name, n)`, [`sprintf("%1$s %2$d", name, n)`]],
  [`sprintf("%(di)s", { idx: 1, die: 2 })`, [`sprintf("%(die)s", { idx: 1, die: 2 })`]],
  [`sprintf("%5s", user)`, [`sprintf("%5j", user)`]],
  [`format("%d", () => n)`, [`format("%d", (() => n)())`]],
  [`log.error("failed", error)`, [`log.error(error, "failed")`, `log.error("failed %s", error)`]],
  [
    `log.error({ n }, "failed", error)`,
    [`log.error({ err: error, n }, "failed")`, `log.error({ n }, "failed %s", error)`],
  ],
  ['new Error("`${a}` \\\\ %s 5%%", name as never)', ["new Error(`\\`\\${a}\\` \\\\ ${name} 5%`)"]],
  [`new VError(error, "no " + name)`, [`new VError(error, "%s", "no " + name)`]],
  [`new VError("5%% of " + name)`, [`new VError("5%% of %s", name)`]],
  [`vsprintf(name)`, [`vsprintf("%s", [name])`]],
  [`printf(name)`, [`printf("%s", "str", name)`]],
  [`printf("%5d", "int64", n)`, [`printf("%5lld", "int64", n)`]],
  [`(f: string, ...a: unknown[]) => format(f, a)`, [`(f: string, ...a: unknown[]) => format(f, ...a)`]],
  [`const b = Buffer.from(name); puts(b)`, [`const b = Buffer.from(name); puts(Buffer.concat([b, Buffer.alloc(1)]))`]],
  [`const b = Buffer.from(name); put(b, name.length)`, [`const b = Buffer.from(name); put(b, b.length)`]],
  [
    `(s: string) => { if (!s.includes("\\0")) throw error; puts(Buffer.from(s)); }`,
    [`(s: string) => { if (s.length === 0 || s.indexOf("\\0") !== s.length - 1) throw error; puts(Buffer.from(s)); }`],
  ],
] as const)("suggests how to repair %s", ([code, expected]) => {
  const { fix, suggestions = [] } = onlyReport(code);
  expect(fix).toBeUndefined();
  expect(suggestions.map((suggestion) => applyFix(HEAD + code, suggestion.fix).slice(HEAD.length))).toEqual(expected);
});

it("numbers the conversions of a translatable text", () => {
  const code = `wp(__("%s has %5d, or 9%%"), name, n)`;
  const { fix, suggestions } = onlyReport(code, true);
  expect(fix, "the text is a key in the catalog").toBeUndefined();
  expect(applyFix(HEAD + code, suggestions![0].fix)).toBe(`${HEAD}wp(__("%1$s has %2$5d, or 9%%"), name, n)`);
});
