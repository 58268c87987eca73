import { oncePerFile } from "../analysis/analysis.js";
import { isFunction, lastNameOf, type CallNode } from "../analysis/ast.js";
import { MARK_WORDS } from "../analysis/declared.js";
import { invocationOf, type Invocation } from "../analysis/invocation.js";
import { mayBeForeign } from "../ffi/candidates.js";
import { FFI_WORDS } from "../ffi/ffi-words.js";
import { foreignCallOf, type ForeignCall } from "../ffi/foreign-call.js";
import { cStringsOf, type CStringUse } from "./uses.js";

/** All in a file that crosses into C. */
export interface Crossings {
  readonly calls: readonly ForeignCall[];
  readonly strings: readonly CStringUse[];
}

/** Found once, and read by each rule. */
export const crossingsOf = oncePerFile((analysis): Crossings => {
  const { types, settings, source, untyped } = analysis;
  const hasDeclared = settings.cStrings.length > 0 || types.mentions(MARK_WORDS, "dependencies");
  if (!hasDeclared && !types.mentions(FFI_WORDS, "imports")) return { calls: [], strings: [] };

  const isInFfiFile = untyped.types.mentions(FFI_WORDS, "imports");
  const isWorthALook = (invocation: Invocation): boolean => hasDeclared || mayBeForeign(analysis, invocation);
  const invocations = source.calls
    .filter((node) => mayPassString(node) && (isInFfiFile || isWorthALook(invocationOf(untyped, node))))
    .map((node) => invocationOf(analysis, node));
  return {
    calls: invocations.flatMap((invocation) => foreignCallOf(analysis, invocation) ?? []),
    strings: invocations.flatMap((invocation) => cStringsOf(analysis, invocation)),
  };
});

/** A call with nothing but callbacks passes nothing to C. Deno reads a string from the pointer that its view was given. */
function mayPassString({ callee, arguments: args }: CallNode): boolean {
  if (args.length === 0) return lastNameOf(callee) === "getCString";
  return args.some((node) => !isFunction(node));
}
