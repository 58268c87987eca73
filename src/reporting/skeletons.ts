import { typeOfArgument, type Argument } from "../analysis/calls/invocation.js";
import type { Branch } from "../format-call/branch.js";
import { misfitsOf } from "../format-call/faults/types.js";
import type { FormatCall } from "../format-call/format-call.js";
import { skeletonOf, slotsOf } from "../format-parser/skeleton.js";
import { conversionFor } from "../repairs/conversion-for.js";

/** A longer skeleton is harder to read than the call. */
const MAX_SLOTS = 8;

/** What the format needs beside what the arguments give, as an aside. Empty unless that adds to the message. */
export function skeletonsAside(call: FormatCall, branch: Branch): string {
  const { items } = call.args;
  const { directives, argumentCount } = branch;
  const counts = [items.length, directives.length];
  const isInOrder = (): boolean => directives.every(({ position, keys }) => !position && !keys);
  if (Math.min(...counts) === 0 || Math.max(...counts) === 1 || Math.max(...counts) > MAX_SLOTS || !isInOrder()) {
    return "";
  }

  const slots = slotsOf(directives);
  const misfits = directives
    .flatMap((directive) => misfitsOf(call, branch, directive))
    .filter(({ certain }) => certain || items.length === argumentCount)
    .map(({ index }) => index);
  // An argument that fits its placeholder gives that one.
  const tokens = items.map(
    (item, index) => (misfits.includes(index) ? undefined : slots.get(index)) ?? tokenFor(call, item),
  );
  const [needs, has] = [skeletonOf(directives), tokens.join("")];
  return needs === has || tokens.includes(undefined) ? "" : ` (needs \`${needs}\`, has \`${has}\`)`;
}

function tokenFor(call: FormatCall, argument: Argument): string | undefined {
  const isKnown = argument.cType !== undefined || typeOfArgument(call.analysis, argument);
  const conversion = isKnown && conversionFor(call, argument);
  return conversion ? `%${conversion}` : undefined;
}
