import { oncePerFile } from "../analysis/analysis.js";
import { invocationOf } from "../analysis/calls/invocation.js";
import { hasMarksInSight } from "../analysis/marks/marks-of.js";
import { foreignCallOf, type ForeignCall } from "../ffi/foreign-call.js";
import { hasFfiInSight } from "../ffi/signs.js";
import { isFunction, lastNameOf, type CallNode } from "../syntax/ast.js";
import { storedStringAt } from "./terminator/stored-addresses.js";
import { cStringsOf, type CStringUse } from "./uses.js";

/** All in a file that crosses into C. */
export interface Crossings {
  readonly calls: readonly ForeignCall[];
  readonly strings: readonly CStringUse[];
}

const NO_CROSSINGS: Crossings = { calls: [], strings: [] };

/** Found once, and read by each rule. */
export const crossingsOf = oncePerFile((analysis): Crossings => {
  if (analysis.settings.cStrings.length === 0 && !hasMarksInSight(analysis) && !hasFfiInSight(analysis)) {
    return NO_CROSSINGS;
  }
  const nodes = analysis.source.calls.filter(mayPassString);
  return {
    calls: nodes.flatMap((node) => foreignCallOf(analysis, { node }) ?? []),
    strings: nodes.flatMap((node) => [
      ...cStringsOf(analysis, invocationOf(analysis, node)),
      ...storedStringAt(analysis, node),
    ]),
  };
});

/** A call with nothing but callbacks passes nothing to C. Deno reads a string from the pointer that its view was given. */
function mayPassString({ callee, arguments: args }: CallNode): boolean {
  if (args.length === 0) return lastNameOf(callee) === "getCString";
  return args.some((node) => !isFunction(node));
}
