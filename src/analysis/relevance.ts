// The one shortcut. It may skip a file, or a call that is right in every dialect, and it never changes a report:
// `settings.printf.gate: false` switches it off, and the tests run both ways.
import type { Dialect } from "../dialects/dialect.js";
import { DIALECTS, signsOfCallees } from "../dialects/registry.js";
import {
  AST,
  enclosingFunction,
  isStringLiteral,
  isWrittenText,
  mayBeText,
  methodCallOf,
  unwrap,
  type CallNode,
  type Node,
} from "../syntax/ast.js";
import type { Analysis } from "./analysis.js";
import { originOf } from "./origins/origin-of.js";
import { readsArguments } from "./origins/variables.js";
import { signsInSight } from "./signs.js";
import { textsOf } from "./text/texts-of.js";

/** `%`, and what else starts a placeholder in some dialect. */
const PLACEHOLDER = new RegExp(
  ["%", ...new Set([...DIALECTS.values()].flatMap(({ variables }) => variables?.source ?? []))].join("|"),
  "u",
);

const losesSurplus = ({ surplus }: Dialect): boolean => surplus !== "appended" && surplus !== "expected";

// In source text, `a % b` is arithmetic, and a percent sign may be escaped.
const PERCENT_SIGNS = { words: [/%\S/, /\\(?:x25|u0025|u\{0*25\}|0?45)/] };
const hasPercentInFile = signsInSight(PERCENT_SIGNS, "file");
const hasPercentInSight = signsInSight(PERCENT_SIGNS, "imports");
const hasTablesInFile = signsInSight(
  signsOfCallees(({ dialect }) => dialect.variables !== undefined),
  "file",
);
const bindsInFile = signsInSight({ words: ["bind"] }, "file");
const losesSurplusInSight = signsInSight(
  signsOfCallees(({ dialect }) => losesSurplus(dialect)),
  "dependencies",
);
const failsAloneInSight = signsInSight(
  signsOfCallees(({ dialect, formatIn, needsText }) => Boolean(dialect.strayIsFatal ?? formatIn ?? needsText)),
  "imports",
);

/** The calls in which a format rule could find a fault. `isDeclared`: a formatter may be in sight that no table lists. */
export function relevantCalls(analysis: Analysis, strict: boolean, isDeclared: boolean): readonly CallNode[] {
  const { source, settings } = analysis;
  if (strict || isDeclared || !settings.gate || failsAloneInSight(analysis)) return source.calls;
  const hasPlaceholders = hasPercentInSight(analysis) || hasTablesInFile(analysis);
  const hasSurplus = losesSurplusInSight(analysis);
  const hasLists = source.text.includes("...") || source.text.includes("arguments");
  if (!hasPlaceholders && !hasSurplus && !hasLists) return [];
  return source.calls.filter(
    (call) =>
      (hasLists && mayLackSpread(analysis, call)) ||
      (hasPlaceholders && call.arguments.some((argument) => mayHoldPlaceholder(analysis, call, argument))) ||
      (hasSurplus && mayHaveSurplus(analysis, call)) ||
      (bindsInFile(analysis) && hasBoundArguments(analysis, call)),
  );
}

const MAY_BE_LIST = new Set<string>([AST.Identifier, AST.CallExpression, AST.ArrayExpression]);

/** The rest parameter, `arguments` or a slice of either may be passed as one array. */
function mayLackSpread(analysis: Analysis, call: CallNode): boolean {
  const fn = call.arguments.some((argument) => MAY_BE_LIST.has(unwrap(argument).type))
    ? enclosingFunction(call)
    : undefined;
  return fn !== undefined && (fn.params.at(-1)?.type === AST.RestElement || readsArguments(analysis, fn));
}

/** `console.log.bind(console, "%s: %s")` leaves a later call nothing to show. */
function hasBoundArguments(analysis: Analysis, call: CallNode): boolean {
  if (methodCallOf(call)?.name === "bind") return call.arguments.length > 1;
  const callee = analysis.withinFile(() => originOf(analysis, call.callee));
  return callee?.kind === "bound" && callee.leading.length > 0;
}

function mayHoldPlaceholder(analysis: Analysis, call: CallNode, argument: Node): boolean {
  if (isStringLiteral(argument)) return PLACEHOLDER.test(argument.value);
  if (holdsArguments(call, argument)) return hasPercentInFile(analysis);
  if (!mayBeText(argument)) return false;
  const texts = analysis.withinFile(() => textsOf(analysis, argument));
  return texts?.branches.some(({ value }) => PLACEHOLDER.test(value)) ?? true;
}

function holdsArguments(call: CallNode, argument: Node): boolean {
  return argument.type === AST.SpreadElement || methodCallOf(call)?.name === "apply";
}

/** An argument is left over only after a message of which something is written out. */
function mayHaveSurplus(analysis: Analysis, call: CallNode): boolean {
  return call.arguments.some((argument, index) => {
    if (holdsArguments(call, argument)) return true;
    if (index === call.arguments.length - 1 || !mayBeText(argument)) return false;
    if (isWrittenText(unwrap(argument))) return true;
    const texts = analysis.withinFile(() => textsOf(analysis, argument));
    return texts?.branches.some(({ segments }) => segments.some(({ kind }) => kind !== "runtime")) ?? true;
  });
}
