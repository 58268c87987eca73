import type { Boundary } from "../binding.js";
import { knownFunction, type KnownFunction } from "../known-functions.js";

const READS_STRING: KnownFunction = { arity: 1, strings: [0], buffers: [] };
const READS_MEMORY: KnownFunction = { arity: 1, strings: [], buffers: [] };

/** The FFIs' own functions that read or free C memory. */
export const helpers: Boundary = (_analysis, { origin, written }) => {
  if (origin.kind !== "external") return undefined;
  const name = origin.path.slice(origin.path.lastIndexOf(".") + 1);
  switch (origin.module + origin.path) {
    case "global.Deno.UnsafePointerView.getCString":
    case "bun:ffi.CString":
      return { name, known: written.length === 1 ? READS_STRING : { ...READS_MEMORY, arity: written.length } };
    case "global.Deno.UnsafePointerView().getCString": {
      const [pointer] = origin.calls.at(-1)?.arguments ?? [];
      return pointer && written.length === 0
        ? { name, known: READS_STRING, packed: { items: [{ node: pointer }] } }
        : undefined;
    }
    case "koffi.decode":
    case "koffi.decode.string":
      return { name, known: { ...READS_MEMORY, arity: written.length } };
    case "koffi.free":
      return { name, known: knownFunction(name) };
    default:
      return undefined;
  }
};
