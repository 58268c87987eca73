import type { Analysis } from "../analysis/analysis.js";
import { type Argument } from "../analysis/calls/invocation.js";
import { reportRange } from "../analysis/text/source-range.js";
import type { Kind } from "../dialects/kinds.js";
import type { Branch } from "../format-call/branch.js";
import type { FormatCall } from "../format-call/format-call.js";
import type { Span } from "../format-parser/parsed-format.js";
import { isWithin, type Node, type Range } from "../syntax/ast.js";

const MAX_SHOWN = 60;

export function shorten(text: string): string {
  const line = text.replace(/\s+/g, (space) => (space.includes("\n") ? " " : space));
  return line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN - 3)}...` : line;
}

export function codeOf(analysis: Analysis, node: Node): string {
  return shorten(analysis.sourceOf(node).textOf(node));
}

/** An argument as a message names it. One that has no expression of its own goes by its place. */
export function nameOfArgument(analysis: Analysis, { node, element }: Argument, index: number): string {
  return element ? `argument ${String(index + 1)}` : `\`${codeOf(analysis, node)}\``;
}

export const KIND_NOUNS: Readonly<Record<Kind, string>> = {
  string: "a string",
  digits: "a string",
  "digit-led": "a string that is not a number",
  word: "a string that is not a number",
  number: "a number",
  fraction: "a fraction",
  bigint: "a bigint",
  boolean: "a boolean",
  null: "null",
  undefined: "undefined",
  symbol: "a symbol",
  function: "a function",
  array: "an array",
  list: "an array",
  date: "a Date",
  error: "an Error",
  promise: "a promise",
  object: "an object",
  printable: "an object",
};

/** A table says what a placeholder does: `is printed as it stands`. A message says what the callee does. */
export function doneByCallee(outcome: string, placeholder = "it"): string {
  return outcome.replace(/^is printed\b/, () => `prints ${placeholder}`).replace(/^is ignored\b/, "ignores it");
}

export function rangeInFormat(
  { analysis, format, invocation }: FormatCall,
  { text }: Branch,
  { start, end }: Span,
): Range {
  // A bound format is written outside the call.
  if (invocation && !isWithin(format, invocation.node)) return invocation.node.callee.range;
  return reportRange(analysis.source, text, start, end, format);
}

/** The argument, unless it is a wrapper's own or only a type: then the conversion that it is for. */
export function rangeOfArgument(call: FormatCall, branch: Branch, { node }: Argument, directive?: Span): Range {
  const isWritten = node !== call.format && call.invocation !== undefined && isWithin(node, call.invocation.node);
  return isWritten ? node.range : rangeInFormat(call, branch, directive ?? { start: -1, end: -1, text: "" });
}

/** An argument that was bound or listed elsewhere is reported on the call. */
export function rangeInCall(call: Node, argument: Node): Range {
  return (isWithin(argument, call) ? argument : call).range;
}
