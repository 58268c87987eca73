// Ownership beyond libc, and what each FFI does in its own way.
import { expect, it } from "vitest";
import { cases, JAVASCRIPT } from "../support/cases.js";
import { applyFix, lint } from "../support/lint.js";

const KOFFI = `
import koffi from "koffi";
const libc = koffi.load("libc.so.6"), lib = koffi.load("libmap.so");
const strdup = libc.func("void *strdup(const char *)"), free = libc.func("void free(void *)"), puts = libc.func("int puts(const char *)");
`;

cases(
  "a library's own free function",
  KOFFI +
    `
const title = lib.func("void *map_title(int)"), version = lib.func("void *map_version(void)"), author = lib.func("void *map_author(void)");
const release = lib.func("void map_release(void *)"), copied = lib.func("char *map_notes(void)"), legend = lib.func("void *map_legend(void)");
const open = lib.func("void *map_open(void)"), close = lib.func("void map_free(void *)"), draw = lib.func("void map_draw(void *)");
const clear = lib.func("void map_free_cache(void *)"), reset = lib.func("void hash_free(void *)"), malloc = libc.func("void *malloc(size_t)");
const read = (pointer) => koffi.decode(pointer, "char", -1);
export function example() {
  const pointer = title(1), text = koffi.decode(pointer, "char", -1);
  release(pointer);
  return text;
}
export const leaks = () => read(title(2)); // c-string-ownership: title(2)
export const leaksByOtherFile = () => read(legend()); // c-string-ownership
export const handsOn = () => title(3);
export const lent = () => read(version());
export function twice() {
  const pointer = author();
  release(pointer);
  release(pointer); // c-string-ownership
}
export function copy() {
  const notes = copied();
  release(notes); // c-string-ownership: notes
}
export function handle() {
  const map = open();
  clear(map); draw(map); close(map);
  draw(map); // c-string-ownership
}
export function contents() {
  const context = malloc(64);
  reset(context); free(context); reset(Buffer.alloc(64));
  const map = open();
  reset(map); close(map);
  lib.func("void map_lock_release(const char *)")(copied());
  lib.func("void map_destroy_layer(char *)")(copied());
}
`,
  {
    modes: ["js", "typed"],
    files: {
      "legend.js": `import koffi from "koffi";
        const lib = koffi.load("libmap.so"), legend = lib.func("void *map_legend(void)"), free = lib.func("void map_free_string(void *)");
        export function show() { const pointer = legend(); free(pointer); }`,
    },
  },
);

cases(
  "aliases and small helpers",
  KOFFI +
    `
function drop(pointer) { if (pointer) free(pointer); }
function take(pointer) { if (!pointer) return null; try { return koffi.decode(pointer, "char", -1); } finally { free(pointer); } }
function dropIf(pointer, isOwned) { if (isOwned) free(pointer); }
function show(pointer) { puts(pointer); }
function duplicate(text) { const copy = strdup(text); return copy; }
function remembered(text, all) { const copy = strdup(text); all.push(copy); return copy; }
export function faults(text) {
  const a = strdup(text), alias = a;
  free(alias);
  free(a); // c-string-ownership
  const b = strdup(text);
  drop(b);
  show(b); // c-string-ownership
  const c = strdup(text);
  take(c);
  drop(c); // c-string-ownership
  const d = strdup(text), other = d; // c-string-ownership
  show(other);
  puts(duplicate(text)); // c-string-ownership: duplicate(text)
  drop(libc.func("void *getenv(const char *)")("HOME")); // c-string-ownership
}
export function right(text, flag, all) {
  take(strdup(text)); drop(duplicate(text)); puts(remembered(text, all));
  const a = strdup(text);
  dropIf(a, flag);
  if (!flag) free(a);
  let current = strdup(text);
  const previous = current;
  current = strdup(text);
  free(previous); free(current);
  const b = strdup(text), c = strdup(text), first = flag ? b : c;
  free(first); free(flag ? c : b);
}
export function inLoop(text, count) {
  const copy = strdup(text);
  while (count--) { puts(copy); if (count === 1) { free(copy); break; } }
}
`,
  { modes: JAVASCRIPT },
);

