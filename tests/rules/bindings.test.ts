// Bindings as people write them: however the library is loaded, and with parameters that are only pointers.
import { expect, it, vi } from "vitest";
import { Project } from "../../src/project/project.js";
import { cases, JAVASCRIPT } from "../support/cases.js";
import { lint } from "../support/lint.js";

const UNTYPED = { modes: ["untyped" as const] };

cases(
  "a library, however it is loaded",
  String.raw`
import { dlopen as open, type Library } from "bun:ffi";
import * as video from "./video.ts";
import { audio, later, loadWith } from "./native.ts";
const enc = new TextEncoder();
const TABLE = { play: { parameters: ["buffer"], result: "void" }, seek: { parameters: ["buffer", "f64"], result: "void" } } as const;
const BUN = { play: { args: ["ptr"] }, seek: { args: ["ptr", "f64"] } } as const;
function load() {
  if (Deno.build.os === "darwin") return Deno.dlopen("a.dylib", TABLE);
  for (const path of ["a.so", "b.so"]) try { return Deno.dlopen(path, TABLE); } catch {}
  throw new Error();
}
const merged = Deno.dlopen("a.so", { ...video, ...TABLE, ...(Deno.build.os === "linux" ? { pulse: TABLE.play } : {}) }).symbols;
const logged = new Proxy(load().symbols, {});
const looped = Deno.dlopen("a.so", Object.fromEntries(Object.entries(TABLE))).symbols;
const { rewind } = loadWith({ rewind: { parameters: ["buffer", "f32"], result: "void" } });
export function run(name: string, at: number) {
  load().symbols.seek(enc.encode(name), at); // no-unterminated-c-string
  merged.show(enc.encode(name), at); // no-unterminated-c-string
  merged.pulse(enc.encode(name)); // no-unterminated-c-string
  logged.seek(enc.encode(name), at); // no-unterminated-c-string
  looped.play(enc.encode(name)); // no-unterminated-c-string
  looped.seek(enc.encode(name), at);
  rewind(enc.encode(name), at); // no-unterminated-c-string
  audio.mix(enc.encode(name), at); // no-unterminated-c-string
  later().then((lib) => lib.symbols.mix(enc.encode(name), at)); // no-unterminated-c-string
  new Deno.UnsafeFnPointer(null!, TABLE.seek).call(enc.encode(name), at); // no-unterminated-c-string
}
export class Player {
  static #shared: ReturnType<typeof open<typeof BUN>>;
  constructor(private lib: Deno.DynamicLibrary<typeof TABLE>, private other: Library<typeof BUN>) {}
  seek(name: string, at: number) {
    this.lib.symbols.seek(enc.encode(name), at); // no-unterminated-c-string
    this.other.symbols.seek(enc.encode(name), at); // no-unterminated-c-string
    Player.#shared.symbols.seek(enc.encode(name), at); // no-unterminated-c-string
  }
}
`,
  {
    ...UNTYPED,
    files: {
      "video.ts": 'export const show = { parameters: ["buffer", "f32"], result: "void" } as const;',
      "native.ts": `
        import { dlopen } from "https://deno.land/x/plug@1.0.1/mod.ts";
        const table = { mix: { parameters: ["buffer", "f32"], result: "void" } } as const;
        export let audio;
        try { audio = Deno.dlopen("a.so", table).symbols; } catch { audio = (await dlopen({ name: "a" }, table)).symbols; }
        export const later = async () => await dlopen({ name: "a" }, table);
        export const loadWith = (symbols) => Deno.dlopen("a.so", symbols).symbols;`,
    },
  },
);

