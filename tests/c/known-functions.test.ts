import { expect, test } from "vitest";
import { FUNCTION_TABLE } from "../../src/ffi/function-table.js";
import { knownFunction, type KnownFunction } from "../../src/ffi/known-functions.js";

const NAMES = FUNCTION_TABLE.flatMap(([, names]) => names.split(" "));

test.for<[string, Partial<KnownFunction>]>([
  ["strlen", { arity: 1, strings: [0] }],
  ["strnlen", { arity: 2, buffers: [{ pointer: 0, length: 1, access: "reads-to-nul" }] }],
  ["fwrite", { arity: 4, buffers: [{ pointer: 0, length: 1, times: 2, access: "reads" }] }],
  ["sscanf", { arity: 2, strings: [0, 1], format: { index: 1, dialect: "scanf" } }],
  ["syslog", { arity: 2, strings: [1], format: { index: 1, dialect: "c" } }],
  ["vprintf", { arity: 2, strings: [0] }],
  ["strcat", { arity: 2, strings: [0, 1], copies: { from: 1, to: 0 }, result: "argument" }],
  ["realloc", { arity: 2, frees: 0, result: "owned", allocator: "libc" }],
  ["realpath", { arity: 2, strings: [0], ownedIfNull: 1, allocator: "libc" }],
  ["getcwd", { arity: 2, buffers: [{ pointer: 0, length: 1, access: "writes" }], ownedIfNull: 0, allocator: "libc" }],
  ["putenv", { arity: 1, strings: [0], keeps: 0 }],
  ["dlerror", { arity: 0, result: "borrowed" }],
  ["sqlite3_free", { arity: 1, frees: 0, allocator: "sqlite3" }],
])("describes %s", ([name, expected]) => {
  expect(knownFunction(name)).toEqual({ strings: [], buffers: [], ...expected });
});

test.for(["db_open", "constructor", ""])("does not know %j", (name) => {
  expect(knownFunction(name)).toBeUndefined();
});

test("lists each function once", () => {
  expect(NAMES.filter((name, index) => NAMES.indexOf(name) < index)).toEqual([]);
});

test("uses only the words of the notation", () => {
  const role = /^(?:_|str|printf|scanf|copy|size|optional|freed|kept|(?:read|upto|write)\d(?:x\d)?)$/;
  const roles = FUNCTION_TABLE.flatMap(([signature]) => signature.replace(/->.*/, "").match(/[^ +]+/g) ?? []);
  expect(roles.filter((word) => !role.test(word))).toEqual([]);
});

test("takes each length from another parameter, and has a way to free what is owned", () => {
  const all = NAMES.map((name) => ({ name, ...knownFunction(name)! }));
  const freeable = new Set(all.filter(({ frees }) => frees !== undefined).map(({ allocator }) => allocator));
  expect(freeable).not.toContain(undefined);
  for (const { name, arity, buffers, result, ownedIfNull, allocator } of all) {
    for (const { pointer, length } of buffers) expect(length < arity && length !== pointer, name).toBe(true);
    if (result === "owned" || ownedIfNull !== undefined) expect(freeable, name).toContain(allocator);
    else expect(allocator === undefined || freeable.has(allocator), name).toBe(true);
  }
});
