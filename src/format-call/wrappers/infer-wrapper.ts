import type { Analysis } from "../../analysis/analysis.js";
import {
  argumentsOf,
  invocationOf,
  type Argument,
  type ArgumentList,
  type Invocation,
} from "../../analysis/calls/invocation.js";
import { isConditional } from "../../analysis/calls/own-functions.js";
import { readsOf, readsOfArguments } from "../../analysis/origins/variables.js";
import { isUnknownText, textOf, type Segment, type Text } from "../../analysis/text/text-value.js";
import { scan } from "../../format-parser/parse.js";
import { AST, bindingOf, parametersOf, type CallNode, type FunctionNode, type Node } from "../../syntax/ast.js";
import { followValues } from "../../syntax/value-flow.js";
import { formatTextsOf } from "../arguments/format-text.js";
import { argumentsWithAdditions, placementOf, textsWithAdditions } from "../arguments/placement.js";
import type { Formatter } from "../callees/formatter.js";
import { forwardedBy, isWithinAny, otherUsesOf, parameterIn, type Forwarded } from "./forwarded-arguments.js";

/** One call by which a function hands its format and its arguments on. */
interface Handover {
  readonly call: CallNode;
  readonly list: Forwarded;
  readonly formatter: Formatter;
}

/** The calls in `fn` that get its rest parameter, its `arguments` or a last parameter that may be an array of them. */
export function callsHandingOn(analysis: Analysis, fn: FunctionNode): readonly CallNode[] | undefined {
  const source = analysis.sourceOf(fn);
  const parameters = parametersOf(fn);
  const isRest = parameters.at(-1)?.type === AST.RestElement;
  const last = isRest || parameters.length > 1 ? parameters.map(bindingOf).at(-1) : undefined;
  const isHandedOn = ({ parent }: Node): boolean =>
    isRest ||
    parent?.type === AST.SpreadElement ||
    (parent?.type === AST.CallExpression && parent.arguments.length > 1);
  const lists = [...(last ? readsOf(analysis, last).filter(isHandedOn) : []), ...readsOfArguments(analysis, fn)];
  const calls = new Set(followValues(source, lists).passed.map(({ call }) => call));
  return calls.size > 0 ? source.callsIn(fn).filter((call) => calls.has(call)) : undefined;
}

/** How `fn` formats, if all that it does with its format and arguments is understood. */
export function inferWrapper(
  analysis: Analysis,
  fn: FunctionNode,
  formatterOf: (inner: Invocation) => Formatter | undefined,
): Formatter | undefined {
  const handovers = (callsHandingOn(analysis, fn) ?? []).flatMap((call) => {
    const invocation = invocationOf(analysis, call);
    const inner = formatterOf(invocation);
    if (!inner || inner.unpacked || inner.argumentsIn === "table") return [];
    return (
      handoverUntouched(analysis, fn, inner, invocation) ?? handoverWithAdditions(analysis, fn, inner, invocation) ?? []
    );
  });
  const [first] = handovers;
  if (!first || !handovers.every(({ formatter }) => isSameShape(formatter, first.formatter))) return undefined;

  const calls = new Set(handovers.map(({ call }) => call));
  const uses = otherUsesOf(
    analysis,
    handovers.map(({ list }) => list),
    calls,
  );
  const named = parametersOf(fn)
    .slice(first.formatter.formatIndex)
    .flatMap((parameter) => bindingOf(parameter) ?? []);
  // In sloppy code, assigning to a parameter changes `arguments` too.
  if (uses.has("changes") || named.some((name) => !parameterIn(analysis, fn, name))) return undefined;
  // A function that reads the arguments itself may well format them itself.
  if (first.formatter.ignoredBecause && uses.has("reads")) return undefined;

  const hasOtherWay = (): boolean =>
    named[0] !== undefined &&
    handovers.every(({ call }) => isConditional(analysis, call, fn)) &&
    readsOf(analysis, named[0]).some((read) => !isWithinAny(read, calls));
  return {
    ...first.formatter,
    onlyWithArguments: handovers.some(({ formatter }) => formatter.onlyWithArguments) || uses.size > 0 || hasOtherWay(),
    keepsSurplus: handovers.some(({ formatter }) => formatter.keepsSurplus) || uses.has("reads"),
  };
}

