import type { Analysis } from "../analysis/analysis.js";
import { anyOf } from "../analysis/words.js";

/** Shows that a file may cross into C. */
export const FFI_WORDS = anyOf(
  ["ffi", "Deno.", "/plug", "WebAss", "Emscr", "UTF8", "ccall", "wrap", "_mall", "_free"],
  /koffi|\bffi\b|Deno\.(?:dlopen|Unsafe)|denosaurs\/plug|WebAssembly|Emscripten|\bc(?:call|wrap)\b|[a-z]UTF8|UTF8To|\b_(?:malloc|free)\b/,
);

/** A file that neither has the words nor imports one that does is never searched, and loads no code for C. */
export function isNearFfi({ types }: Analysis): boolean {
  return types.mentions(FFI_WORDS, "imports");
}
