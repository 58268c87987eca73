import { cases, JAVASCRIPT } from "../support/cases.js";

const LIBC = `
import koffi from "koffi";
const libc = koffi.load("libc.so.6"), enc = new TextEncoder();
const puts = libc.func("int puts(const char *)"), write = libc.func("long write(int, const void *, size_t)");
const printf = libc.func("int printf(const char *, ...)"), strcpy = libc.func("void *strcpy(void *, const char *)");
const strdup = libc.func("void *strdup(const char *)"), malloc = libc.func("void *malloc(size_t)"), free = libc.func("void free(void *)");
`;

cases(
  "boundaries",
  String.raw`
import { load } from "koffi";
import { cc, CString, dlopen, FFIType, linkSymbols, ptr } from "bun:ffi";
import ffi from "ffi-napi";
import { DataType, define, load as call } from "ffi-rs";
const bytes = () => Buffer.from("a");
load("a").func("__stdcall", "open_db", "int", ["const char *"])(bytes()); // no-unterminated-c-string
load("a").func("int open_db(const char *path)").async(bytes(), () => {}); // no-unterminated-c-string
load("a").func("int open_db(const char16_t *path)")(bytes());
dlopen("a", { f: { args: [FFIType.cstring] } }).symbols.f(ptr(bytes())); // no-unterminated-c-string: bytes()
dlopen("a", { f: { args: [FFIType.ptr] } }).symbols.f(bytes());
linkSymbols({ f: { ptr: 1, args: ["cstring"] } }).symbols.f(bytes()); // no-unterminated-c-string
cc({ source: "a.c", symbols: { f: { args: ["cstring"] } } }).symbols.f(bytes()); // no-unterminated-c-string
new CString(ptr(bytes())); // no-unterminated-c-string
new CString(ptr(bytes()), 0, 1);
Deno.dlopen("a", { puts: { parameters: ["buffer"], result: "i32" } }).symbols.puts(bytes()); // no-unterminated-c-string
Deno.dlopen("a", { puts: { parameters: ["buffer", "usize"], result: "i32" } }).symbols.puts(bytes(), 1);
new Deno.UnsafePointerView(Deno.UnsafePointer.of(bytes())).getCString(); // no-unterminated-c-string
const napi = ffi.Library("a", { f: ["int", ["string"]], strdup: ["string", ["string"]], printf: ["int", ["string"], { varargs: true }] });
napi.f("a");
napi.f("a\0b"); // no-interior-nul
napi.strdup("a"); // c-string-ownership
napi.printf("double")("%d", 1); // argument-types
call({ library: "a", funcName: "f", retType: DataType.I32, paramsType: [DataType.String], paramsValue: ["a\0b"] }); // no-interior-nul: \0
call({ library: "a", funcName: "puts", retType: DataType.I32, paramsType: [DataType.U8Array], paramsValue: [bytes()] }); // no-unterminated-c-string
define({ f: { library: "a", retType: DataType.I32, paramsType: [DataType.String] } }).f(["a\0b"]); // no-interior-nul
class Db {
  #lib = dlopen("a", { open: { args: ["cstring"] } });
  open() { this.#lib.symbols.open(bytes()); } // no-unterminated-c-string
}
let loaded = null;
function library() { if (loaded) return loaded; loaded = dlopen("a", { f: { args: ["cstring"] } }); return loaded; }
library().symbols.f(bytes()); // no-unterminated-c-string
const own = { puts() {}, ccall() {} };
own.puts(bytes());
own.ccall("f", null, ["string"], ["a\0b"]);
`,
  { modes: JAVASCRIPT },
);

