import { getStaticValue } from "@eslint-community/eslint-utils";
import type { Analysis } from "../../analysis/analysis.js";
import {
  argumentsOf,
  invocationOf,
  typeOfArgument,
  type Argument,
  type Invocation,
} from "../../analysis/calls/invocation.js";
import { codeRunBy } from "../../analysis/calls/own-functions.js";
import { globalName, type Origin } from "../../analysis/origins/origin.js";
import { readsArguments, readsOf } from "../../analysis/origins/variables.js";
import type { Text } from "../../analysis/text/text-value.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import { nodeConsole } from "../../dialects/node.js";
import { PLAIN_CALLEES } from "../../dialects/plain-callees.js";
import { scan } from "../../format-parser/parse.js";
import type { Span } from "../../format-parser/parsed-format.js";
import {
  AST,
  bindingOf,
  hasBody,
  isFunction,
  isWithin,
  parametersOf,
  type CallNode,
  type Node,
} from "../../syntax/ast.js";
import type { Formatter } from "../callees/formatter.js";
import { formatCallAt, type FormatCall } from "../format-call.js";
import { callsToCheck, formatCallsOf } from "../format-calls.js";
import { readsAsProse } from "./prose.js";

/** Placeholders, with arguments for them, given to something that does not format. */
export interface IgnoredFormat {
  readonly format: Node;
  readonly text: Text;
  readonly conversions: readonly [Span, ...Span[]];
  readonly args: readonly Argument[];
  readonly invocation: Invocation;
  /** Set for a logger that would format if it were set up to. */
  readonly formatter?: Formatter;
  /** What the callee takes the first argument for, where that makes it throw. */
  readonly mistakenFor?: string;
}

export function ignoredFormatsOf(analysis: Analysis): IgnoredFormat[] {
  return [
    ...formatCallsOf(analysis, false).flatMap((call) => ignoredByLogger(call) ?? []),
    ...callsToCheck(analysis, false).flatMap((call) => ignoredByPlainCallee(analysis, call) ?? []),
  ];
}

function ignoredByLogger({ formatter, invocation, format, written, placement }: FormatCall): IgnoredFormat | undefined {
  if (!formatter.ignoredBecause || !invocation || !isWithin(format, invocation.node)) return undefined;
  return withPlaceholders({ invocation, formatter, format, args: placement.args.items }, written.branches);
}

function ignoredByPlainCallee(analysis: Analysis, call: CallNode): IgnoredFormat | undefined {
  if (call.arguments.length < 2) return undefined;
  const invocation = invocationOf(analysis, call);
  const plain = plainCallee(analysis, invocation.origin);
  const [format, ...args] = plain ? argumentsOf(analysis, invocation).items.slice(plain.index) : [];
  if (!plain || !format || format.element || !args[0] || !isWithin(format.node, call) || formatCallAt(analysis, call)) {
    return undefined;
  }
  if (
    typeOfArgument(analysis, args[0])?.some((variant) =>
      plain.takes?.(variant.kind, variant.text ?? variant.keys?.().join()),
    )
  ) {
    return undefined;
  }
  // A falsy value stands for the default.
  const known = args[0].element ? null : getStaticValue(args[0].node as never);
  const mistakenFor = known && !known.value ? undefined : plain.refusesOtherThan;
  return withPlaceholders(
    { invocation, format: format.node, args, mistakenFor },
    textsOf(analysis, format.node).branches,
  );
}

type Plain = Pick<(typeof PLAIN_CALLEES)[number], "takes" | "refusesOtherThan"> & { readonly index: number };

function plainCallee(analysis: Analysis, callee: Origin): Plain | undefined {
  const origin = codeRunBy(analysis, callee);
  const name = globalName(origin);
  const known = name === undefined ? undefined : PLAIN_CALLEES.find((callee) => callee.name.test(name));
  if (known) return { ...known, index: 0 };

  // A function of the project's own that reads its last parameter, and cannot see what comes after it.
  if (origin.kind !== "local" || !isFunction(origin.node) || !hasBody(origin.node)) return undefined;
  const parameters = parametersOf(origin.node);
  const last = parameters.at(-1);
  const binding = last && last.type !== AST.RestElement ? bindingOf(last) : undefined;
  if (!binding || readsOf(analysis, binding).length === 0 || readsArguments(analysis, origin.node)) return undefined;
  return { index: parameters.length - 1 };
}

function withPlaceholders(
  found: Omit<IgnoredFormat, "text" | "conversions">,
  texts: readonly Text[],
): IgnoredFormat | undefined {
  if (found.args.length === 0) return undefined;
  for (const text of texts) {
    const { directives, errors, strays } = scan(text.value, nodeConsole);
    const [first, ...others] = [
      ...directives.filter((directive) => !readsAsProse({ text, strays }, directive)),
      ...errors,
    ].sort((left, right) => left.start - right.start);
    if (first) return { ...found, text, conversions: [first, ...others] };
  }
  return undefined;
}
