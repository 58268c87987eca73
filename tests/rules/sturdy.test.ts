import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lint, type Mode } from "../support/lint.js";

const IMPORTS =
  'import { sprintf } from "sprintf-js"; import koffi from "koffi"; const puts = koffi.load("c").func("int puts(str)");\n';
const lines = (count: number, line: (index: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, index) => line(index)).join(separator);
const rulesOf = (code: string, mode: Mode) =>
  lint(IMPORTS + code, { mode }).map(({ ruleId }) => ruleId!.replace("printf/", ""));

describe.for<Mode>(["js", "typed"])("%s", (mode) => {
  it.for([
    [
      "cyclic constants",
      "var a = b + '%s', b = a + '%s', o = { p: o.p }; sprintf(o.p, 1); puts(Buffer.from(a + '\\0'));",
      [],
    ],
    [
      "cyclic wrappers",
      "const f = (...a) => g(...a), g = (...a) => f(...a); f('%s %s', 1); class A extends A {} new A('%s', 1);",
      [],
    ],
    [
      "cyclic bytes",
      "var a = Buffer.concat([b]), b = Buffer.from(a); const h = (s) => h(s); puts(a); puts(h('a'));",
      [],
    ],
    [
      "constants that double 40 times",
      `const c0 = "%s";\n${lines(40, (n) => `const c${n + 1} = c${n} + c${n};`)}\nsprintf(c40, 1);`,
      [],
    ],
    [
      "conditionals that double 40 times",
      `const c0 = "%s";\n${lines(40, (n) => `const c${n + 1} = Math.random() ? c${n} : c${n};`)}\nsprintf(c40, 1); sprintf("%d", c40);`,
      ["argument-types"],
    ],
    [
      "arrays that double 40 times",
      `const c0 = [1];\n${lines(40, (n) => `const c${n + 1} = [...c${n}, ...c${n}];`)}\nsprintf("%s", ...c40);`,
      [],
    ],
    [
      "helpers that double 40 times",
      `const h0 = (s) => s;\n${lines(40, (n) => `const h${n + 1} = (s) => h${n}(s) + h${n}(s);`)}\nsprintf(h40("%s"), 1);`,
      [],
    ],
    ["many faults in one format", `sprintf("${"%q".repeat(5000)}", 1);`, Array(20).fill("valid-format")],
    ["a huge position", 'sprintf("%999999999$s", 1);', ["argument-count"]],
    ["a huge repeat", 'sprintf("%s".repeat(2 ** 30), 1); puts(Buffer.alloc(1 << 30));', []],
    [
      "1,000 wrappers",
      `const w0 = sprintf;\n${lines(1000, (n) => `const w${n + 1} = (f, ...a) => w${n}("." + f, ...a);`)}\nw1000("%s %s", 1);`,
      ["argument-count"],
    ],
  ] as const)("ends on %s", ([, code, expected]) => {
    expect(rulesOf(code, mode)).toEqual(expected);
  });
});

it("reads a concatenation of 10,000 terms", () => {
  // Grouped, since ESLint itself overflows its stack on a chain this deep.
  const terms = lines(100, () => `(${lines(100, () => '"%s"', " + ")})`, " + ");
  expect(rulesOf(`sprintf(${terms}, 1);`, "js")).toEqual(["argument-count"]);
});

it.for<Mode>(["untyped", "typed"])("reads unions of 1,000 members (%s)", (mode) => {
  const union = lines(1000, (n) => `"word${n}"`, " | ");
  expect(rulesOf(`declare const u: ${union}; sprintf("%d", u); sprintf(u, 1);`, mode)).toEqual(["argument-types"]);
});

it("does not throw on calls that are half written", () => {
  const callee = fc.constantFrom(
    "sprintf",
    "sprintf.call",
    "sprintf.apply",
    "sprintf.bind",
    "puts",
    "console.log",
    "new Error",
    "Reflect.apply",
    "koffi.load().func",
    "Deno.dlopen().symbols.puts",
    "Module.ccall",
    "Module.cwrap",
    "Module.stringToUTF8",
    "Module._free",
    "it.each",
    "Buffer.from",
    "Buffer.concat",
    "Buffer.alloc",
    "wp.i18n._n",
    "wp.i18n.sprintf",
    "a.subarray",
    "a.join",
    "missing",
  );
  const atom = fc.constantFrom(
    '"%s"',
    '"%"',
    '"%(a.b)s"',
    '"a\\0b"',
    '"int printf(str, ...)"',
    "`%${a}`",
    "a",
    "a.length",
    "...a",
    "[]",
    "[,]",
    '["string"]',
    "{}",
    "{ ...a }",
    "1",
    "null",
    "() => a",
    "this",
  );
  const { call } = fc.letrec<{ call: string }>((tie) => ({
    call: fc
      .tuple(
        callee,
        fc.array(fc.array(fc.oneof({ maxDepth: 2 }, atom, tie("call")), { maxLength: 4 }), {
          minLength: 1,
          maxLength: 2,
        }),
      )
      .map(([name, lists]) => name + lists.map((list) => `(${list.join(", ")})`).join("")),
  }));
  const code = `${IMPORTS}export function run(a) {\n${fc.sample(call, { seed: 1, numRuns: 1500 }).join(";\n")}\n}`;
  for (const mode of ["js", "typed"] as const) expect(lint(code, { mode, strict: true }).length).toBeGreaterThan(0);
});