cases(
  "terminators",
  LIBC +
    String.raw`
const NUL = "\0", ended = (text) => text + NUL, sized = libc.func("int put(const char *key, size_t length)"), flagged = libc.func("int open_db(const char *path, int flags)");
const padded = (text) => { const buffer = Buffer.alloc(Buffer.byteLength(text) + 1); buffer.write(text); return buffer; };
const ensure = (text) => enc.encode(text.endsWith("\0") ? text : text + "\0");
export function run(name, flag, count, other) {
  puts(enc.encode(name)); // no-unterminated-c-string: enc.encode(name)
  puts(enc.encode(flag ? name : "b")); // no-unterminated-c-string
  puts(enc.encode(JSON.stringify(name))); // no-unterminated-c-string
  puts(enc.encode(ended(name)));
  puts(padded(name));
  puts(ensure(name));
  puts(new Uint8Array([...enc.encode(name), 0]));
  puts(Uint8Array.of(104, 105)); // no-unterminated-c-string
  puts(Buffer.concat([Buffer.from(name), Buffer.from([0])]));
  puts(Buffer.concat([Buffer.from("a"), Buffer.from(String(name))])); // no-unterminated-c-string
  puts(Buffer.concat([Buffer.from(name), other]));
  puts(Buffer.from("abc\0").subarray(0, 3)); // no-unterminated-c-string
  puts(Buffer.from("abc\0").subarray(1));
  puts(Buffer.from("6100", "hex"));
  puts(Buffer.alloc(16));
  const stored = enc.encode(name);
  puts(stored); // no-unterminated-c-string: stored
  const patched = enc.encode(name + " ");
  patched[patched.length - 1] = 0;
  puts(patched);
  const exact = Buffer.alloc(Buffer.byteLength(name));
  exact.write(name);
  puts(exact); // no-unterminated-c-string
  const full = Buffer.alloc(3), roomy = Buffer.alloc(256), copy = new Uint8Array(stored.length + 1);
  full.write("abc"); roomy.write(name); copy.set(stored);
  puts(full); // no-unterminated-c-string
  puts(roomy); puts(copy);
  sized(stored, stored.length);
  sized(stored, count);
  flagged(stored, count); // no-unterminated-c-string
  printf("%s", "str", stored); // no-unterminated-c-string
  printf("%.*s", "int", stored.length, "str", stored);
  printf(Buffer.from("%d"), "int", 1); // no-unterminated-c-string
}
export function lookedAfter(text, flag, payload) {
  const tested = enc.encode(text), late = Buffer.alloc(4), maybe = Buffer.alloc(4), spaces = Buffer.from("    "), parts = [text];
  if (tested.at(-1) === 0) puts(tested);
  puts(late); late.write("abcd");
  if (flag) { maybe.write("abcd"); return; }
  puts(maybe);
  strcpy(spaces, "a"); puts(spaces);
  parts.push("\0"); puts(enc.encode(parts.join("")));
  for (const each of ["a\0", "b\0"]) puts(enc.encode(each));
  puts(Buffer.from(payload));
  puts(Buffer.from("6162", "hex")); // no-unterminated-c-string
  libc.func("int open(const void *, size_t)")(tested, tested.length);
}
export function appends(text) {
  if (!text.endsWith("\0")) text += "\0";
  puts(enc.encode(text));
}
export function rejects(text) {
  if (text.includes("\0")) throw new Error();
  puts(enc.encode(text)); // no-unterminated-c-string
}
function callersEndIt(text) { puts(enc.encode(text)); }
callersEndIt("a\0");
`,
  { modes: JAVASCRIPT },
);

cases(
  "interior NULs",
  LIBC +
    String.raw`
const SEPARATOR = String.fromCharCode(0), many = libc.func("int set_all(const char *list)");
const say = (text) => puts(text), sayBytes = (bytes) => say(bytes), sayEncoded = (text) => puts(enc.encode(text + "\0"));
export function run(name) {
  puts("a\x00b"); // no-interior-nul: \x00
  puts("a\u{0}b"); // no-interior-nul: \u{0}
  puts("a" + SEPARATOR + "b"); // no-interior-nul
  puts(["a", name].join("\0")); // no-interior-nul
  puts(name + "\0" + name); // no-interior-nul
  puts("a\0\0");
  puts(new Uint8Array([104, 0, 0, 0]));
  many("a\0b\0\0");
  puts("a\0b\0\0"); // no-interior-nul
  write(1, "a\0b", 3);
  printf("a\0%s", "str", name); // no-interior-nul
  say("a\0b"); // no-interior-nul
  sayBytes(Buffer.from("a")); // no-unterminated-c-string
  sayEncoded("a");
  sayEncoded("a\0b"); // no-interior-nul
}
export function ends(text) {
  if (!text.endsWith("\0")) return; // no-interior-nul: text.endsWith("\0")
  puts(enc.encode(text));
}
export function wraps(text) {
  if (text && text.indexOf("\0") >= 0) puts(enc.encode(text)); // no-interior-nul
}
export function twoChecks(text) {
  if (!text.endsWith("\0") || text.slice(0, -1).includes("\0")) throw new Error();
  puts(enc.encode(text));
}
export function notForC(text) {
  if (!text.includes("\0")) throw new Error();
}
`,
  { modes: JAVASCRIPT },
);

