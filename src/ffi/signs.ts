import { signsInSight } from "../analysis/signs.js";

/** Whether the file, or one that it imports, may cross into C. */
export const hasFfiInSight = signsInSight(
  {
    modules: ["koffi", "bun:ffi", "ffi", "ffi-napi", "ffi-rs", "@denosaurs/plug"],
    words: [/Deno\.(?:dlopen|Unsafe)|WebAssembly|Emscripten|\bc(?:call|wrap)\b|[a-z]UTF8|UTF8To|\b_(?:malloc|free)\b/],
  },
  "imports",
);
