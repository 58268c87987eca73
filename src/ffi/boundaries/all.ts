import type { Boundary } from "../binding.js";
import { bun } from "./bun.js";
import { deno } from "./deno.js";
import { emscripten } from "./emscripten.js";
import { ffiNapi } from "./ffi-napi.js";
import { ffiRs } from "./ffi-rs.js";
import { helpers } from "./helpers.js";
import { koffi } from "./koffi.js";
import { nodeFfi } from "./node-ffi.js";
import { webAssembly } from "./webassembly.js";

export const BOUNDARIES: readonly Boundary[] = [
  koffi,
  bun,
  deno,
  nodeFfi,
  ffiNapi,
  ffiRs,
  helpers,
  emscripten,
  webAssembly,
];
