import type { Analysis } from "../analysis/analysis.js";
import { bytesOf } from "../analysis/bytes/bytes-of.js";
import type { Invocation } from "../analysis/calls/invocation.js";
import { isPlatformFunction } from "../analysis/origins/origin.js";
import { textsOf } from "../analysis/text/texts-of.js";
import { NUL_ESCAPE } from "../analysis/words.js";
import { lastNameOf } from "../syntax/ast.js";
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
