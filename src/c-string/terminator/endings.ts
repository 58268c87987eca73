// Whether bytes end in a NUL.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import { hasNul } from "../../analysis/bytes/byte-text.js";
import { isGivenNul, mentionsNul } from "../../analysis/bytes/nul-mentions.js";
import { argumentsFor } from "../../analysis/calls/own-functions.js";
import { definitionOf, originOf } from "../../analysis/origins/origin-of.js";
import { anyRead, declaredParameter } from "../../analysis/origins/variables.js";
import { isUnknownText, type Segment, type Text } from "../../analysis/text/text-value.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import { AST, isCall, isStringLiteral, methodCallOf, type Node } from "../../syntax/ast.js";
import { letsThrough, nulTestsOn } from "../guards.js";

export function endingOf(analysis: Analysis, text: Text, use: Node): "nul" | "none" | "unknown" {
  if (hasNul(text) || text.segments.some(({ encoding }) => encoding === "utf16le")) return "nul";
  if (text.segments.some((segment) => isUnknownText(segment) && !segment.encoding)) return "unknown";
  const last = text.segments.findLast((segment) => segment.text);
  if (!last || !isUnknownText(last)) return "none";
  const tests = nulTestsOn(analysis, last.node);
  if (tests.some((test) => letsThrough(test, use) !== "without" && letsThrough(test, last.node) !== "without")) {
    return "nul";
  }
  return mayEndInNul(analysis, last) ? "unknown" : "none";
}

/** Text from somewhere that may have added the terminator. */
function mayEndInNul(analysis: Analysis, { kind, node }: Segment): boolean {
  const definition = definitionOf(analysis, node);
  if (kind === "unread" || mentionsNul(analysis, definition) || mentionsNul(analysis, node)) return true;
  if (isCall(definition)) {
    const callee = originOf(analysis, definition.callee);
    const isPlatform =
      callee.kind === "external"
        ? /^(global|path|util|url|os|fs|process)\b/.test(callee.module)
        : callee.kind === "opaque" && methodCallOf(definition) !== undefined;
    // `parts.join("")` may end in a NUL that was pushed, and `text.trim()` may have been tested for one.
    const object = methodCallOf(definition)?.object;
    return !isPlatform || (object !== undefined && meetsNul(analysis, object));
  }
  const [name] = (node.type === AST.Identifier && analysis.variableOf(node)?.identifiers) || [];
  if (name && isGivenNul(analysis, name)) return true;
  return isEndedByCallers(analysis, definition);
}

/** Whether a chain of methods on a name is given a NUL. */
const meetsNul = anyRead((read) => {
  let chain = read;
  while (
    chain.parent?.type === AST.MemberExpression ||
    (chain.parent?.type === AST.CallExpression && chain.parent.callee === chain)
  ) {
    chain = chain.parent;
  }
  return (
    chain.type === AST.CallExpression &&
    chain.arguments.some((each) => isStringLiteral(each) && each.value.includes("\0"))
  );
});

const isEndedByCallers = memoized(
  (analysis, name: Node) => {
    const parameter = declaredParameter(name);
    const passed = parameter ? argumentsFor(analysis, parameter.owner, parameter.index) : [];
    return passed.some((argument) => textsOf(analysis, argument).branches.some(({ value }) => value.endsWith("\0")));
  },
  () => false,
);
