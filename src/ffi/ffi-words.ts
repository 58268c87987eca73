import type { Analysis } from "../analysis/analysis.js";
import { anyOf, anyPattern } from "../analysis/words.js";

const RUNTIME_NAMES =
  /Deno\.(?:dlopen|Unsafe)|denosaurs\/plug|WebAssembly|Emscripten|\bc(?:call|wrap)\b|[a-z]UTF8|UTF8To|\b_(?:malloc|free)\b/;

/** Shows that a file may cross into C. */
export const FFI_WORDS = anyOf(
  ["ffi", "Deno.", "/plug", "WebAss", "Emscr", "UTF8", "ccall", "wrap", "_mall", "_free"],
  new RegExp(String.raw`koffi|\bffi\b|${RUNTIME_NAMES.source}`),
);

const FFI_MODULE = /\bffi(?:-napi|-rs)?["'@]/;
const KOFFI_BINDING = /(?:func|cdecl|stdcall|fastcall|thiscall|free)\b(?<=[.{,"']\s*\w+)/;

/** Shows that a file binds or frees something itself. Most that name koffi only read what another file got from C. */
const BINDING_WORDS = anyPattern(KOFFI_BINDING, FFI_MODULE, RUNTIME_NAMES);

/** Any other file is never searched, and loads no code for C. */
export function isNearFfi({ types }: Analysis): boolean {
  return types.mentions(FFI_WORDS, "imports") && (types.hasChecker || types.mentions(BINDING_WORDS, "imports"));
}