cases(
  "lengths",
  LIBC +
    String.raw`
const put = libc.func("void put(size_t length, const void *bytes)"), text = libc.func("void text(const char *text, int length)"), wide = libc.func("void wide(const char16_t *text, int length)");
export function run(name: string, count: number, other: string, hash: Buffer) {
  const bytes = enc.encode(name), hex = hash.toString("hex");
  write(1, bytes, name.length); // c-string-length: name.length
  put(name.length, bytes); // c-string-length
  text(name, name.length); // c-string-length
  wide(name, name.length);
  write(1, enc.encode(name + "\0"), name.length + 1); // c-string-length
  write(1, enc.encode("é"), "é".length); // c-string-length
  write(1, enc.encode("abc"), "abc".length);
  write(1, enc.encode(hex), hex.length);
  write(1, enc.encode(String(count)), String(count).length);
  write(1, Buffer.from(name, "latin1"), name.length);
  write(1, bytes, other.length);
  write(1, bytes, bytes.length);
  write(1, bytes, bytes.length + 1); // c-string-length
  write(1, enc.encode("é"), 2);
  write(1, enc.encode("é"), 3); // c-string-length
  printf("%.*s", "int", name.length, "str", bytes); // c-string-length
  const small = Buffer.alloc(name.length + 1); // c-string-length
  small.write(name);
  puts(small);
  const safe = Buffer.alloc(name.length * 3 + 1);
  safe.write(name);
  puts(safe);
  const tight = malloc(Buffer.byteLength(name)); // c-string-length
  strcpy(tight, name);
  strcpy(Buffer.alloc(5), "hello"); // c-string-length
  strcpy(Buffer.alloc(6), "hello");
  return tight;
}
`,
);

cases(
  "Emscripten and WebAssembly",
  String.raw`
import createModule from "./glue.js";
const Module = await createModule();
const { instance } = await WebAssembly.instantiate(new Uint8Array());
const { alloc, greet, memory, strlen } = instance.exports;
export function emscripten(text) {
  const size = text.length + 1, pointer = Module._malloc(size);
  Module.stringToUTF8(text, pointer, size); // c-string-length: size
  Module._free(pointer);
  const tight = Module._malloc(Module.lengthBytesUTF8(text)); // c-string-length
  Module.stringToUTF8(text, tight, Module.lengthBytesUTF8(text) + 1);
  Module._keep(tight);
  const copy = Module.stringToNewUTF8(text); // c-string-ownership
  Module.UTF8ToString(copy);
  const sent = Module.stringToNewUTF8(text);
  Module._send(sent, text.length); // c-string-length
  Module._free(Module.stringToUTF8OnStack(text)); // c-string-ownership
  Module.ccall("strdup", "string", ["string"], [text]); // c-string-ownership
  Module.ccall("send", null, ["string", "number"], ["a\0b", 3]);
  Module.ccall("printf", "number", ["string", "number"], ["%d %d", 1]);
}
export function likelyAscii(file, pointer) {
  file.mode = "read";
  const digits = file.size.toString(), mode = file.mode;
  Module.stringToUTF8(digits, pointer, digits.length + 1);
  Module.stringToUTF8(mode, pointer, mode.length + 1);
}
export function wasm(text) {
  const bytes = new TextEncoder().encode(text), pointer = alloc(bytes.length);
  new Uint8Array(memory.buffer, pointer, bytes.length).set(bytes);
  greet(pointer, bytes.length);
  greet(pointer, text.length); // c-string-length
  greet(text.length, pointer); // c-string-length
  greet(pointer);
  strlen(pointer); // no-unterminated-c-string
}
export function endsItself(text) {
  const bytes = new TextEncoder().encode(text), pointer = alloc(bytes.length + 1), heap = new Uint8Array(memory.buffer);
  heap.set(bytes, pointer);
  heap[pointer + bytes.length] = 0;
  strlen(pointer);
}
export function lends(text) {
  const freed = Module.stringToNewUTF8(text), lost = Module.stringToNewUTF8(text); // c-string-ownership
  Module._show(freed); Module._free(freed); Module._show(lost);
}
export function fixedAddress(text) {
  new Uint8Array(memory.buffer).set(new TextEncoder().encode(text), 0);
  greet(0, text.length); // c-string-length
}
export function overruns(text) {
  const bytes = new TextEncoder().encode(text), heap = new Uint8Array(memory.buffer);
  const pointer = alloc(bytes.length); // c-string-length
  heap.set(bytes, pointer);
  heap[pointer + bytes.length] = 0;
  return pointer;
}
export function allocatesUnits(text) {
  const pointer = alloc(text.length); // c-string-length
  new Uint8Array(memory.buffer).set(new TextEncoder().encode(text), pointer);
  greet(pointer);
}
export class Own { _free(a) { return a; } run(a) { this._free(a); this._free(a); } }
`,
  { modes: ["js", "untyped"] },
);

