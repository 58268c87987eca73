import { NUMBERS_AND_BOOLEANS, STRINGS } from "../../dialects/kinds.js";
import {
  AST,
  isCall,
  isConcatenation,
  isStringLiteral,
  methodCallOf,
  unwrap,
  type CallNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { helperResultOf } from "../calls/helper-result.js";
import { elementsOf, invocationOf } from "../calls/invocation.js";
import { translatedBy } from "../calls/translation.js";
import { MAX_TEXT_LENGTH } from "../limits.js";
import { definitionOf, originOf } from "../origins/origin-of.js";
import { globalName } from "../origins/origin.js";
import { numberOf } from "../types/constant-number.js";
import { typeOf } from "../types/type-of.js";
import { isAlways, type ValueType } from "../types/value-type.js";
import { mayBeConstant } from "./may-be-constant.js";
import { printsAsDigits } from "./plain-text.js";
import { fillUnknownText, isKnown, joinTexts, oneOfTexts, singleSegment, type Text, type Texts } from "./text-value.js";

/** Every text that an expression can stand for, with holes for what is not known. */
export function textsOf(analysis: Analysis, expression: Node): Texts {
  const node = unwrap(expression);
  return isStringLiteral(node) ? singleSegment("literal", node, node.value) : textsOfCompound(analysis, node);
}

/** The one string that an expression always is. */
export function constantStringOf(analysis: Analysis, node: Node): string | undefined {
  const [text, other] = textsOf(analysis, node).branches;
  return !other && text && isConstant(text) ? text.value : undefined;
}

export function isConstant(text: Text): boolean {
  return text.segments.every(isKnown);
}

const textsOfCompound = memoized(
  (analysis, node: Node): Texts => {
    if (isConcatenation(node)) return textsOfConcatenation(analysis, node);
    if (node.type === AST.TemplateLiteral) return textsOfTemplate(analysis, node, false);
    if (node.type === AST.TaggedTemplateExpression) {
      const isRaw = globalName(originOf(analysis, node.tag)) === "String.raw";
      return isRaw ? textsOfTemplate(analysis, node.quasi, true) : singleSegment("unread", node);
    }
    if (node.type === AST.ConditionalExpression) {
      return oneOfTexts(node, [textsOf(analysis, node.consequent), textsOf(analysis, node.alternate)]);
    }
    if (isCall(node)) return textsOfCall(analysis, node) ?? textsByType(analysis, node);

    const definition = definitionOf(analysis, node);
    const isNamedOnly = definition === node || definition.type === AST.Identifier || !isExpression(definition);
    const texts = isNamedOnly ? undefined : textsOf(analysis, definition);
    // The name may have been narrowed to less than its definition allows.
    const isOneHole =
      texts?.branches.length === 1 && texts.branches[0]?.segments.length === 1 && !isConstant(texts.branches[0]);
    return texts && !isOneHole ? texts : textsByType(analysis, node, texts);
  },
  (node) => singleSegment("unread", node),
);

function isExpression(node: Node): boolean {
  return node.type === AST.Literal || node.type === AST.TemplateLiteral || node.type.endsWith("Expression");
}

function textsOfConcatenation(analysis: Analysis, node: TSESTree.BinaryExpression): Texts {
  const operands: Node[] = [];
  let left: Node = node;
  for (; isConcatenation(left); left = left.left) operands.push(left.right);
  operands.push(left);
  const parts = operands.reverse().map((operand) => textsOf(analysis, operand));
  const isText = parts.some(({ branches }) =>
    branches.some(({ segments }) => segments.some(({ kind }) => kind !== "number")),
  );
  return isText ? joinTexts(node, parts) : singleSegment("number", node);
}

function textsOfTemplate(analysis: Analysis, node: TSESTree.TemplateLiteral, isRaw: boolean): Texts {
  const parts = node.quasis.flatMap((quasi, index) => {
    const text = isRaw
      ? singleSegment("constant", quasi, quasi.value.raw)
      : singleSegment("literal", quasi, quasi.value.cooked ?? "");
    const expression = node.expressions[index];
    return expression ? [text, textsOf(analysis, expression)] : [text];
  });
  return joinTexts(node, parts);
}

function textsOfCall(analysis: Analysis, call: CallNode): Texts | undefined {
  const invocation = invocationOf(analysis, call);
  const forms = translatedBy(invocation)?.forms;
  if (forms) {
    return oneOfTexts(
      call,
      forms
        .map((form) => textsOf(analysis, form))
        .map((texts) => (texts.branches.every(isConstant) ? texts : singleSegment("unread", call))),
    );
  }

  if (/^String\.from(CharCode|CodePoint)$/.test(globalName(invocation.origin) ?? "")) {
    const codes = call.arguments.map((argument) => numberOf(analysis, argument) ?? -1);
    return codes.every((code) => code >= 0 && code <= 0xffff)
      ? singleSegment("constant", call, codes.map((code) => String.fromCharCode(code)).join(""))
      : undefined;
  }
  const helper = helperResultOf(analysis, call);
  if (!helper) return textsOfMethodCall(analysis, call);
  return fillUnknownText(call, textsOf(analysis, helper.returned), (hole) => {
    const argument = helper.passed.get(definitionOf(analysis, hole.node));
    return argument && textsOf(analysis, argument);
  });
}

function textsOfMethodCall(analysis: Analysis, call: CallNode): Texts | undefined {
  const method = methodCallOf(call);
  const [first] = call.arguments;
  if (!method || !first) return undefined;
  if (method.name === "join") {
    const { items, spread } = elementsOf(analysis, method.object);
    const separator = textsOf(analysis, first);
    if (spread) return undefined;
    const parts = items.map(({ node, element }) =>
      element ? (textsOfType(node, element.type) ?? singleSegment("runtime", node)) : textsOf(analysis, node),
    );
    return joinTexts(
      call,
      parts.flatMap((part, index) => (index ? [separator, part] : [part])),
    );
  }
  if (method.name !== "concat" && method.name !== "repeat") return undefined;
  const text = constantStringOf(analysis, method.object);
  if (method.name === "concat") {
    const isText = text !== undefined || isAlways(typeOf(analysis, method.object), STRINGS);
    return isText
      ? joinTexts(
          call,
          [method.object, ...call.arguments].map((part) => textsOf(analysis, part)),
        )
      : undefined;
  }
  const count = numberOf(analysis, first);
  if (text === undefined) return undefined;
  const isSmall = count !== undefined && count >= 0 && count * text.length <= MAX_TEXT_LENGTH;
  return isSmall ? singleSegment("constant", call, text.repeat(count)) : singleSegment("unread", call);
}

export function textsOfType(node: Node, type: ValueType): Texts | undefined {
  const present = type?.filter(({ kind }) => kind !== "undefined");
  if (!present?.length) return undefined;
  if (isAlways(present, NUMBERS_AND_BOOLEANS)) return singleSegment("number", node);
  if (!present.every(({ text }) => text !== undefined)) return undefined;
  const arms = present.map(({ text }) => singleSegment("constant", node, text));
  return { ...oneOfTexts(node, arms), eachOccurs: arms.length === 1 };
}

/** What the type says of a value whose expression says nothing. */
function textsByType(analysis: Analysis, node: Node, byDefinition?: Texts): Texts {
  const isUnread = byDefinition
    ? byDefinition.branches[0]?.segments[0]?.kind === "unread"
    : mayBeConstant(analysis, node);
  const isDigits = byDefinition?.branches[0]?.segments[0]?.kind === "number" || printsAsDigits(analysis, node);
  return (
    textsOfType(node, typeOf(analysis, node)) ??
    singleSegment(isDigits ? "number" : isUnread ? "unread" : "runtime", node)
  );
}
