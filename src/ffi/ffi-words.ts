/** Shows that a file may cross into C. A file without it is never searched for a boundary. */
export const FFI_WORDS =
  /koffi|\bffi\b|Deno\.(?:dlopen|Unsafe)|denosaurs\/plug|WebAssembly|Emscripten|\bc(?:call|wrap)\b|UTF8|\b_(?:malloc|free)\b/;