cases(
  "ownership",
  LIBC +
    String.raw`
const adopt = libc.func("void adopt(void *)"), putenv = libc.func("int putenv(char *)"), strerror = libc.func("void *strerror(int)");
const sqliteFree = libc.func("void sqlite3_free(void *)"), disposed = libc.func("str! strdup(const char *)"), heap = libc.func("HeapStr strdup(const char *)");
const forever = strdup("a");
export function escapes(list, object) {
  const a = strdup("a"), b = strdup("b"), c = strdup("c"), d = strdup("d"), e = strdup("e"), f = strdup("f");
  list.push(a); object.b = b; adopt(c); putenv(d); setTimeout(() => free(e));
  disposed("a"); heap("a");
  return f;
}
export function leaks() {
  strdup("a"); // c-string-ownership
  puts(strdup("a")); // c-string-ownership: strdup("a")
  const copy = strdup("a"); // c-string-ownership
  if (!copy) return;
  return koffi.decode(copy, "char", -1);
}
export function branches(flag) {
  const copy = strdup("a");
  if (flag) { free(copy); return; }
  puts(copy);
  free(copy);
}
export function correlated(flag) {
  const copy = strdup("a");
  if (flag) free(copy);
  if (!flag) free(copy);
}
export function bothWays(flag) {
  const copy = strdup("a");
  if (flag) free(copy); else free(copy);
  if (flag) puts(copy); // c-string-ownership: copy
}
export function sometimes(flag) {
  const copy = strdup("a");
  if (flag) free(copy);
  free(copy); // c-string-ownership
}
export function inFinally() {
  const copy = strdup("a");
  try { free(copy); return 1; }
  finally { free(copy); } // c-string-ownership
}
export function exits(flag) {
  const copy = strdup("a"), out = [null];
  if (flag) { free(copy); process.exit(1); }
  puts(copy); free(copy);
  adopt(out); free(out[0]);
}
export function inCatch() {
  const copy = strdup("a");
  try { puts(copy); free(copy); } catch { free(copy); }
}
export function again(names) {
  let copy = strdup("a");
  free(copy);
  copy = strdup("b");
  free(copy);
  for (const name of names) { const each = strdup(name); puts(each); free(each); }
  for (const each of names) free(each);
}
export function wrongOwner() {
  free(strerror(1)); // c-string-ownership
  free(Buffer.from("a\0")); // c-string-ownership
  sqliteFree(strdup("a")); // c-string-ownership
  koffi.free(strdup("a"));
}
`,
  { modes: JAVASCRIPT },
);

cases(
  "C formats",
  LIBC +
    String.raw`
const sscanf = libc.func("int sscanf(const char *, const char *, ...)"), say = (format, ...pairs) => printf(format, ...pairs);
export function run(name, out, pairs) {
  printf("%s\n", name); // argument-count: name
  printf("%s %s\n", ...pairs);
  printf("%u", "int", 1); // argument-types
  printf("%n", "int *", out); // valid-format
  printf("%1$d %d", "int", 1); // valid-format
  printf("%--5d", "int", 1); // valid-format
  printf("done", "int", 1); // argument-count
  printf("hello " + name); // no-dynamic-format
  say("%s", "int", 1); // argument-types
  sscanf(name, "%d %d", "_Out_ int *", out); // argument-count
  sscanf(name, "%d", "int", 1); // argument-types
  sscanf(name, "%s", "char *", out); // valid-format
}
`,
  { modes: JAVASCRIPT },
);

cases(
  "bindings in other files",
  String.raw`
import { cstr, free, lib, open, printf, strdup, utf8 } from "./native.js";
declare const name: string, cut: "a\0b";
lib.symbols.puts(cstr(name));
lib.symbols.puts(utf8(name)); // no-unterminated-c-string
lib.symbols.puts(cstr(cut)); // no-interior-nul
open("a\0b"); // no-interior-nul
printf("%d", "double", 1); // argument-types
export function twice() {
  const copy = strdup(name);
  free(copy);
  free(copy); // c-string-ownership
}
`,
  {
    files: {
      "native.ts": String.raw`
        import koffi from "koffi";
        export const lib = Deno.dlopen("a", { puts: { parameters: ["buffer"], result: "i32" } });
        export const utf8 = (text: string) => new TextEncoder().encode(text), cstr = (text: string) => utf8(text + "\0");
        export function open(path: string) { return lib.symbols.puts(cstr(path)); }
        const libc = koffi.load("a");
        export const strdup = libc.func("void *strdup(str)"), free = libc.func("void free(void *)"), printf = libc.func("int printf(str, ...)");`,
    },
  },
);

cases(
  "bytes not proved to be terminated",
  LIBC +
    String.raw`
import type { CString } from "eslint-plugin-printf/types";
export function run(bytes: Uint8Array, promised: CString<Uint8Array>, text: string) {
  puts(bytes); // no-unterminated-c-string
  puts(promised); puts(text); puts(Buffer.alloc(8)); puts(Buffer.from(text + "\0"));
}
`,
  { strict: true },
);

cases(
  "a file that binds nothing, and only frees",
  `
import { decode, free } from "koffi";
export function read(pointer) {
  free(pointer);
  return decode(pointer, "char", -1); // c-string-ownership
}`,
);
