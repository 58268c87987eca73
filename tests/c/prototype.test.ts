import fc from "fast-check";
import { expect, test } from "vitest";
import { readCType } from "../../src/dialects/c/c-types.js";
import { parsePrototype } from "../../src/ffi/prototype.js";

const RUNS = { seed: 1, numRuns: 2000 };

test("reads the name, the result and the parameters", () => {
  expect(parsePrototype("const char*f(_Out_ char**out, size_t, ...);")).toEqual({
    name: "f",
    result: "const char *",
    parameters: [{ type: "_Out_ char **", name: "out" }, { type: "size_t" }],
    isVariadic: true,
  });
});

test.for<[string, string, string?]>([
  ["unsigned int", "unsigned int"],
  ["unsigned long long", "unsigned long long"],
  ["unsigned count", "unsigned", "count"],
  ["const Point", "const Point"],
  ["struct stat", "struct stat"],
  ["_Inout_ Handle", "_Inout_ Handle"],
  ["_In_ str string", "_In_ str", "string"],
  ["char *const", "char * const"],
  ["str! text", "str!", "text"],
  ["char name[16]", "char *", "name"],
  ["char *argv[]", "char **", "argv"],
  ["void *", "void *"],
])("tells type from name in %s", ([written, type, name]) => {
  expect(parsePrototype(`void f(${written})`)?.parameters).toEqual([{ type, name }]);
});

test.for(["int f()", "int f(void)", "int __stdcall f( void ) ;", "int\n__fastcall\tf()"])("reads %j", (text) => {
  expect(parsePrototype(text)).toEqual({ name: "f", result: "int", parameters: [], isVariadic: false });
});

test.for(["", "strlen", "f()", "int (int)", "int f(", "int f(int,)", "int f(..., int)", "int f() x", "int f(*)"])(
  "refuses %j",
  (text) => {
    expect(parsePrototype(text)).toBeUndefined();
  },
);

test("reads back generated prototypes", () => {
  const type = fc.constantFrom("int", "unsigned long", "const char *", "_Out_ Point **", "str!", "uint8_t", "Handle");
  const parameter = fc.record({ type, name: fc.constantFrom("a", "_b", "text2") }, { requiredKeys: ["type"] });
  const space = fc.constantFrom(" ", "\n\t ");
  fc.assert(
    fc.property(type, fc.array(parameter), fc.boolean(), space, (result, parameters, isVariadic, gap) => {
      const list = [...parameters.map((each) => `${each.type} ${each.name ?? ""}`), ...(isVariadic ? ["..."] : [])];
      const text = `${result} f(${list.join(",")})`.replaceAll(" ", gap);
      expect(parsePrototype(text)).toEqual({ name: "f", result, parameters, isVariadic });
    }),
    RUNS,
  );
});

test("never throws", () => {
  const token = fc.constantFrom(..."int void const _Out_ __stdcall f * ! ( ) [ ] , ... ; 7 é \0".split(" "));
  const soup = fc.array(token, { maxLength: 12 }).map((tokens) => tokens.join(" "));
  const text = fc.oneof(
    soup,
    soup.map((list) => `int f(${list})`),
    fc.string({ unit: "binary" }),
  );
  fc.assert(
    fc.property(text, (written) => {
      readCType(written);
      for (const { type } of parsePrototype(written)?.parameters ?? []) expect(readCType(type).class).toBeTruthy();
    }),
    RUNS,
  );
});

// At this length, quadratic work would outlast the test runner's patience.
test.for(["*", "(", "[", "a", " ", "int,", "const ", "."])("ends on a long run of %j", (piece) => {
  const run = piece.repeat(100_000);
  expect(() => [parsePrototype(`int f(int ${run} x)`), parsePrototype(run), readCType(run)]).not.toThrow();
});
