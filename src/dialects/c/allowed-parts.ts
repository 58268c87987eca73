import type { Directive } from "../../format-parser/parsed-format.js";

/** What may stand before one conversion letter of printf or scanf. */
export interface AllowedParts {
  readonly flags: string;
  readonly lengths: readonly string[];
  readonly precision?: true;
}

/** Words the first part of `directive` that is repeated or that its conversion does not take. */
export function misplacedPart(directive: Directive, allowed: AllowedParts): string | undefined {
  const { flags, precision, length, conversion } = directive;
  const misplaced = (part: string): string => `has ${part}, which "%${conversion}" does not take`;
  const repeated = Array.from(flags).find((flag, index) => flags.indexOf(flag) < index);
  if (repeated) return `repeats the flag "${repeated}"`;
  const foreign = Array.from(flags).find((flag) => !allowed.flags.includes(flag));
  if (foreign) return misplaced(`the flag "${foreign}"`);
  if (precision && !allowed.precision) return misplaced("a precision");
  if (length && !allowed.lengths.includes(length)) return misplaced(`the length "${length}"`);
  if (directive.position && directive.argument === undefined) return "has a position, but takes no argument";
  return undefined;
}