cases(
  "declarations that go through a helper",
  String.raw`
import koffi from "koffi";
const lib = koffi.load("libmap.so");
const bind = (prototype) => lib.func(prototype), declare = (...parts) => lib.func(...parts);
const load = bind("int map_load(const char *)"), draw = bind("int map_draw(const void *, size_t)"), save = declare("map_save", "int", ["str"]);
const wrap = (name, result, types) => Module.cwrap(name, result, types);
function cwrap(name, result, types) { return (...values) => call(name, result, types, values); }
function lazily(prototype) { let bound; return (...args) => (bound ??= lib.func(prototype))(...args); }
lazily("int map_find(const char *)")("a\0b"); // no-interior-nul
load("a\0b"); // no-interior-nul
draw("a\0b", 3);
save("a\0b"); // no-interior-nul
wrap("greet", null, ["string"])("a\0b"); // no-interior-nul
cwrap("greet", null, ["string"])("a\0b"); // no-interior-nul
`,
  { modes: JAVASCRIPT },
);

cases(
  "WebAssembly exports from out of sight",
  `
interface Exports { memory: WebAssembly.Memory; malloc(size: number): number; free(at: number): void }
interface Glue { HEAPU8: Uint8Array; _malloc(size: number): number; _free(at: number): void }
interface Pool { malloc(size: number): number; free(at: number): void }
export function typed(wasm: Exports, glue: Glue, pool: Pool, at: number, other: number, slot: number) {
  wasm.free(at);
  wasm.free(at); // c-string-ownership
  glue._free(other);
  glue._free(other); // c-string-ownership
  pool.free(slot);
  pool.free(slot);
}
export function named(runtime, at) {
  const { free } = runtime.wasmExports;
  free(at);
  runtime.wasmExports.free(at); // c-string-ownership
}
export function byItsMemory(wasm, text) {
  const bytes = new TextEncoder().encode(text), at = wasm.malloc(bytes.length);
  new Uint8Array(wasm.memory.buffer).set(bytes, at);
  wasm.parse(at); // no-unterminated-c-string
  wasm.free(at);
}
export function withItsLength(wasm, text) {
  const bytes = new TextEncoder().encode(text), at = wasm.malloc(bytes.length);
  new Uint8Array(wasm.memory.buffer).set(bytes, at);
  wasm.expect(bytes.length);
  wasm.parse(at);
  wasm.free(at);
}
`,
  UNTYPED,
);

const MAP = String.raw`
import { dlopen, ptr } from "bun:ffi";
const enc = new TextEncoder(), cstr = (text) => enc.encode(text + "\0");
const { symbols: map } = dlopen("libmap.so", {
  name: { args: ["ptr"] }, nameOf: { args: ["usize", "ptr"] }, zoom: { args: ["ptr", "f64"] }, show: { args: ["ptr", "bool"] },
  pin: { args: ["ptr", "i32"] }, put: { args: ["ptr", "u32"] }, expect: { args: ["u32"] }, sized: { args: ["buffer", "buffer_length"] },
  pair: { args: ["ptr", "ptr", "u32", "u32"] }, run: { args: ["ptr"] },
});
`;

