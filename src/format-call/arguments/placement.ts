import type { Analysis } from "../../analysis/analysis.js";
import {
  argumentsOf,
  concatArguments,
  elementsOf,
  typeOfArgument,
  type Argument,
  type ArgumentList,
  type Invocation,
} from "../../analysis/calls/invocation.js";
import { isNamedAsError, isNamedAsFormat } from "../../analysis/name-guesses.js";
import { joinTexts, textOf, type Segment, type Text, type Texts } from "../../analysis/text/text-value.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import { isAlways } from "../../analysis/types/value-type.js";
import { ARRAYS, STRINGS, type Kind } from "../../dialects/kinds.js";
import { isWrittenText, unwrap, type Node } from "../../syntax/ast.js";
import type { Formatter } from "../callees/formatter.js";
import { formatOutsideArguments } from "./outside-format.js";
import { pluralPlacement } from "./plural-call.js";
import { argumentsThatReach } from "./reaching-arguments.js";
import { rowsOf } from "./table-rows.js";

/** Which of a call's arguments is the format, and which are the format's. */
export interface Placement {
  /** The object or error that stands before the format. */
  readonly first?: Argument;
  readonly format: Argument;
  /** The caller's arguments for the format, without any that a wrapper adds. */
  readonly args: ArgumentList;
  /** Set when the one argument may be an array of them all. */
  readonly mayBeArray?: boolean;
  /** Set when the callee needs a format, and gets none or an array. `format` is then the callee or the array. */
  readonly instead?: "nothing" | "array";
}

const OBJECTS: readonly Kind[] = ["object", "error", "printable", "date"];

export function placementOf(analysis: Analysis, formatter: Formatter, invocation: Invocation): Placement | undefined {
  const all = formatter.unpacked ?? argumentsOf(analysis, invocation);
  const unusable = formatter.needsText ? unusableFormat(analysis, formatter, invocation, all) : undefined;
  if (unusable) return unusable;
  const located = locate(analysis, formatter, invocation, all);
  if (!located) return undefined;
  const { first, format } = located;
  if (formatter.argumentsIn === "table") return { first, format, args: rowsOf(analysis, invocation, format.node) };
  const rest = argumentsThatReach(analysis, formatter, located);
  const [list] = rest?.items ?? [];
  if (!rest || !formatter.argumentsIn || !list) return rest && { first, format, args: rest };

  const type = typeOfArgument(analysis, list);
  const mayBeArray = type?.some(({ kind }) => ARRAYS.includes(kind)) ?? true;
  if (formatter.argumentsIn === "rest-or-array" && !isAlways(type, ARRAYS)) {
    return { first, format, args: rest, mayBeArray: mayBeArray && rest.items.length === 1 };
  }
  return {
    first,
    format,
    args: list.element || !mayBeArray ? { items: [], spread: list.node } : elementsOf(analysis, list.node),
  };
}

function unusableFormat(
  analysis: Analysis,
  { formatIndex }: Formatter,
  { node, origin }: Invocation,
  all: ArgumentList,
): Placement | undefined {
  // A wrapper may have a default, or make text of what it gets.
  if (origin.kind !== "external") return undefined;
  const format = all.items[formatIndex];
  const args = { items: [], spread: node };
  if (!format) return all.spread ? undefined : { format: { node: node.callee }, args, instead: "nothing" };
  return isAlways(typeOfArgument(analysis, format), ARRAYS) ? { format, args, instead: "array" } : undefined;
}

/** The format, and all that is written after it. */
function locate(
  analysis: Analysis,
  formatter: Formatter,
  invocation: Invocation,
  all: ArgumentList,
): Placement | undefined {
  if (formatter.formatIn) {
    const format = formatOutsideArguments(analysis, formatter, invocation);
    return format && { format, args: all };
  }
  if (formatter.countFills) return pluralPlacement(analysis, formatter, all);
  const shift = formatter.optionalFirst ? shiftOf(analysis, formatter, all.items) : 0;
  if (shift === undefined) return undefined;
  const index = formatter.formatIndex + (lacksLevel(analysis, formatter, invocation, all.items) ? -1 : shift);
  const format = all.items[index];
  const first = shift ? all.items[index - 1] : undefined;
  return format && { first, format, args: { ...all, items: all.items.slice(index + 1 + (formatter.gap ?? 0)) } };
}

/** log4js takes a first argument that cannot be the name of a level for the format: `log.log("hello %s", name)`. */
function lacksLevel(
  analysis: Analysis,
  { before }: Formatter,
  { origin }: Invocation,
  [first]: readonly Argument[],
): boolean {
  if (before !== "optional-level" || origin.kind === "local" || !first) return false;
  const hasMoreThanName = ({ segments }: Text): boolean =>
    segments.some(({ kind, text }) => kind === "literal" && /\W/.test(text));
  return isNamedAsFormat(first.node) || textsOf(analysis, first.node).branches.every(hasMoreThanName);
}

/** 1 if the first value is not the format, 0 if it is, undefined if that cannot be told. */
function shiftOf(analysis: Analysis, formatter: Formatter, items: readonly Argument[]): 0 | 1 | undefined {
  const [first, second] = items.slice(formatter.formatIndex);
  if (!first) return undefined;
  if (!first.element && isWrittenText(unwrap(first.node))) return 0;
  const type = typeOfArgument(analysis, first);
  if (isAlways(type, STRINGS) || (!type && (isNamedAsFormat(first.node) || hasKnownText(analysis, first.node)))) {
    return 0;
  }
  if (formatter.skipsUndefined && isAlways(type, ["null", "undefined"])) return 1;
  if (type?.some(({ kind }) => OBJECTS.includes(kind)) && isAlways(type, [...OBJECTS, "null", "undefined"])) return 1;
  // Text with conversions in second place is no argument for a format in the first.
  const isFormat = second && textsOf(analysis, second.node).branches.every(({ value }) => /%[a-zA-Z]/.test(value));
  return !type && (isFormat || (second && isNamedAsError(first.node))) ? 1 : undefined;
}

function hasKnownText(analysis: Analysis, node: Node): boolean {
  return textsOf(analysis, node).branches.every(({ segments }) => segments.some(({ kind }) => kind === "literal"));
}

/** The format as the innermost callee gets it. */
export function textsWithAdditions({ additions }: Formatter, format: Node, texts: Texts): Texts {
  if (!additions) return texts;
  const fixed = (segments: readonly Segment[]): Texts => ({ branches: [textOf(segments)], eachOccurs: true });
  return joinTexts(format, [fixed(additions.prefix), texts, fixed(additions.suffix)]);
}

/** The arguments as the innermost callee gets them. */
export function argumentsWithAdditions({ additions }: Formatter, args: ArgumentList): ArgumentList {
  return additions ? concatArguments(concatArguments(additions.leading, args), additions.trailing) : args;
}
