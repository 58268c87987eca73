import { typeOfArgument, type Argument } from "../../analysis/calls/invocation.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { isAlways, union, type ValueType, type Variant } from "../../analysis/types/value-type.js";
import { typeOfWrittenText } from "../../analysis/types/written-text.js";
import type { Directive } from "../../format-parser/parsed-format.js";
import type { FormatCall } from "../format-call.js";

/** The type of what a directive prints, through the keys of a named one. */
export function printedType(call: FormatCall, directive: Directive, depth = directive.keys?.length): ValueType {
  const argument = directive.argument === undefined ? undefined : call.args.items[directive.argument];
  return (directive.keys?.slice(0, depth) ?? []).reduce(
    (type, key) => union(type?.map((variant) => memberOf(variant, key)) ?? []),
    argument && sharpestTypeOf(call, argument),
  );
}

/** To a checker, `label` in ``const label = `${count} items` `` is any string. */
function sharpestTypeOf({ analysis }: FormatCall, argument: Argument): ValueType {
  const type = typeOfArgument(analysis, argument);
  const isAnyString = analysis.isTyped && !argument.element && isAlways(type, ["string"]);
  return (isAnyString ? typeOfWrittenText(definitionOf(analysis, argument.node)) : undefined) ?? type;
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

function memberOf({ elements, property }: Variant, key: string): ValueType {
  if (!elements || !isIndex(key)) return property?.(key);
  const { fixed, rest } = elements();
  return Number(key) < fixed.length ? fixed[Number(key)] : rest?.type;
}
