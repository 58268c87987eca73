import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import { AST } from "../analysis/ast.js";
import { MARK_WORDS } from "../analysis/declared.js";
import { invocationOf, type Invocation } from "../analysis/invocation.js";
import { mayBeForeign, passesBytesOrNul } from "../ffi/candidates.js";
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
  if (!hasDeclared && !types.mentions(FFI_WORDS, "project")) return { calls: [], strings: [] };

  const isInFfiFile = untyped.types.mentions(FFI_WORDS, "project");
  const isWorthALook = (invocation: Invocation): boolean =>
    isInFfiFile || mayBeForeign(analysis, invocation) || (hasDeclared && mayPassString(analysis, invocation));
  const invocations = source.calls
    .filter((node) => isWorthALook(invocationOf(untyped, node)))
    .map((node) => invocationOf(analysis, node));
  return {
    calls: invocations.flatMap((invocation) => foreignCallOf(analysis, invocation) ?? []),
    strings: invocations.flatMap((invocation) => cStringsOf(analysis, invocation)),
  };
});

function mayPassString(analysis: Analysis, invocation: Invocation): boolean {
  return (
    invocation.written.some(
      ({ type }) => type === AST.Identifier || type === AST.MemberExpression || type === AST.CallExpression,
    ) || passesBytesOrNul(analysis, invocation)
  );
}
