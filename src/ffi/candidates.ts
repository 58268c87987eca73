import type { Analysis } from "../analysis/analysis.js";
import { lastNameOf } from "../analysis/ast.js";
import { bytesOf } from "../analysis/bytes.js";
import type { Invocation } from "../analysis/invocation.js";
import { isPlatformFunction } from "../analysis/origin.js";
import { textsOf } from "../analysis/text.js";
import { NUL_ESCAPE } from "../analysis/words.js";
import { FFI_WORDS } from "./ffi-words.js";

/** Whether a call near an FFI may reach C through another file. Decided without the checker. */
export function mayBeForeign(analysis: Analysis, invocation: Invocation): boolean {
  const { origin, callee } = invocation;
  if (isPlatformFunction(origin) && !FFI_WORDS.test(origin.path)) return false;
  const imported = origin.kind === "external" ? /[\w$]*$/.exec(origin.path)?.[0] : undefined;
  const isNamedNearFfi = [lastNameOf(callee), imported].some(
    (name) => name && analysis.types.declaresNear(FFI_WORDS, name),
  );
  return isNamedNearFfi || passesBytesOrNul(analysis, invocation);
}

const BYTE_WORDS = new RegExp(`Buffer|TextEncoder|Uint8Array|CharCode|${NUL_ESCAPE}`);

function passesBytesOrNul({ untyped }: Analysis, { written }: Invocation): boolean {
  if (!untyped.types.mentions(BYTE_WORDS, "imports")) return false;
  return written.some(
    (node) => bytesOf(untyped, node) ?? textsOf(untyped, node).branches.some(({ value }) => value.includes("\0")),
  );
}
