// Callees of an unknown library that evidently take a format. A placeholder with no argument is wrong in any of them:
// if the callee formats, a value is missing, and if it does not, a raw `%s` is printed.
import type { Analysis } from "../../analysis/analysis.js";
import { argumentsOf, elementsOf, type Argument, type Invocation } from "../../analysis/calls/invocation.js";
import { isNamedAsArguments, isNamedAsFormatter, isSpelledAsLogger } from "../../analysis/name-guesses.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { spellingsOf } from "../../analysis/origins/spellings.js";
import {
  AST,
  isCall,
  isStringLiteral,
  isWrittenText,
  lastNameOf,
  unwrap,
  withWrappers,
  type Node,
} from "../../syntax/ast.js";
import { findPlainFormat, plainDialect, type PlainFormat } from "../arguments/plain-format.js";
import { treatmentOfFormat } from "../wrappers/own-treatment.js";
import type { Formatter } from "./formatter.js";
import { isUsedAsFormatter } from "./usage.js";

export function isShapedLikeLogger(analysis: Analysis, callee: Node): boolean {
  return spellingsOf(analysis, callee).some(isSpelledAsLogger);
}

/** Whether a call whose dialect is unknown has its arguments counted. */
export function isEvident(analysis: Analysis, invocation: Invocation, { index }: Pick<PlainFormat, "index">): boolean {
  const { callee, origin } = invocation;
  const looksLikeOne = isShapedLikeLogger(analysis, callee) || isUsedAsFormatter(analysis, invocation);
  return looksLikeOne && treatmentOfFormat(analysis, origin, index) === "unknown";
}

/** Only for a call that lacks an argument, since nothing else is wrong in every library. */
export function evidentFormatter(analysis: Analysis, invocation: Invocation): Formatter | undefined {
  // Asked first, since the text of an argument may lead into other files.
  const hasPercent = (node: Node): boolean => (isStringLiteral(node) ? node.value.includes("%") : isWrittenText(node));
  if (!invocation.written.some(hasPercent) && !isShapedLikeLogger(analysis, invocation.callee)) return undefined;
  const { items, spread } = argumentsOf(analysis, invocation);
  const format = spread ? undefined : findPlainFormat(analysis, items);
  if (!format) return undefined;
  const [first, second] = items.slice(format.index + 1);
  if (format.needs <= items.length - format.index - 1 || !isEvident(analysis, invocation, format)) return undefined;
  if (
    first
      ? !second && mayHoldAllArguments(analysis, format, first)
      : mayBeShownAsItIs(analysis, invocation, format, items)
  ) {
    return undefined;
  }
  if (isFormatOfOuterCall(invocation.node)) return undefined;
  return { dialect: plainDialect, formatIndex: format.index, isEvident: true, keepsSurplus: true };
}

/** `log.info("%s from %s", [key, shelf])` is how some libraries are called. A `%j` is there to print the array. */
function mayHoldAllArguments(analysis: Analysis, { text }: PlainFormat, { node }: Argument): boolean {
  if (/^[^%]*%[joO]/.test(text)) return false;
  const { items } = elementsOf(analysis, definitionOf(analysis, node));
  return (
    items.length > 0 ||
    unwrap(node).type === AST.ArrayExpression ||
    isNamedAsArguments(node) ||
    lastNameOf(node) === "arguments"
  );
}

/** `sprintf(t("%s of %s", domain), a, b)` */
function isFormatOfOuterCall(call: Node): boolean {
  const { parent } = withWrappers(call);
  return parent !== undefined && isCall(parent) && parent.arguments.length > 1 && isNamedAsFormatter(parent.callee);
}

/** A format with no arguments at all may be what is being logged, or get them later. */
function mayBeShownAsItIs(
  analysis: Analysis,
  { node: call }: Invocation,
  { node, index, text }: PlainFormat,
  items: readonly Argument[],
): boolean {
  // log.debug("template", TEMPLATE)
  if (!isWrittenText(unwrap(node))) return true;
  // git.log("%an %s")
  if (!/\p{L}{2}/u.test(text.replace(/%\w+/g, ""))) return true;
  // log.debug("the default is", "page %d")
  const before = items[index - 1]?.node;
  if (before?.type === AST.Literal && /[\s:]/.test(String(before.value))) return true;
  // const pattern = t("%d files");
  const isResultUsed = withWrappers(call).parent?.type !== AST.ExpressionStatement;
  return isResultUsed && !isShapedLikeLogger(analysis, call.callee);
}
