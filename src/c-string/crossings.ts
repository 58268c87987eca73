import { oncePerFile } from "../analysis/analysis.js";
import { invocationOf, type Invocation } from "../analysis/calls/invocation.js";
import { MARK_WORDS } from "../analysis/marks/marks-of.js";
import { mayBeForeign } from "../ffi/candidates.js";
import { FFI_WORDS, isNearFfi } from "../ffi/ffi-words.js";
import { foreignCallOf, type ForeignCall } from "../ffi/foreign-call.js";
import { isFunction, lastNameOf, type CallNode } from "../syntax/ast.js";
import { cStringsOf, type CStringUse } from "./uses.js";

/** All in a file that crosses into C. */
export interface Crossings {
  readonly calls: readonly ForeignCall[];
  readonly strings: readonly CStringUse[];
}

const NO_CROSSINGS: Crossings = { calls: [], strings: [] };

/** Found once, and read by each rule. */
export const crossingsOf = oncePerFile((analysis): Crossings => {
  const { types, settings, source, untyped } = analysis;
  const hasDeclared = settings.cStrings.length > 0 || types.mentions(MARK_WORDS, "dependencies");
  if (!hasDeclared && !isNearFfi(analysis)) return NO_CROSSINGS;

  const isInFfiFile = untyped.types.mentions(FFI_WORDS, "imports");
  const isWorthALook = (invocation: Invocation): boolean => hasDeclared || mayBeForeign(analysis, invocation);
  const nodes = source.calls.filter(
    (node) => mayPassString(node) && (isInFfiFile || isWorthALook(invocationOf(untyped, node))),
  );
  const calls = nodes.flatMap((node) => foreignCallOf(analysis, { node }) ?? []);
  const stringsAt = (node: CallNode): CStringUse[] => cStringsOf(analysis, invocationOf(analysis, node));
  // Without types, any wrapper is in this file, and so is the call with which it hands a string to C.
  const mayHaveStrings = hasDeclared || types.hasChecker || calls.some(({ node }) => stringsAt(node).length > 0);
  return { calls, strings: mayHaveStrings ? nodes.flatMap(stringsAt) : [] };
});

/** A call with nothing but callbacks passes nothing to C. Deno reads a string from the pointer that its view was given. */
function mayPassString({ callee, arguments: args }: CallNode): boolean {
  if (args.length === 0) return lastNameOf(callee) === "getCString";
  return args.some((node) => !isFunction(node));
}