cases(
  "text at a bare pointer",
  MAP +
    String.raw`
const addressOf = (bytes) => ptr(bytes), hand = (bytes) => map.name(bytes), handSized = (bytes) => map.put(bytes, bytes.length);
export function faults(text, value, flags, window, other) {
  map.name(enc.encode(text)); // no-unterminated-c-string: enc.encode(text)
  map.name(ptr(Buffer.from(text))); // no-unterminated-c-string
  map.name(enc.encode(text).buffer); // no-unterminated-c-string
  map.name(Buffer.from(text, "ascii")); // no-unterminated-c-string
  map.name(addressOf(enc.encode(text))); // no-unterminated-c-string
  map.name(enc.encode("world.map")); // no-unterminated-c-string
  map.name(text ? enc.encode(text) : null); // no-unterminated-c-string
  map.name(typeof other === "string" ? enc.encode(other) : other); // no-unterminated-c-string
  map.nameOf(window, enc.encode(text)); // no-unterminated-c-string
  map.zoom(enc.encode(text), value); // no-unterminated-c-string
  map.show(enc.encode(text), value); // no-unterminated-c-string
  map.pin(cstr(text), value);
  map.pin(enc.encode(text), value); // no-unterminated-c-string
  map.put(enc.encode(text), flags); // no-unterminated-c-string
  map.put(enc.encode(text), -1); // no-unterminated-c-string
  map.put(enc.encode(text), Buffer.byteLength(text));
  hand(enc.encode(text)); // no-unterminated-c-string
  const bytes = enc.encode(value);
  if (bytes.length === 0) return;
  map.name(bytes); // no-unterminated-c-string
}
export function mayBeRight(text, value, size, digits, key, keySize) {
  map.put(enc.encode(text), value);
  map.put(cstr(text), -1);
  map.put(enc.encode(text), 32);
  map.put(enc.encode(text), size);
  map.nameOf(size, enc.encode(text));
  map.pair(enc.encode(text), enc.encode(text), keySize, size);
  map.name(enc.encode("IHDR"));
  map.name(enc.encode("MAPFILE1"));
  map.name(enc.encode(text.padEnd(16)));
  map.name(enc.encode(text.slice(0, 4).toUpperCase()));
  map.name(enc.encode(crypto.randomUUID()));
  map.name(Buffer.from(digits, "hex"));
  map.name(Buffer.from(digits, "base64"));
  map.name(Buffer.from("6d61702066696c65", "hex"));
  map.name(Buffer.from(key));
  map.name(Buffer.from(key, "binary"));
  map.name(Buffer.from(" ".repeat(100)));
  map.name(Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8, 9));
  map.name(cstr("two\0parts"));
  handSized(enc.encode(text));
  const both = enc.encode(text);
  map.sized(both, both);
}
const announce = (bytes) => map.expect(bytes.length);
export function lengthToldApart(text, other, third, fourth) {
  const announced = enc.encode(third), unpacked = enc.encode(fourth), { length } = unpacked;
  announce(announced); map.name(announced);
  map.expect(length); map.name(unpacked);
  const bytes = enc.encode(other);
  map.expect(bytes.byteLength);
  map.name(ptr(bytes));
  map.expect(Buffer.byteLength(text));
  map.name(enc.encode(text));
}
`,
  { modes: ["js", "untyped"] },
);

cases(
  "addresses in an argv and in a struct",
  MAP +
    String.raw`
import koffi from "koffi";
const execv = koffi.load("libmap.so").func("int map_exec(const char **argv)");
export function argv(words) {
  map.run(new BigUint64Array(words.map((word) => BigInt(ptr(enc.encode(word)))))); // no-unterminated-c-string
  map.run(new BigUint64Array(words.map((word) => BigInt(ptr(cstr(word))))));
  const buffers = words.map((word) => enc.encode(word)), slots = new BigUint64Array(words.length + 1);
  buffers.forEach((bytes, index) => { slots[index] = BigInt(ptr(bytes)); }); // no-unterminated-c-string: bytes
  execv([enc.encode(words[0]), null]); // no-unterminated-c-string
  execv([words[0], null]);
}
export function field(view, owner, text) {
  owner.title = enc.encode(text);
  view.setBigUint64(0, Deno.UnsafePointer.value(Deno.UnsafePointer.of(owner.title)), true); // no-unterminated-c-string
}
export function slice(view, text) {
  const bytes = enc.encode(text);
  view.setBigUint64(0, BigInt(ptr(bytes)), true);
  view.setUint32(8, bytes.length, true);
}
export function sliceOfGivenSize(view, text, size) {
  view.setBigUint64(0, BigInt(ptr(enc.encode(text))), true);
  view.setUint32(8, size, true);
}
export function slices(words) {
  const buffers = words.map((word) => enc.encode(word));
  map.pair(BigUint64Array.from(buffers, (each) => BigInt(ptr(each))), Uint32Array.from(buffers.map((each) => each.length)), 0, 0);
}
`,
  { modes: ["js", "untyped"] },
);

