import { NUMBERS_AND_BOOLEANS } from "../../dialects/kinds.js";
import {
  annotationOf,
  AST,
  isCall,
  lastNameOf,
  methodCallOf,
  unwrap,
  withWrappers,
  type Node,
} from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { isNamedAsBytes, isNamedAsDigitMaker, isNamedAsSize } from "../name-guesses.js";
import { definitionOf } from "../origins/origin-of.js";
import { anyRead } from "../origins/variables.js";
import { numberOf } from "../types/constant-number.js";
import { isString, typeOf } from "../types/type-of.js";
import { isAlways } from "../types/value-type.js";
import { everyValueGiven } from "./every-value.js";

/** Whether a value prints as digits and the like: ASCII, with no `%` and no NUL. */
export function printsAsDigits(analysis: Analysis, node: Node): boolean {
  if (
    isAlways(
      typeOf(analysis, node)?.filter(({ kind }) => kind !== "undefined"),
      NUMBERS_AND_BOOLEANS,
    )
  ) {
    return true;
  }
  if (node.type === AST.MemberExpression) {
    return isNamedAsSize(node) && !typeOf(analysis, node);
  }
  if (node.type === AST.Identifier) return isCounter(analysis, node);
  if (!isCall(node)) return node.type === AST.UnaryExpression && node.operator === "typeof";
  const name = lastNameOf(node.callee) ?? "";
  const [first] = node.arguments;
  if (isNamedAsDigitMaker(node.callee)) return true;
  if (first && /^(toString|digest)$/.test(name)) {
    return first.type === AST.Literal && /^\d+$|hex|base64/.test(String(first.value));
  }
  const receiver = name === "toString" ? methodCallOf(node)?.object : undefined;
  const inner = /^(String|stringify)$/.test(name) ? first : receiver;
  return inner !== undefined && printsAsDigits(analysis, unwrap(inner));
}

const isCounter = everyValueGiven(
  (analysis, value) => value.type === AST.UpdateExpression || numberOf(analysis, value) !== undefined,
  false,
);

/** Whether the author has said `any`, or TypeScript has found nothing better. Plain JavaScript says neither. */
export function isDeclaredAny(analysis: Analysis, node: Node): boolean {
  const isTyped = analysis.isTyped && /\.[cm]?tsx?$/.test(analysis.sourceOf(node).filename);
  return !typeOf(analysis, node) && (isTyped || annotationOf(definitionOf(analysis, node)) !== undefined);
}

/** For a place that takes text or bytes: whether this is text, or in plain JavaScript a name that nothing says is bytes. */
export function isTakenForText(analysis: Analysis, node: Node): boolean {
  if (typeOf(analysis, node)) return isString(analysis, node);
  const definition = definitionOf(analysis, node);
  if (isCall(definition) || isDeclaredAny(analysis, node) || isNamedAsBytes(node)) return false;
  return !isTypeTested(analysis, node);
}

const isTypeTested = anyRead((read) => {
  const { parent } = withWrappers(read);
  return (
    parent !== undefined && "operator" in parent && (parent.operator === "typeof" || parent.operator === "instanceof")
  );
});
