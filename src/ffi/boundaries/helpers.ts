import type { Boundary } from "../binding.js";
import { knownFunction, type KnownFunction } from "../known-functions.js";

const READS_STRING: KnownFunction = { arity: 1, strings: [0], buffers: [], decodes: true };
const READS_MEMORY: KnownFunction = { arity: 1, strings: [], buffers: [], decodes: true };

/** The FFIs' own functions that read or free C memory. */
export const helpers: Boundary = {
  signs: { modules: ["ref-napi"], words: ["UnsafePointer"] },
  bindingAt(_analysis, { origin, written }) {
    if (origin.kind !== "external") return undefined;
    const name = origin.path.slice(origin.path.lastIndexOf(".") + 1);
    switch (origin.module + origin.path) {
      case "global.Deno.UnsafePointerView.getCString":
      case "bun:ffi.CString":
      case "ffi.toString":
        return { name, known: written.length === 1 ? READS_STRING : { ...READS_MEMORY, arity: written.length } };
      case "global.Deno.UnsafePointerView().getCString": {
        const [pointer] = origin.calls.at(-1)?.arguments ?? [];
        return pointer && written.length === 0
          ? { name, known: READS_STRING, packed: { items: [{ node: pointer }] } }
          : undefined;
      }
      case "koffi.decode":
      case "koffi.decode.string":
      case "ref-napi.readCString":
        return { name, known: { ...READS_MEMORY, arity: written.length } };
      case "koffi.free":
        return { name, known: knownFunction(name) };
      default:
        return undefined;
    }
  },
};