cases(
  "room for text, with no call of C in sight",
  String.raw`
const enc = new TextEncoder();
export function units(text, heap, at, runtime, options) {
  const own = new Uint8Array(text.length + 1); // c-string-length: text.length + 1
  enc.encodeInto(text, own);
  const node = Buffer.alloc(text.length + 1); // c-string-length
  node.write(text);
  const raw = new ArrayBuffer(text.length); // c-string-length
  enc.encodeInto(text, new Uint8Array(raw));
  const counted = new Uint8Array(text.length * 2); // c-string-length
  const { written } = enc.encodeInto(text, counted);
  const named = runtime.allocate((options.name || "").length) >>> 0; // c-string-length
  heap.set(enc.encode(options.name || ""), named);
  const copied = runtime.lib_malloc(BigInt(text.length)), bytes = enc.encode(text); // c-string-length
  runtime.lib_memcpy(copied, bytes, BigInt(bytes.length));
  const viewed = runtime.lib_alloc(text.length); // c-string-length
  new Uint8Array(new Deno.UnsafePointerView(viewed).getArrayBuffer(bytes.length)).set(bytes);
  return written;
}
export function view(text, heap, at) {
  enc.encodeInto(text, heap.subarray(at, at + text.length)); // c-string-length
}
export function window(text, heap, at) {
  enc.encodeInto(text, new Uint8Array(heap.buffer, at, text.length)); // c-string-length
}
export function right(text, heap, at, hash) {
  enc.encodeInto(text, new Uint8Array(text.length * 3));
  const tried = new Uint8Array(text.length), { read } = enc.encodeInto(text, tried);
  const hex = hash.toString("hex"), digits = new Uint8Array(hex.length);
  enc.encodeInto(hex, digits);
  const verb = Buffer.alloc(text.length);
  verb.write(text);
  const latin = Buffer.alloc(text.length + 1);
  latin.write(text, "latin1");
  const list = new Uint8Array(hash.length + 1);
  list.set(hash);
  return read;
}
function word(text) { const out = new Uint8Array(text.length + 1); enc.encodeInto(text, out); return out; }
word("GET"); word("PUT");
export function past(runtime, bytes, text) {
  const at = runtime.malloc(bytes.length); // c-string-length: bytes.length
  runtime.heap.set(bytes, at);
  runtime.heap[at + bytes.length] = 0;
  const size = Buffer.byteLength(text), other = runtime.malloc(size); // c-string-length
  runtime.heap.set(enc.encode(text), other);
  runtime.view.setUint8(other + size, 0);
  const own = new Uint8Array(bytes.length); // c-string-length
  own.set(bytes);
  own[bytes.length] = 0;
  const cut = runtime.malloc(bytes.length);
  runtime.heap.set(bytes, cut);
  runtime.heap[cut + bytes.length - 1] = 0;
}
`,
  { modes: JAVASCRIPT },
);

cases(
  "a copy that never gets its NUL",
  String.raw`
const enc = new TextEncoder(), end = (heap, at, size) => { heap[at + size] = 0; };
export function forgotten(runtime, heap, text, use) {
  const bytes = enc.encode(text), at = runtime.malloc(bytes.length + 1);
  heap.set(bytes, at); // no-unterminated-c-string
  return use(at);
}
export function byLoop(runtime, heap, text) {
  const bytes = enc.encode(text), size = bytes.length, at = runtime.malloc(size + 1);
  for (let index = 0; index < size; index++) heap[at + index] = bytes[index]; // no-unterminated-c-string
  return at;
}
export function exact(runtime, heap, text) {
  const bytes = enc.encode(text), at = runtime.malloc(bytes.length);
  heap.set(bytes, at);
  return at; // no-unterminated-c-string
}
export const parse = (runtime, heap, text) => runtime.parse(exact(runtime, heap, text));
export function forOtherPackages(runtime, heap, text) {
  const bytes = enc.encode(text), at = runtime.malloc(bytes.length);
  heap.set(bytes, at);
  return at;
}
export function ended(runtime, heap, text) {
  const bytes = enc.encode(text);
  const a = runtime.calloc(bytes.length + 1, 1), b = runtime.malloc(bytes.length + 1), c = runtime.malloc(bytes.length + 1);
  heap.set(bytes, a);
  heap.fill(0, b, b + bytes.length + 1); heap.set(bytes, b);
  heap.set(bytes, c); end(heap, c, bytes.length);
  return [a, b, c];
}
export function withLength(runtime, heap, text, state) {
  const bytes = enc.encode(text), at = runtime.malloc(bytes.length);
  heap.set(bytes, at);
  state.size = bytes.length;
  return at;
}
function measuredByCaller(runtime, heap, text) {
  const bytes = enc.encode(text), at = runtime.malloc(bytes.length);
  heap.set(bytes, at);
  return at;
}
export const send = (runtime, heap, text) => runtime.send(measuredByCaller(runtime, heap, text), Buffer.byteLength(text));
`,
  { modes: ["js", "untyped"] },
);

