import { CONVERSION } from "./format-text.js";
import type { Library } from "./libraries.js";
import type { StandIn } from "./stand-ins.js";

export interface Invocation {
  readonly format: string;
  readonly standIns: readonly StandIn[];
}

const NO_VALUE = /NaN|undefined|\[object Object\]/g;

/** Whether the real library prints the call with every conversion filled by a value. */
export function works(library: Library, call: Invocation): boolean {
  const output = run(library, call);
  return typeof output === "string" && visibleDamage(output, call) === undefined;
}

/** What the change does to a call that works, or undefined if it does no harm. */
export function damageOf(library: Library, before: Invocation, after: Invocation): string | undefined {
  const output = run(library, after);
  if (typeof output !== "string") return `throws: ${output.thrown}`;
  const damage =
    visibleDamage(output, after) ??
    (leavesGap(library, before, after, output) ? "leaves a conversion unfilled" : undefined) ??
    (losesArgument(library, before, after) ? "loses an argument" : undefined);
  return damage && `${damage}: ${output}`;
}

function run(library: Library, { format, standIns }: Invocation, swapped?: number): string | { thrown: string } {
  try {
    return library.print(format, ...standIns.map(([value, other], index) => (index === swapped ? other : value)));
  } catch (error) {
    return { thrown: String(error).trim() };
  }
}

function visibleDamage(output: string, { format }: Invocation): string | undefined {
  const count = (text: string): number => text.match(NO_VALUE)?.length ?? 0;
  if (output.search(CONVERSION) !== -1) return "prints a conversion raw";
  return count(output) > count(format) ? "prints no value" : undefined;
}

/** Some libraries print nothing for a missing argument. Dropping one that was only appended leaves no gap. */
function leavesGap(library: Library, before: Invocation, after: Invocation, output: string): boolean {
  if (after.standIns.length >= before.standIns.length) return false;
  const original = run(library, before);
  return typeof original === "string" && original !== output && !original.startsWith(`${output} `);
}

function losesArgument(library: Library, before: Invocation, after: Invocation): boolean {
  const isPrinted = (call: Invocation, index: number): boolean => run(library, call) !== run(library, call, index);
  return after.standIns.some((_, index) => {
    const isMeantToPrint = index < before.standIns.length ? isPrinted(before, index) : !library.keepsExtras;
    return isMeantToPrint && !isPrinted(after, index);
  });
}
