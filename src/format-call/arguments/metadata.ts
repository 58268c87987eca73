import { typeOfArgument, type Argument } from "../../analysis/calls/invocation.js";
import { isNamedAsError } from "../../analysis/name-guesses.js";
import { isAlways } from "../../analysis/types/value-type.js";
import { NUMBERS_AND_BOOLEANS, STRINGS } from "../../dialects/kinds.js";
import { winstonWithoutSplat } from "../../dialects/winston.js";
import type { FormatCall } from "../format-call.js";

const LOST = "loses it";

/** What winston does wrong with an argument that it takes for metadata, as a predicate. Only an object merges well. */
export function metadataFault(
  { analysis, formatter, branches }: FormatCall,
  argument: Argument,
  index: number,
): string | undefined {
  const type = typeOfArgument(analysis, argument);
  const isPrimitive = isAlways(type, [...STRINGS, ...NUMBERS_AND_BOOLEANS]);
  // The logger itself merges only the first argument, and splat() the others.
  if (formatter.dialect === winstonWithoutSplat) return isPrimitive || index > 0 ? LOST : undefined;
  if (isAlways(type, STRINGS)) return 'spreads its letters over the keys "0", "1" and so on';
  if (isPrimitive) return isAlways(type, NUMBERS_AND_BOOLEANS) ? LOST : "leaves it out of the text";

  // The logger reads an error's message and stack only when it comes first, and the message has no `%` to fill.
  const isError = type ? isAlways(type, ["error"]) : isNamedAsError(argument.node);
  const isReadByLogger =
    index === 0 && branches.some(({ directives, escapes }) => directives.length + escapes.length === 0);
  return isError && !isReadByLogger ? "loses its message and stack" : undefined;
}