cases(
  "a helper that has lost its terminator is one report",
  MAP +
    String.raw`
import { toCString as imported } from "./text.js";
const asCString = (text) => enc.encode(text); // no-unterminated-c-string: enc.encode(text)
const pinned = (text) => ptr(enc.encode(text)); // no-unterminated-c-string
const prepare = (text) => enc.encode(text), utf8 = (text) => enc.encode(text);
export const cString = (text) => enc.encode(text);
export function run(text) {
  map.name(asCString(text)); map.name(asCString(text)); map.name(pinned(text)); map.name(imported(text));
  map.name(prepare(text)); // no-unterminated-c-string
  map.name(prepare(text));
  map.name(prepare(text));
  map.name(utf8(text)); // no-unterminated-c-string
  map.name(utf8(text)); // no-unterminated-c-string
  map.name(utf8(text)); // no-unterminated-c-string
}
`,
  {
    ...UNTYPED,
    files: {
      "text.ts": "export const toCString = (text: string) => new TextEncoder().encode(text);",
      "sized.ts":
        'import { cString } from "./main.js"; export const send = (to, text) => { const bytes = cString(text); to(bytes, bytes.length); };',
      "main.ts": "export const cString = (text) => text;",
    },
  },
);

cases(
  "comments and names that play no part",
  MAP +
    String.raw`
function note(job) { /* adds no "\0", and job.at(-1) is not tested */ return enc.encode(job.terminationReason); }
export function run(job, wasm) {
  map.name(enc.encode(job /* "\0" */.terminationReason)); // no-unterminated-c-string
  map.name(note(job)); // no-unterminated-c-string
  const bytes = enc.encode(job.text), at = Module._malloc(bytes.length); // not calloc, and no memset
  Module.HEAPU8.set(bytes, at);
  Module._puts(at); // no-unterminated-c-string
  Module._free(at);
}
`,
  { modes: ["js", "untyped"] },
);

it("opens no other file for memory and bytes that have nothing to do with C", () => {
  const open = vi.spyOn(Project.prototype, "open");
  const files = { "sizes.js": "export const HEADER = 4, parts = [], utf8 = (text) => new TextEncoder().encode(text);" };
  const opened = (code: string) => {
    open.mockClear();
    lint(`import { HEADER, parts, utf8 } from "./sizes.js";\n${code}`, { files });
    return open.mock.calls.length;
  };
  expect(
    opened(`export function join(body) {
      const all = new Uint8Array(body.length + HEADER), padded = Buffer.alloc(parts.length + 1), copy = new Uint8Array(body.length);
      all.set(body, HEADER); padded.set(parts); copy.set(body);
      return [all, padded, copy, utf8(body)];
    }`),
  ).toBe(0);
  expect(opened("export const fill = (text) => new Uint8Array(text.length).set(utf8(text));")).toBeGreaterThan(0);
  open.mockRestore();
});

cases(
  "an encoder with a stand-in, and a type that cannot be read",
  `
import type { Cursor } from "not-installed";
const enc = typeof TextEncoder === "undefined" ? { encode() { throw new Error(); } } : new TextEncoder();
export function run(text: string, cursor: Cursor) {
  new Uint8Array(text.length).set(enc.encode(text)); // c-string-length
  new Uint8Array(cursor.length).set(enc.encode(cursor));
}
`,
  UNTYPED,
);
