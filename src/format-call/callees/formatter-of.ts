import type { Analysis } from "../../analysis/analysis.js";
import type { Invocation } from "../../analysis/calls/invocation.js";
import { codeRunBy, inferBottomUp } from "../../analysis/calls/own-functions.js";
import { marksOf } from "../../analysis/marks/marks-of.js";
import { originOf } from "../../analysis/origins/origin-of.js";
import type { Origin } from "../../analysis/origins/origin.js";
import { declaredParameter, writesOf } from "../../analysis/origins/variables.js";
import { c } from "../../dialects/c/printf.js";
import { scanf } from "../../dialects/c/scanf.js";
import { DIALECTS } from "../../dialects/registry.js";
import { foreignCallOf } from "../../ffi/foreign-call.js";
import { annotationOf, AST, hasBody, isFunction } from "../../syntax/ast.js";
import { inferWrapper, mayBeWrapper } from "../wrappers/infer-wrapper.js";
import type { Formatter } from "./formatter.js";
import { formatterByType, libraryFormatter } from "./library-formatter.js";

const wrapperOf: ReturnType<typeof inferBottomUp<Formatter>> = inferBottomUp({
  isCandidate: mayBeWrapper,
  infer: (analysis, fn) => inferWrapper(analysis, fn, (inner) => formatterOf(analysis, inner)),
});

/** How the callee formats, if it is proved to. */
export function formatterOf(analysis: Analysis, invocation: Invocation): Formatter | undefined {
  return (
    declaredFormatter(analysis, invocation) ??
    formatterOfOrigin(analysis, invocation.origin) ??
    foreignFormatter(analysis, invocation) ??
    (isOwnCode(analysis, invocation.origin) ? undefined : formatterByType(analysis, invocation))
  );
}

/** A function whose body is in sight, or a variable that is given several, is not what its inferred type says. */
function isOwnCode(analysis: Analysis, callee: Origin): boolean {
  const origin = codeRunBy(analysis, callee);
  const { definition } = origin;
  if (origin.kind === "opaque" && definition.type === AST.Identifier && declaredParameter(definition) === undefined) {
    const variable = analysis.variableOf(definition);
    if (variable && writesOf(variable).length > 1 && !annotationOf(definition)) return true;
  }
  return origin.kind === "local" && isFunction(origin.node) && hasBody(origin.node);
}

function declaredFormatter(analysis: Analysis, invocation: Invocation): Formatter | undefined {
  const mark = marksOf(analysis, invocation)?.format;
  const dialect = mark && DIALECTS.get(mark.dialect);
  return dialect && { dialect, formatIndex: mark.index, argumentsIn: mark.argumentsInArray ? "array" : undefined };
}

function formatterOfOrigin(analysis: Analysis, callee: Origin, isArm = false): Formatter | undefined {
  const origin = codeRunBy(analysis, callee);
  if (origin.kind === "external") return libraryFormatter(analysis, origin);
  if (origin.kind !== "local") return undefined;
  const { node } = origin;
  if (isFunction(node)) return wrapperOf(analysis, node);
  if (isArm || (node.type !== AST.ConditionalExpression && node.type !== AST.LogicalExpression)) return undefined;
  const arms = node.type === AST.ConditionalExpression ? [node.consequent, node.alternate] : [node.left, node.right];
  const [first, second] = arms.map((arm) => formatterOfOrigin(analysis, originOf(analysis, arm), true));
  const hasStandIn = node.type === AST.LogicalExpression && node.operator !== "&&" && isFunction(node.right);
  return first === second || hasStandIn ? first : undefined;
}

function foreignFormatter(analysis: Analysis, invocation: Invocation): Formatter | undefined {
  const call = foreignCallOf(analysis, invocation);
  const format = call?.known?.format;
  if (!format) return undefined;
  return {
    dialect: format.dialect === "c" ? c : scanf,
    formatIndex: format.index,
    unpacked: call.isPacked ? call.args : undefined,
    cTypes: call.isVariadic ? "pairs" : call.parameters.slice(format.index + 1).map(({ type }) => type),
  };
}
