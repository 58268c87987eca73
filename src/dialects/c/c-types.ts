/** What a type is to C. Sizes are those of LP64: Linux and macOS on 64 bits. */
export interface CType {
  /** `string` is a pointer to plain `char` or an FFI's string type; `unknown` is a typedef that is not listed here. */
  readonly class: "integer" | "floating" | "string" | "wide-string" | "pointer" | "void" | "unknown";
  /** For a pointer, whether what it points to is const. */
  readonly isConst: boolean;
  /** Marked `_Out_` or `_Inout_`. */
  readonly isOutput: boolean;
  /** Marked with koffi's `!`, which frees the C value once it is converted. */
  readonly isDisposable: boolean;
  /** In bytes. */
  readonly size?: number;
  /** Left out for plain `char` and `wchar_t`, where the platform decides. */
  readonly isSigned?: boolean;
  /** Left out for an FFI's untyped pointer. */
  readonly pointee?: CType;
  /** The name without qualifiers and stars, such as `size_t`. */
  readonly baseName: string;
}

type Shape = Pick<CType, "class" | "size" | "isSigned" | "pointee">;

export const POINTER_SIZE = 8;

const UNMARKED = { isConst: false, isOutput: false, isDisposable: false, baseName: "" };
const signed = (size: number): Shape => ({ class: "integer", size, isSigned: true });
const unsigned = (size: number): Shape => ({ class: "integer", size, isSigned: false });
const floating = (size: number): Shape => ({ class: "floating", size });
const pointer = (kind: CType["class"], target: Shape): Shape => ({
  class: kind,
  size: POINTER_SIZE,
  pointee: { ...UNMARKED, ...target },
});

const CHAR: Shape = { class: "integer", size: 1 };
const WCHAR: Shape = { class: "integer", size: 4 };
const STRING = pointer("string", CHAR);

/** Case matters: ffi-rs capitalizes its names, and Win32's `LONG` is not C's `long`. */
const SHAPES: readonly (readonly [names: string, shape: Shape])[] = [
  ["void Void", { class: "void" }],
  ["char", CHAR],
  ["wchar_t wchar", WCHAR],
  ["i8", signed(1)],
  ["u8 U8 uchar byte bool _Bool boolean Boolean", unsigned(1)],
  ["i16 I16", signed(2)],
  ["u16 ushort char16_t char16", unsigned(2)],
  ["i32 I32", signed(4)],
  ["u32 U32 uint char32_t char32", unsigned(4)],
  ["i64 I64 i64_fast BigInt longlong isize ssize_t ptrdiff_t intptr_t intptr intmax_t", signed(8)],
  ["u64 U64 u64_fast ulong ulonglong usize size_t uintptr_t uintptr uintmax_t", unsigned(8)],
  ["buffer_length buffer_bytelength", unsigned(8)],
  ["float float32 f32 Float", floating(4)],
  ["double float64 f64 Double", floating(8)],
  ["str string String cstring CString Utf8String", STRING],
  ["str16 string16", pointer("wide-string", unsigned(2))],
  ["str32 string32", pointer("wide-string", unsigned(4))],
  ["wstring WString", pointer("wide-string", WCHAR)],
  ["ptr pointer buffer array External Object StructArray", { class: "pointer", size: POINTER_SIZE }],
  ["function Function callback napi_env napi_value", { class: "pointer", size: POINTER_SIZE }],
  // Raw bytes, which stand for any type.
  ["U8Array", { class: "pointer", size: POINTER_SIZE }],
  ["I16Array", pointer("pointer", signed(2))],
  ["I32Array", pointer("pointer", signed(4))],
  ["FloatArray", pointer("pointer", floating(4))],
  ["DoubleArray", pointer("pointer", floating(8))],
  ["StringArray", pointer("pointer", STRING)],
];
const NAMED = new Map(SHAPES.flatMap(([names, shape]) => names.split(" ").map((name) => [name, shape] as const)));

const TOKEN = /\w+|\[[^[\]]*\]|\S/g;
const EXACT_WIDTH = /^(u?)int(8|16|32|64)(?:_[lb]e)?(?:_t)?$/;
const INTEGER_KEYWORD = /^(?:signed|unsigned|char|short|int|long)$/;
const WIDE_CHARACTER = /^(?:wchar|char16|char32)(?:_t)?$/;
const WITHOUT_BEARING = /^(?:volatile|restrict|__restrict|_In_|_Out_|_Inout_|!)$/;

/** Reads a type as C, koffi, bun:ffi, Deno, ffi-napi, ffi-rs or Emscripten spells it. */
export function readCType(spelling: string): CType {
  const allTokens: readonly string[] = spelling.match(TOKEN) ?? [];
  const tokens = allTokens.filter((token) => !WITHOUT_BEARING.test(token));
  const firstStar = tokens.findIndex(isIndirection);
  const base = firstStar === -1 ? tokens : tokens.slice(0, firstStar);
  const words = base.filter((token) => token !== "const");

  let type: CType = { ...UNMARKED, ...shapeOf(words), isConst: words.length < base.length, baseName: words.join(" ") };
  let isLevelConst = type.isConst;
  for (const token of tokens.slice(base.length)) {
    if (isIndirection(token)) type = pointerTo(type, isLevelConst);
    isLevelConst = token === "const";
  }
  return {
    ...type,
    isOutput: allTokens.includes("_Out_") || allTokens.includes("_Inout_"),
    isDisposable: allTokens.includes("!"),
  };
}

/** An array decays to a pointer when it is passed. */
function isIndirection(token: string): boolean {
  return token === "*" || token.startsWith("[");
}

function pointerTo(pointee: CType, isConst: boolean): CType {
  const { baseName } = pointee;
  const textClass = baseName === "char" ? "string" : WIDE_CHARACTER.test(baseName) ? "wide-string" : "pointer";
  const kind = pointee.class === "integer" ? textClass : "pointer";
  return { class: kind, isConst, isOutput: false, isDisposable: false, size: POINTER_SIZE, pointee, baseName };
}

function shapeOf(words: readonly string[]): Shape {
  const name = words.join(" ");
  const named = NAMED.get(name);
  if (named) return named;
  if (name === "long double") return floating(16);
  const exact = EXACT_WIDTH.exec(name);
  if (exact) return (exact[1] ? unsigned : signed)(Number(exact[2]) / 8);
  if (words.length === 0 || !words.every((word) => INTEGER_KEYWORD.test(word))) return { class: "unknown" };
  const size = words.includes("char") ? 1 : words.includes("short") ? 2 : words.includes("long") ? 8 : 4;
  return words.includes("unsigned") ? unsigned(size) : signed(size);
}
