import type { Argument } from "../analysis/calls/invocation.js";
import { escapeFor } from "../analysis/text/source-range.js";
import type { Branch } from "../format-call/branch.js";
import type { CountFault } from "../format-call/faults/count.js";
import { nearestTo, type NameFault } from "../format-call/faults/names.js";
import { readsAsProse } from "../format-call/faults/prose.js";
import type { FormatCall } from "../format-call/format-call.js";
import { AST, isConcatenation } from "../syntax/ast.js";
import { conversionFor, isSql } from "./conversion-for.js";
import { moveToFront } from "./fields-first.js";
import { doubled, isSound, rewrite, withText, type Rewrite } from "./format-text.js";
import { addCTypes } from "./koffi-types.js";
import { errorsIn, likelyTypeOf } from "./likely-type.js";
import { insertAt, quoteNear, type Repair, type SourceCode } from "./repair.js";

export function repairCount(sourceCode: SourceCode, call: FormatCall, fault: CountFault): (Repair | undefined)[] {
  switch (fault.kind) {
    case "unpaired":
      return [addCTypes(sourceCode, call)];
    case "surplus":
      return [moveToFront(sourceCode, call, fault.argument), addPlaceholders(call, fault.branch, fault.index)];
    case "no-such-name":
      return [useNearestName(call, fault)];
    case "missing":
      return [addCTypes(sourceCode, call) ?? doublePercents(call, fault.branch)];
  }
}

function useNearestName(
  call: FormatCall,
  { branch, directive, key: written, keys, depth }: NameFault,
): Repair | undefined {
  const key = nearestTo(written, keys);
  if (key === undefined) return undefined;
  const from = (directive.keys ?? [])
    .slice(0, depth)
    .reduce((at, each) => directive.text.indexOf(each, at) + each.length, 0);
  const start = directive.start + directive.text.indexOf(written, from);
  const renamed = rewrite(call, branch, [{ start, end: start + written.length, text: key }]);
  // Not every key can be written in a placeholder.
  const isRead = renamed?.after.directives.some((each) => each.start === directive.start && each.keys?.[depth] === key);
  return renamed && isRead ? { messageId: "useName", data: { key }, edits: renamed.edits } : undefined;
}

const MAX_SIGNS = 20;

/** A `%` that was not meant is one that reads as prose, as in "50% done". */
function doublePercents(call: FormatCall, branch: Branch): Repair | undefined {
  const { isEvident, dialect } = call.formatter;
  if (isEvident || dialect.doublingFails || call.branches.length > 1) return undefined;
  const spaced = branch.directives.filter(({ flags }) => flags.includes(" "));
  const signs = spaced.length > 0 ? spaced : branch.directives.filter((each) => readsAsProse(branch, each));
  const rewritten =
    signs.length > 0 && signs.length <= MAX_SIGNS ? rewrite(call, branch, signs.map(doubled)) : undefined;
  // With no arguments, some callees print `%%` as it stands.
  const isFormatted = !call.isLone || dialect.loneFormat === undefined;
  return rewritten && isFormatted && isSound(call, branch, rewritten.after)
    ? { messageId: "doublePercent", edits: rewritten.edits }
    : undefined;
}

function addPlaceholders(call: FormatCall, branch: Branch, from: number): Repair | undefined {
  const { dialect, additions } = call.formatter;
  if (
    call.branches.length > 1 ||
    from < branch.argumentCount ||
    isSql(dialect) ||
    additions?.suffix.some(({ text }) => text.trim())
  ) {
    return undefined;
  }
  // The argument may be for a mistyped placeholder, such as `%y`.
  if (branch.strays.some(({ text }) => text.length > 1 && !text.includes(" "))) return undefined;
  const letters = call.args.items.slice(from).map((argument) => letterFor(call, argument));
  if (letters.includes(undefined)) return undefined;
  const position = branch.directives.find((directive) => directive.position)?.position;
  const conversion = letters
    .map((letter = "", index) => `%${position?.replace(/\d+/, String(from + index + 1)) ?? ""}${letter}`)
    .join(" ");
  const added = appendToFormat(call, branch, ` ${conversion}`);
  return added && isSound(call, branch, added.after)
    ? { messageId: "addConversion", data: { conversion }, edits: added.edits }
    : undefined;
}

function letterFor(call: FormatCall, argument: Argument): string | undefined {
  if (argument.cType !== undefined) return conversionFor(call, argument);
  // Node's `%s` prints anything. Most others print an object as `[object Object]`.
  if (!call.formatter.dialect.conversions.s?.wrong) return conversionFor(call, argument);
  const type = likelyTypeOf(call.analysis, argument);
  return type && errorsIn(call.analysis, argument.node).length === 0 ? conversionFor(call, argument, type) : undefined;
}

/** Adds text at the end of the format, before any white space there. */
function appendToFormat(call: FormatCall, branch: Branch, text: string): Rewrite | undefined {
  const { analysis, format, invocation } = call;
  const { value, segments } = branch.text;
  const end = value.trimEnd().length;
  const last = Array.from(value.slice(Math.max(0, end - 2), end)).at(-1);
  const inLiteral = last && rewrite(call, branch, [{ start: end - last.length, end, text: last + text }]);
  if (inLiteral || end < value.length || format.parent !== invocation?.node || segments.length === 0) {
    return inLiteral || undefined;
  }

  // `job ${name}`
  const quote = quoteNear(analysis, format);
  const edit =
    format.type === AST.TemplateLiteral
      ? insertAt(format.range[1] - 1, text)
      : isConcatenation(format) && insertAt(format.range[1], ` + ${quote}${escapeFor(quote, text)}${quote}`);
  return edit ? { edits: [edit], after: withText(call, branch, value + text) } : undefined;
}