cases(
  "what each FFI does with a result",
  KOFFI +
    `
import ffi from "ffi-napi";
import { DataType, load } from "ffi-rs";
import { dlopen, toString } from "node:ffi";
const paramsType = [DataType.String];
export function run(text) {
  strdup.async(text, (error, copy) => free(copy));
  libc.func("void *realloc(void *, size_t)")(strdup(text), 0);
  free(lib.func("void *g_strdup(const char *)")(text));
  libc.func("str! strerror(int)")(2); // c-string-ownership
  lib.func("str! sqlite3_expanded_sql(void *)")(null); // c-string-ownership
  lib.func("str! g_strdup(const char *)")(text);
  const napi = ffi.Library("libc", { strdup: ["char*", ["string"]], free: ["void", ["char *"]] });
  napi.free(napi.strdup(text));
  napi.strdup.async(text, (error, copy) => napi.free(copy));
  napi.strdup(text).readCString(); // c-string-ownership
  load({ library: "c", funcName: "strdup", retType: DataType.String, paramsType, paramsValue: [text], freeResultMemory: false }); // c-string-ownership
  load({ library: "c", funcName: "getenv", retType: DataType.String, paramsType, paramsValue: [text], freeResultMemory: true }); // c-string-ownership
  load({ library: "c", funcName: "getenv", retType: DataType.String, paramsType, paramsValue: [text] });
  const node = dlopen(null, { strdup: { arguments: ["string"], return: "string" }, free: { parameters: ["pointer"] } }).functions;
  node.free(node.strdup(text));
  toString(node.strdup(text)); // c-string-ownership
}
`,
  { modes: JAVASCRIPT },
);

cases(
  "a library's own functions and outputs",
  KOFFI +
    String.raw`
import { DynamicLibrary, types } from "node:ffi";
export function run(text, path) {
  lib.func("void warn(const char *)")("90% done");
  koffi.load(path).func("int err(int, const char *)")(1, text);
  libc.func("void warn(const char *, ...)")("%s"); // argument-count
  lib.func("void map_name(char *out)")(Buffer.from(" ".repeat(40)));
  lib.func("void map_find(const char *)")(Buffer.from("    ")); // no-unterminated-c-string
  lib.func("void map_layers(const char *)")("roads\0rivers\0");
  lib.func("void map_layers(const char *)")(Buffer.from("roads\0rivers\0")); // no-interior-nul
  const find = new DynamicLibrary("libmap.so").getFunction("map_find", { arguments: [types.STRING], return: types.INT_32 });
  find(text);
  find(text + "\0"); // no-interior-nul
  find(Buffer.from(text, "utf8")); // no-unterminated-c-string
}
`,
  { modes: JAVASCRIPT },
);

const BUN = `
import { dlopen } from "bun:ffi";
const { strdup, puts, free } = dlopen("libc.so.6", {
  strdup: { args: ["cstring"], returns: "cstring" }, puts: { args: ["cstring"] }, free: { args: ["ptr"] },
}).symbols;
`;

for (const [manifest, isOld] of [
  [{ packageManager: "bun@1.2.23" }, true],
  [{ packageManager: "bun@1.3.14" }, true],
  [{ packageManager: "bun@1.4.0" }, false],
] as const) {
  cases(
    `cstring with ${manifest.packageManager}`,
    BUN +
      String.raw`
export function run(text: string) {
  puts(text); ${isOld ? "// no-unterminated-c-string" : ""}
  const copy = strdup(Buffer.from(text + "\0")); ${isOld ? "" : "// c-string-ownership"}
  console.log(copy.toString());
  free(copy.ptr);
  ${isOld ? "free(copy.ptr); // c-string-ownership" : ""}
}`,
    { modes: ["untyped"], files: { "package.json": JSON.stringify(manifest) } },
  );
}

cases(
  "a null, and an imported union of words",
  KOFFI +
    String.raw`
import type { Layer } from "./layers.js";
const write = libc.func("long write(int, const void *, size_t)"), cstr = (text: string) => Buffer.from(text + "\0");
export function run(name: string | undefined, layer: Layer) {
  puts(name ? cstr(name) : null);
  write(1, Buffer.from(layer), layer.length);
}
`,
  { strict: true, files: { "layers.ts": 'export type Layer = "roads" | "rivers";' } },
);

it("never hands C a copy of bytes that it may write to", () => {
  const code = `${KOFFI}
    const bytes = Buffer.from("a,b");
    lib.func("void map_upper(char *)")(bytes);
    console.log(bytes);`;
  const repaired = lint(code).flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => applyFix(code, fix)));
  expect(repaired).toEqual([code.replace('"a,b"', String.raw`"a,b\0"`)]);
});