function isSameShape(left: Formatter, right: Formatter): boolean {
  const shape = ({ dialect, formatIndex, gap = 0, argumentsIn, ignoredBecause }: Formatter): string =>
    [dialect.name, formatIndex, gap, argumentsIn, ignoredBecause].join();
  return shape(left) === shape(right);
}

/** The list that ends `args`, grown to take in the parameters that are passed in order just before it. */
function splitForwarded(
  analysis: Analysis,
  fn: FunctionNode,
  args: ArgumentList,
): { own: Argument[]; list: Forwarded } | undefined {
  const list = args.spread && !args.after?.spread ? forwardedBy(analysis, fn, args.spread) : undefined;
  if (!list) return undefined;
  const own = args.items.filter(({ node }) => node !== args.spread);
  let { start } = list;
  for (
    let last = own.at(-1);
    !list.isArray && last && parameterIn(analysis, fn, last.node)?.index === start - 1;
    last = own.at(-1)
  ) {
    own.pop();
    start--;
  }
  return { own, list: { ...list, start } };
}

/** The format is among the arguments that are handed on untouched. */
function handoverUntouched(
  analysis: Analysis,
  fn: FunctionNode,
  inner: Formatter,
  invocation: Invocation,
): Handover | undefined {
  const args = argumentsOf(analysis, invocation);
  const split = args.after ? undefined : splitForwarded(analysis, fn, args);
  if (!split || split.list.isArray || split.own.length > inner.formatIndex) return undefined;
  const formatIndex = inner.formatIndex - split.own.length + split.list.start;
  return { call: invocation.node, list: split.list, formatter: { ...inner, formatIndex } };
}

/** The format is a parameter, perhaps with text around it, and the arguments follow in a list. */
function handoverWithAdditions(
  analysis: Analysis,
  fn: FunctionNode,
  inner: Formatter,
  invocation: Invocation,
): Handover | undefined {
  const placement = placementOf(analysis, inner, invocation);
  const args = placement && argumentsWithAdditions(inner, placement.args);
  const split = args && splitForwarded(analysis, fn, args);
  if (!placement || !split) return undefined;
  const { own, list } = split;
  const trailing = args.after ?? { items: [] };

  // `(name, ...values) => log(name + ": %s", ...values)` has a format of its own, in which `name` is only text.
  const needs = (segments: readonly Segment[]): number =>
    scan(textOf(segments).value, inner.dialect).argumentCount * (inner.cTypes === "pairs" ? 2 : 1);
  const texts = textsWithAdditions(inner, placement.format.node, formatTextsOf(analysis, inner, placement.format));
  const forms = texts.branches.map((text) => aroundParameter(analysis, fn, text));
  const [form] = forms;
  if (!form || form.index >= list.start) return undefined;
  const isBalanced = forms.every(
    (each) =>
      each?.index === form.index && needs(each.prefix) === own.length && needs(each.suffix) === trailing.items.length,
  );
  if (!isBalanced) return undefined;

  const takesArrayToo =
    placement.args.spread?.parent?.type === AST.SpreadElement && inner.argumentsIn === "rest-or-array";
  const formatter: Formatter = {
    ...inner,
    optionalFirst: undefined,
    formatIndex: form.index,
    gap: list.start - form.index - 1,
    additions: { prefix: form.prefix, suffix: form.suffix, leading: { items: own }, trailing },
    argumentsIn: list.isArray ? "array" : takesArrayToo ? "rest-or-array" : undefined,
  };
  return { call: invocation.node, list, formatter };
}

/** Splits a text at the format. Of several parameters in it, that is the last, which stands next to the arguments. */
function aroundParameter(
  analysis: Analysis,
  fn: FunctionNode,
  { segments }: Text,
): { index: number; prefix: Segment[]; suffix: Segment[] } | undefined {
  const indexes = segments.map((segment) =>
    isUnknownText(segment) ? (parameterIn(analysis, fn, segment.node)?.index ?? -1) : -1,
  );
  const index = Math.max(...indexes);
  const at = indexes.indexOf(index);
  if (index < 0 || at !== indexes.lastIndexOf(index)) return undefined;
  return { index, prefix: segments.slice(0, at), suffix: segments.slice(at + 1) };
}
