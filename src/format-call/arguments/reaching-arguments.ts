import type { Analysis } from "../../analysis/analysis.js";
import { typeOfArgument, type Argument, type ArgumentList } from "../../analysis/calls/invocation.js";
import type { Variant } from "../../analysis/types/value-type.js";
import { ARRAYS, type Kind } from "../../dialects/kinds.js";
import { scan } from "../../format-parser/parse.js";
import type { Formatter } from "../callees/formatter.js";
import { formatTextsOf } from "./format-text.js";
import type { Placement } from "./placement.js";

const OBJECTS: readonly Kind[] = ["object", "error", "printable", "date", "promise", ...ARRAYS];

/** Of the arguments after the format, those that get to it. Undefined where the format may be another text. */
export function argumentsThatReach(
  analysis: Analysis,
  formatter: Formatter,
  { format, args }: Placement,
): ArgumentList | undefined {
  const { takesLast, maxArguments, mayBeKey } = formatter;
  if (maxArguments !== undefined && args.items.length > maxArguments) {
    return { items: args.items.slice(0, maxArguments) };
  }
  if (!takesLast) return args;

  const scans = formatTextsOf(analysis, formatter, format).branches.map(({ value }) => scan(value, formatter.dialect));
  const needs = Math.max(...scans.map(({ argumentCount }) => argumentCount));
  if (args.after || (mayBeKey && needs === 0 && scans.every(({ errors }) => errors.length === 0))) return undefined;
  const last = args.items.at(-1);
  if (!last || args.spread) return args;
  const isTaken = isTakenAsLast(analysis, takesLast, last) ?? args.items.length > needs;
  return isTaken ? { items: args.items.slice(0, -1) } : args;
}

/** Undefined if its type does not tell. */
function isTakenAsLast(
  analysis: Analysis,
  wanted: NonNullable<Formatter["takesLast"]>,
  last: Argument,
): boolean | undefined {
  if (wanted === "anything") return true;
  const isTaken = ({ kind, keys }: Variant): boolean | undefined => {
    if (wanted === "function") return kind === "function";
    if (!OBJECTS.includes(kind)) return false;
    return wanted === "object" || keys?.().includes("cause");
  };
  const answers = new Set(typeOfArgument(analysis, last)?.map(isTaken));
  return answers.size === 1 ? [...answers][0] : undefined;
}
