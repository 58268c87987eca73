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
  expect(others.filter(({ ruleId }) => ruleId !== "printf/valid-format" || ruleId !== report.ruleId)).toEqual([]);
  return report;
}

it.for([
  [`sprintf("that's a %s %s, aged %u!", "cute", "dog")`, "(needs `%s%s%u`, has `%s%s`)."],
  [`sprintf("%s", name, n)`, "drops `n`: the format has no placeholder for it (needs `%s`, has `%s%d`)."],
  [`format("%s %d", name, user)`, 'prints "NaN" (needs `%s%d`, has `%s%o`).'],
  [`format("%.2f", n)`, '"%.2f", which has the unknown precision ".2", and prints it as it stands.'],
  [`sprintf("%3$s", name)`, '"%3$s" reads argument 3 and there is only 1, so sprintf-js prints "undefined".'],
  [`sprintf("%(id), so far", user)`, 'sprintf-js throws on "%(id)", which lacks a letter such as "s".'],
  [`sprintf("%(a[0].c)s", { a: [{ b: 1 }] })`, 'finds no "c", so sprintf-js prints "undefined": "a[0]" has only "b".'],
  [
    `process.stderr.write("%d left", n)`,
    "`process.stderr.write` does not format: it takes `n` for an encoding, and throws.",
  ],
  [`process.stderr.write("%d left", 0)`, '"%d" stays as it is, and `0` is left out of the text.'],
  [`printf("%s %d", name, n)`, "throws: koffi takes each further argument as a C type and a value"],
  [
    `(job: any) => job.log.warn("%s took %s", name)`,
    '"%s" has no argument, so `job.log.warn` has no value to print in its place',
  ],
  [`puts("é\\0b")`, 'puts sees only "é": the NUL at byte 2 ends the string early.'],
  [`puts(name + "\\0b")`, "the NUL at byte 0 or later"],
])("says what happens to %s", ([code, message]) => {
  expect(onlyReport(code).message).toContain(message);
});

it.for([
  [`format("%u", n)`, [`format("%d", n)`]],
  [`format("%.2f s", n / 2)`, [`format("%s s", (n / 2).toFixed(2))`]],
  [`format("%*d|%-4s", n, n, name)`, [`format("%s|%s", String(n).padStart(n), name.padEnd(4))`]],
  [`format("%d", (async () => n)())`, [`format("%d", await (async () => n)())`]],
  [`format("%d", [n, n])`, [`format("%d", [n, n].length)`, `format("%j", [n, n])`]],
  [`() => format("%d", Promise.resolve(n))`, []],
  [`format("%d", class {})`, []],
  [`format("%d", ({ id }: typeof user) => id)`, []],
  [`format("%+d", n)`, []],
  [`log.info("zoomed", { level: n })`, [`log.info("zoomed %o", { level: n })`]],
  [`log.error("failed", (error))`, [`log.error("failed %s", (error))`]],
  [
    `process.on("uncaughtException", log.fatal.bind(log, "crashed"))`,
    [`process.on("uncaughtException", (err) => log.fatal({ err }, "crashed"))`],
  ],
  [`new Error("no %s", user as never)`, ["new Error(`no ${JSON.stringify(user)}`)"]],
  [`new Error("no %s", name, n)`, []],
  [`printf("%zu", n)`, [`printf("%zu", "size_t", n)`]],
  [`printf("%s %.1f", "str", name, n)`, [`printf("%s %.1f", "str", name, "double", n)`]],
  [`printf("%d", "int")`, []],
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

it.for(["untyped", "typed"] as const)("calls or awaits a value only where the result fits (%s)", (mode) => {
  const code = `${HEAD}declare const total: Promise<number>, owner: Promise<{ id: 1 }>;
declare const tally: (step?: number) => number, add: (step: number) => number, reset: () => void;
export const show = async () => [total, owner, tally, add, reset, format("%d %d %d %d %d", total, owner, tally, add, reset)];`;
  const offered = lint(code, { mode }).map(({ suggestions = [] }) => suggestions.map(({ messageId }) => messageId));
  expect(offered).toEqual([["addAwait"], [], ["callFunction"], [], []]);
});

it("numbers the conversions of a translatable text", () => {
  const code = `wp(__("%s has %5d, or 9%%"), name, n)`;
  const { fix, suggestions } = onlyReport(code, true);
  expect(fix, "the text is a key in the catalog").toBeUndefined();
  expect(applyFix(HEAD + code, suggestions![0].fix)).toBe(`${HEAD}wp(__("%1$s has %2$5d, or 9%%"), name, n)`);
});

it.for([
  [`format("%i", 1.5)`, '"%i" gets a fraction, so util.format drops the fraction.'],
  [`format("%d", n ? user : n)`, '"%d" may get an object, and then util.format prints "NaN".'],
])("tells what does happen from what may in %s", ([code, message]) => {
  expect(onlyReport(code, true).message).toBe(message);
});
