import type { Analysis } from "../../analysis/analysis.js";
import type { Invocation } from "../../analysis/calls/invocation.js";
import { codeRunBy, inferBottomUp } from "../../analysis/calls/own-functions.js";
import { marksOf } from "../../analysis/marks/marks-of.js";
import type { Origin } from "../../analysis/origins/origin.js";
import { c } from "../../dialects/c/printf.js";
import { scanf } from "../../dialects/c/scanf.js";
import { pino } from "../../dialects/pino.js";
import { DIALECTS } from "../../dialects/registry.js";
import { foreignCallOf } from "../../ffi/foreign-call.js";
import { annotationOf, AST, hasBody, isFunction } from "../../syntax/ast.js";
import { callsHandingOn, inferWrapper } from "../wrappers/infer-wrapper.js";
import { declaredLogger, impliedLogger } from "./assumed-loggers.js";
import type { Formatter } from "./formatter.js";
import { gjsFormatter } from "./gjs-format.js";
import { formatterByType, formatterOfTagged, libraryFormatter } from "./library-formatter.js";

const wrapperOf: ReturnType<typeof inferBottomUp<Formatter>> = inferBottomUp({
  callsOf: callsHandingOn,
  infer: (analysis, fn) => inferWrapper(analysis, fn, (inner) => formatterOf(analysis, inner)),
});

/** How the callee formats, if its dialect is known. */
export function formatterOf(analysis: Analysis, invocation: Invocation): Formatter | undefined {
  const declared = declaredFormatter(analysis, invocation);
  const traced = tracedFormatter(analysis, invocation);
  if (declared) return traced && isRefinedBy(declared, traced) ? traced : declared;
  return (
    traced ??
    declaredLogger(analysis, invocation) ??
    (isOwnCode(analysis, invocation.origin) ? undefined : impliedLogger(analysis, invocation))
  );
}

/** A declaration has only a dialect and an index. Tracing may know more, such as that pino takes fields first. */
function isRefinedBy(declared: Formatter, traced: Formatter): boolean {
  const isSamePlace = declared.formatIndex === traced.formatIndex || traced.optionalFirst !== undefined;
  return declared.dialect.name === traced.dialect.name && isSamePlace && !traced.ignoredBecause;
}

function tracedFormatter(analysis: Analysis, invocation: Invocation): Formatter | undefined {
  return (
    formatterOfOrigin(analysis, invocation.origin) ??
    formatterOfTagged(analysis, invocation) ??
    gjsFormatter(analysis, invocation) ??
    foreignFormatter(analysis, invocation) ??
    (isOwnCode(analysis, invocation.origin) ? undefined : formatterByType(analysis, invocation))
  );
}

/** A function whose body is in sight, or a variable that is given several, is not what its inferred type says. */
function isOwnCode(analysis: Analysis, callee: Origin): boolean {
  const origin = codeRunBy(analysis, callee);
  const { definition } = origin;
  if (origin.kind === "choice") {
    return (
      definition.parent?.type === AST.VariableDeclarator &&
      definition.parent.id === definition &&
      !annotationOf(definition)
    );
  }
  return origin.kind === "local" && isFunction(origin.node) && hasBody(origin.node);
}

function declaredFormatter(analysis: Analysis, invocation: Invocation): Formatter | undefined {
  const mark = marksOf(analysis, invocation)?.format;
  const dialect = mark && DIALECTS.get(mark.dialect);
  if (!dialect) return undefined;
  // Whatever speaks pino's dialect takes fields before the message, as pino does.
  const optionalFirst = dialect.name === pino.name && mark.index === 0 && !mark.argumentsInArray ? "fields" : undefined;
  return { dialect, formatIndex: mark.index, optionalFirst, argumentsIn: mark.argumentsInArray ? "array" : undefined };
}

function formatterOfOrigin(analysis: Analysis, callee: Origin): Formatter | undefined {
  const origin = codeRunBy(analysis, callee);
  if (origin.kind === "external") return libraryFormatter(analysis, origin);
  if (origin.kind === "local") return isFunction(origin.node) ? wrapperOf(analysis, origin.node) : undefined;
  if (origin.kind !== "choice") return undefined;
  // const trace = isVerbose ? console.log : () => {};
  const [first, ...others] = origin.arms
    .filter((arm) => !doesNothing(arm))
    .map((arm) => formatterOfOrigin(analysis, arm));
  return others.every((other) => other === first || (other && first && isSameFormatter(other, first)))
    ? first
    : undefined;
}

function doesNothing(origin: Origin): boolean {
  const fn = origin.kind === "local" && isFunction(origin.node) ? origin.node : undefined;
  return fn !== undefined && "body" in fn && fn.body?.type === AST.BlockStatement && fn.body.body.length === 0;
}

function isSameFormatter(left: Formatter, right: Formatter): boolean {
  const keys = Object.keys({ ...left, ...right }) as (keyof Formatter)[];
  return keys.every((key) => left[key] === right[key]);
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
