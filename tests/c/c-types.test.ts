import koffi from "koffi";
import { expect, test } from "vitest";
import { readCType, type CType } from "../../src/dialects/c/c-types.js";

const SPELLINGS: Record<CType["class"], string> = {
  integer: "int|unsigned|long unsigned int|signed char|uint|longlong|int64|size_t|i32|usize|I32|BigInt|boolean|byte",
  floating: "float|double|long double|f32|f64|float64|Double|Float",
  string: "char*|const char *|char const *|char * const|char[16]|str|string|cstring|CString|String|str!",
  "wide-string": "str16|string32|wstring|WString|const wchar_t *|char16_t *",
  pointer: "void *|char **|str *|uint8_t *|unsigned char *|FILE *|struct stat *|ptr|buffer|array|U8Array|External",
  void: "void|Void",
  unknown: "number|FILE|LONG|DWORD|struct stat|constructor|__proto__|const|",
};

test.for(Object.entries(SPELLINGS))("knows the spellings of the class %s", ([expected, spellings]) => {
  expect(spellings.split("|").filter((spelling) => readCType(spelling).class !== expected)).toEqual([]);
});

test.for<[string, object]>([
  ["const char *", { isConst: true, isOutput: false, isDisposable: false }],
  ["char *const", { isConst: false }],
  ["const char **", { isConst: false, pointee: { class: "string", isConst: true } }],
  ["char *const *", { isConst: true }],
  ["_Out_ int *", { isOutput: true, pointee: { size: 4, isSigned: true } }],
  ["_Inout_ char *", { class: "string", isOutput: true }],
  ["_In_ char *", { class: "string", isOutput: false }],
  ["const char *!", { class: "string", isDisposable: true }],
])("reads the marks of %s", ([spelling, expected]) => {
  expect(readCType(spelling)).toMatchObject(expected);
});

test("leaves the sign of plain char to the platform", () => {
  expect(readCType("char").isSigned).toBeUndefined();
});

test.skipIf(koffi.sizeof("long") !== 8)("agrees with koffi on every type that it defines", () => {
  for (const name of Object.keys(koffi.types).filter((each) => each !== "void")) {
    const { size, isSigned } = readCType(name);
    expect(size, name).toBe(koffi.sizeof(name));
    if (isSigned !== undefined) expect(isSigned, name).toBe(!/^(?:u|bool|size_t|char\d)/.test(name));
  }
});
