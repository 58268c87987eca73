import { describe, expect, test } from "vitest";
import { c } from "../../src/dialects/c/printf.js";
import type { Dialect } from "../../src/dialects/dialect.js";
import { scanf } from "../../src/dialects/c/scanf.js";
import { parse } from "../../src/format-parser/parse.js";

type Verdict = "fits" | "doubtful" | "wrong";

const reasons = (format: string, dialect: Dialect): string[] => parse(format, dialect).errors.map((e) => e.reason);

function verdict(dialect: Dialect, format: string, type: string): Verdict {
  const directive = parse(format, dialect).directives[0]!;
  const misfit = dialect.declaredTypes!.misfit(directive, format.includes("*") ? "star" : "value", type);
  return !misfit ? "fits" : misfit.certain ? "wrong" : "doubtful";
}

describe("c", () => {
  test.for(["%-+5.2f", "%#b %B", "%w32d %wf16u", "%2$s %1$*3$d", "%m %#m", "%'Id", "%05.2f"])("takes %s", (format) => {
    expect(reasons(format, c)).toEqual([]);
  });

  test.for([
    ["%00d", 'repeats the flag "0"'],
    ["%+ d", 'has the flag " ", which "+" overrides'],
    ["%-05d", 'has the flag "0", which "-" overrides'],
    ["%05.2d", 'has the flag "0", which a precision overrides'],
    ["%#s", 'has the flag "#", which "%s" does not take'],
    ["%.2c", 'has a precision, which "%c" does not take'],
    ["%hf", 'has the length "h", which "%f" does not take'],
    ["%1$m", "has a position, but takes no argument"],
    ["%n", "writes to memory through its argument, and hardened C libraries abort on it"],
  ] as const)("refuses %s", ([format, reason]) => {
    expect(reasons(format, c)).toEqual([reason]);
  });

  test.for<[string, string, Verdict]>([
    ["%d", "int64", "wrong"],
    ["%u", "int", "wrong"],
    ["%u", "short", "fits"],
    ["%hu", "int", "fits"],
    ["%zu", "u64", "fits"],
    ["%ld", "longlong", "fits"],
    ["%w64d", "i32", "wrong"],
    ["%wf16d", "long", "fits"],
    ["%f", "float", "wrong"],
    ["%f", "f64", "fits"],
    ["%s", "int", "wrong"],
    ["%s", "buffer", "fits"],
    ["%s", "str16", "wrong"],
    ["%s", "usize", "doubtful"],
    ["%ls", "str16", "doubtful"],
    ["%lx", "pointer", "doubtful"],
    ["%*s", "size_t", "wrong"],
    ["%s", "number", "fits"],
    ["%d", "pid_t", "fits"],
  ])("%s with %s: %s", ([format, type, expected]) => {
    expect(verdict(c, format, type)).toBe(expected);
  });

  test("knows JavaScript values that have no C type", () => {
    expect(c.conversions.s?.wrong).toHaveProperty("number");
    expect(c.conversions.f?.wrong).toHaveProperty("string");
    expect(c.conversions.d?.wrong).not.toHaveProperty("number");
  });
});

describe("scanf", () => {
  test.for([
    ["%d %*d %*s %lf", "%d%lf"],
    ["%9[^]%d] %9[]] %ms %m[a-z]", "%[%[%ms%m["],
    ["%2$d %*c %1$c%%", "%c%d"],
    ["%*ld%n", "%n"],
  ] as const)("reads %s as %s", ([format, skeleton]) => {
    expect(parse(format, scanf)).toMatchObject({ skeleton, errors: [] });
  });

  test.for(["%s", "%[a-z]", "%ls", "%0d", "%5n", "%*n", "%md", "%.2f", "%9[a", "%9[]", "%9[^]"])(
    "refuses %s",
    (format) => {
      expect(reasons(format, scanf)).toHaveLength(1);
    },
  );

  test.for<[string, string, Verdict]>([
    ["%d", "_Out_ int *", "fits"],
    ["%d", "buffer", "fits"],
    ["%d", "pid_t *", "fits"],
    ["%d", "int", "wrong"],
    ["%d", "short *", "wrong"],
    ["%d", "const int *", "wrong"],
    ["%f", "double *", "wrong"],
    ["%9s", "uint8_t *", "fits"],
    ["%ms", "char *", "wrong"],
    ["%ms", "char **", "fits"],
    ["%p", "uintptr_t *", "doubtful"],
  ])("%s with %s: %s", ([format, type, expected]) => {
    expect(verdict(scanf, format, type)).toBe(expected);
  });
});

test.for<[Dialect, Record<string, string | undefined>]>([
  [c, { int: "d", u8: "u", long: "ld", int64: "lld", size_t: "zu", f64: "f", str: "s", ptr: "p", float: undefined }],
  [scanf, { "short *": "hd", "ulong *": "lu", "float *": "f", "double *": "lf", "char **": "ms", str: undefined }],
])("repairs with a conversion that fits (%#)", ([dialect, repairs]) => {
  for (const [type, conversion] of Object.entries(repairs)) {
    expect(dialect.declaredTypes?.conversionFor(type), type).toBe(conversion);
    if (conversion) expect(verdict(dialect, `%${conversion}`, type), type).toBe("fits");
  }
});
