// Whether code deals in a NUL in some way that the analysis cannot follow, which is a reason to stay silent.
import { AST, isCall, isStringLiteral, lastNameOf, unwrap, type Node } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { isNamedAsTerminator } from "../name-guesses.js";
import { valuesGivenTo } from "../origins/variables.js";

const NUL_IN_PATTERN = /\\(?:0|x00|u0000|u\{0+\})|\0/;

export function isZero(node: Node | undefined): boolean {
  return node?.type === AST.Literal && node.value === 0;
}

/** Makes a query of whether a node, or any inside it, passes `test`. */
export function anyWithin(
  test: (analysis: Analysis, node: Node) => boolean,
): (analysis: Analysis, root: Node) => boolean {
  return memoized(
    (analysis, root: Node) => {
      let isFound = test(analysis, root);
      analysis.sourceOf(root).walk((node) => (isFound ||= test(analysis, node)), root);
      return isFound;
    },
    () => true,
  );
}

function isWrittenNul(node: Node): boolean {
  if (isStringLiteral(node)) return node.value.includes("\0");
  if (node.type === AST.TemplateElement) return node.value.cooked?.includes("\0") ?? false;
  if (node.type === AST.Literal) return "regex" in node && NUL_IN_PATTERN.test(node.regex.pattern);
  return (
    isCall(node) && /^from(CharCode|CodePoint)$/.test(lastNameOf(node.callee) ?? "") && node.arguments.some(isZero)
  );
}

function isNul(analysis: Analysis, node: Node): boolean {
  if (node.type !== AST.Identifier) return isWrittenNul(node);
  const variable = analysis.variableOf(node);
  const [definition] = variable?.defs ?? [];
  const value = definition?.node.type === AST.VariableDeclarator ? definition.node.init : undefined;
  return (value ? isWrittenNul(unwrap(value)) : false) || isNamedAsTerminator(node);
}

/** `"\0"`, `/\x00$/`, `String.fromCharCode(0)`, or a name for one of them. */
export const mentionsNul = anyWithin(isNul);

/** `text += "\0"` */
export const isGivenNul = memoized(
  (analysis, name: Node) =>
    name.type === AST.Identifier && valuesGivenTo(analysis, name).some((value) => mentionsNul(analysis, value)),
  () => true,
);

/** A NUL in text, `bytes[end] = 0`, or a call that clears memory. */
export const writesNul = anyWithin((_analysis, node) => {
  if (node.type === AST.AssignmentExpression) return node.left.type === AST.MemberExpression && isZero(node.right);
  const clears = isCall(node) && /^_?(fill|memset|bzero|calloc)$/.test(lastNameOf(node.callee) ?? "");
  return clears || isWrittenNul(node);
});

const looksIntoText = anyWithin((_analysis, node) =>
  isCall(node)
    ? /^(includes|endsWith|(lastI|i)ndexOf|at|charCodeAt|codePointAt|test)$/.test(lastNameOf(node.callee) ?? "")
    : // text[text.length - 1] === "\0"
      node.type === AST.BinaryExpression && node.left.type === AST.MemberExpression && node.left.computed,
);

/** Whether a function tests some text for a NUL. */
export function seeksNul(analysis: Analysis, fn: Node): boolean {
  return looksIntoText(analysis, fn) && mentionsNul(analysis, fn);
}
