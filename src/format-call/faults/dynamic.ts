import type { Analysis } from "../../analysis/analysis.js";
import { bytesOf } from "../../analysis/bytes/bytes-of.js";
import { markNamedBy, marksOfFunction } from "../../analysis/marks/from-annotations.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { declaredParameter } from "../../analysis/origins/variables.js";
import { isDeclaredAny } from "../../analysis/text/plain-text.js";
import type { Segment } from "../../analysis/text/text-value.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import { isString, typeOf } from "../../analysis/types/type-of.js";
import { annotationOf, AST, isCall, parametersOf, unwrap, type Node } from "../../syntax/ast.js";
import { formatCallAt, type FormatCall } from "../format-call.js";

/** The first piece of run-time text in the format, if a `%` in it would do harm that the policy reports. */
export function dynamicText(call: FormatCall, strict: boolean): Segment | undefined {
  const { analysis, formatter, placement, written } = call;
  const { dialect } = formatter;
  const isLone = placement.args.items.length === 0 && !placement.args.spread;
  if (!call.invocation || formatter.ignoredBecause || formatter.isEvident || dialect.surplus === "expected") {
    return undefined;
  }
  if (isLone ? (call.isLone && dialect.loneFormat !== undefined) || !(dialect.strayIsFatal ?? strict) : !strict) {
    return undefined;
  }

  for (const { segments } of written.branches) {
    const hole = segments.find(
      ({ kind, node }) =>
        kind === "runtime" && !isMeantAsFormat(call, node, isLone) && !isFormattedSafely(analysis, node),
    );
    if (!hole) continue;
    if (segments.some(({ kind }) => kind === "literal") || isString(analysis, hole.node)) return hole;
    // A whole value that may not be text: a logger prints it some other way, and bytes cannot be read.
    const isOnlyEverFormat =
      dialect.strayIsFatal && isLone && !typeOf(analysis, hole.node) && !isDeclaredAny(analysis, hole.node);
    if (isOnlyEverFormat || (dialect.declaredTypes && bytesOf(analysis, call.format))) return hole;
  }
  return undefined;
}

const NUMERIC = /^[diuf]$/;

/** `format("row %d", row)`, which cannot give a `%`. */
function isFormattedSafely(analysis: Analysis, node: Node): boolean {
  const definition = definitionOf(analysis, node);
  const inner = isCall(definition) ? formatCallAt(analysis, definition) : undefined;
  if (!inner || inner.args.spread) return false;
  const isSafe = (argument: Node): boolean =>
    textsOf(analysis, argument).branches.every(
      ({ value, segments }) => !value.includes("%") && segments.every(({ kind }) => kind !== "runtime"),
    );
  return inner.branches.every(({ text, hasUnknownText, directives }) => {
    const numbers = new Set(directives.flatMap((each) => (NUMERIC.test(each.conversion) ? each.argument : [])));
    const hasOwnPercent = hasUnknownText || text.value.split("%").length - 1 > directives.length;
    return !hasOwnPercent && inner.args.items.every((item, index) => numbers.has(index) || isSafe(item.node));
  });
}

/** Whether a `PrintfFormat` type or a `@printf` tag says that the value is a format. */
export function isDeclaredAsFormat(analysis: Analysis, node: Node): boolean {
  const definition = definitionOf(analysis, node);
  if (markNamedBy(analysis, annotationOf(definition))?.name === "PrintfFormat") return true;
  const parameter = declaredParameter(definition);
  return parameter !== undefined && marksOfFunction(analysis, parameter.owner)?.format?.index === parameter.index;
}

/** A parameter that is declared to be a format, or that comes with the arguments for it. */
function isMeantAsFormat({ analysis, placement, format }: FormatCall, node: Node, isLone: boolean): boolean {
  if (isDeclaredAsFormat(analysis, node)) return true;
  // Anything that is followed by a list of unknown length is being handed on with it.
  const parameter = declaredParameter(definitionOf(analysis, node));
  if (placement.args.spread && (unwrap(format) === node || parameter)) return true;
  if (!parameter) return false;
  const { owner, index } = parameter;
  if (isLone) return parametersOf(owner)[index + 1]?.type === AST.RestElement;
  return (
    unwrap(format) === node && placement.args.items.every((item) => isLaterParameter(analysis, item.node, owner, index))
  );
}

function isLaterParameter(analysis: Analysis, node: Node, owner: Node, index: number): boolean {
  const parameter = declaredParameter(definitionOf(analysis, node));
  return parameter?.owner === owner && parameter.index > index;
}
