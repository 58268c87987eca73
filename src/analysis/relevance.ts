// The one shortcut: it picks the calls in which a format rule could find a fault, so that no other callee is followed.
// `settings.printf.gate: false` switches it off, and the tests run both ways.
import type { Dialect } from "../dialects/dialect.js";
import { DIALECTS, signsOfCallees } from "../dialects/registry.js";
import {
  AST,
  isCall,
  isFunction,
  isStringLiteral,
  isWrittenText,
  keyOf,
  lastNameOf,
  mayBeText,
  methodCallOf,
  unwrap,
  type CallNode,
  type Node,
} from "../syntax/ast.js";
import { followReferences, followValues, type Flow } from "../syntax/value-flow.js";
import type { Analysis } from "./analysis.js";
import { hasMarksInSight } from "./marks/marks-of.js";
import { isNamedAsErrorMessage, isNamedAsFormatter, isNamedAsLogMethod } from "./name-guesses.js";
import { originOf } from "./origins/origin-of.js";
import { importsWithSigns, signsInSight } from "./signs.js";
import { textsOf } from "./text/texts-of.js";

/** `%`, and what else starts a placeholder in some dialect. */
const PLACEHOLDER = new RegExp(
  ["%", ...new Set([...DIALECTS.values()].flatMap(({ variables }) => variables?.source ?? []))].join("|"),
  "u",
);

const losesSurplus = ({ surplus }: Dialect): boolean => surplus !== "appended" && surplus !== "expected";

// In source text, `a % b` is arithmetic, and a percent sign may be escaped.
const hasPercentInFile = signsInSight({ words: [/%\S/, /\\(?:x25|u0025|u\{0*25\}|0?45)/] }, "file");
const hasTablesInFile = signsInSight(
  signsOfCallees(({ dialect }) => dialect.variables !== undefined),
  "file",
);
const losesSurplusInSight = signsInSight(
  signsOfCallees(({ dialect }) => losesSurplus(dialect)),
  "dependencies",
);
const FAILING_ALONE = signsOfCallees(({ dialect, formatIn, needsText }) =>
  Boolean(dialect.strayIsFatal ?? formatIn ?? needsText),
);
const importsThatFailAlone = importsWithSigns({ modules: FAILING_ALONE.modules });
const hasGlobalThatFailsAlone = signsInSight({ words: FAILING_ALONE.words }, "file");

/**
 * A format that a file keeps for others: `ROW = "%s"`, `{ row: "a" + "%s" }`, `return __("%s")`. It is not the
 * `log("%s", name)` that most files have. The search starts at the `%`, since that is rare.
 */
const LATER_ELEMENT = String.raw`\[[^[\]()]{1,600},`;
const KEEPER = String.raw`(?:[=:?[>|]|return|default|${LATER_ELEMENT})\s{0,40}`;
const LONE_ARGUMENT = String.raw`(?:[\w$.]{1,40}\(\s{0,40}(?=["'\x60][^"'\x60]{0,300}["'\x60]\s*,?\s*\)))?`;
const EARLIER_TERMS = String.raw`(?:(?:"[^"\n]{0,300}"|'[^'\n]{0,300}'|[\w$.]{1,60})\s{0,40}\+\s{0,40}){0,8}`;
const TEXT_BEFORE = String.raw`(?:"[^"%\n]{0,300}|'[^'%\n]{0,300}|\x60[^\x60%]{0,600})`;
const REST_OF_PLACEHOLDER = String.raw`(?:[^"'\x60\n]{0,300}?%)??[-+#.\d$']{0,9}[(a-zA-Z]`;
const KEPT_FORMATS = {
  words: [new RegExp(`%(?<=${KEEPER}${LONE_ARGUMENT}${EARLIER_TERMS}${TEXT_BEFORE}%)${REST_OF_PLACEHOLDER}`)],
};
const hasFormatsInSight = signsInSight(KEPT_FORMATS, "imports");
const importsOfFormats = importsWithSigns(KEPT_FORMATS);

export function relevantCalls(analysis: Analysis, strict: boolean, mayCallC: boolean): readonly CallNode[] {
  const { source, settings } = analysis;
  const declaresFatal = settings.functions.some(({ dialect }) => dialect.strayIsFatal);
  if (strict || !settings.gate || declaresFatal || hasMarksInSight(analysis)) return source.calls;
  const mayDrop = mayCallC || settings.functions.length + settings.loggers.length > 0 || losesSurplusInSight(analysis);
  return [
    ...new Set([
      ...callsWithOwnFormats(analysis),
      ...callsWithImportedFormats(analysis),
      ...callsWithLists(analysis),
      ...callsThatFailAlone(analysis),
      ...(mayDrop ? source.calls.filter((call) => mayHaveSurplus(analysis, call)) : []),
    ]),
  ];
}

function callsWithOwnFormats(analysis: Analysis): readonly CallNode[] {
  const { source } = analysis;
  const texts = hasPercentInFile(analysis) || hasTablesInFile(analysis) ? source.texts : [];
  const formats = texts.flatMap(({ node, text }) => (PLACEHOLDER.test(text) ? node : []));
  const { passed, called } = followValues(source, formats, (node) => holdsHere(analysis, node));
  return [...passed.flatMap(({ call, argument }) => (holdsHere(analysis, argument) ? call : [])), ...called];
}

function callsWithImportedFormats(analysis: Analysis): readonly CallNode[] {
  const { source } = analysis;
  if (!hasFormatsInSight(analysis)) return [];
  const isKept = (node: Node): boolean => holdsHere(analysis, node);
  const names = followReferences(source, importsOfFormats(analysis), (node) => !isCall(node) && isKept(node));
  // log(rowFormat(), name)
  const results = followReferences(
    source,
    names.called.filter(({ type }) => type === AST.CallExpression),
    isKept,
  );
  return [
    ...[...names.passed, ...results.passed].flatMap(({ call, argument }) =>
      mayHoldPlaceholder(analysis, argument) ? call : [],
    ),
    ...source.calls.filter((call) => mayLogImportedFormat(analysis, call)),
  ];
}

/** It opens no other file, and says yes where it would take one to tell. */
function holdsHere(analysis: Analysis, node: Node): boolean {
  return analysis.withinFile(() => mayHoldPlaceholder(analysis, node)) ?? true;
}

/** `log.info(messages.moved, name)`, where the format may be any number of files away. */
function mayLogImportedFormat(analysis: Analysis, { callee, arguments: args }: CallNode): boolean {
  const isImported = (node: Node): boolean =>
    lastNameOf(node) !== undefined && !analysis.withinFile(() => originOf(analysis, node));
  return (
    args.length > 1 &&
    (isNamedAsLogMethod(callee) || isNamedAsFormatter(callee)) &&
    !args.slice(0, 2).some(isWrittenText) &&
    args.slice(0, -1).slice(0, 2).some(isImported)
  );
}

/** `sprintf(message)` and `new NotFound()` can be wrong with no placeholder in sight. */
function callsThatFailAlone(analysis: Analysis): readonly CallNode[] {
  const { source } = analysis;
  const specifiers = importsThatFailAlone(analysis);
  if (specifiers.length === 0 && !hasGlobalThatFailsAlone(analysis)) return [];
  const { called } = followReferences(source, specifiers);
  // A wrapper, a subclass or an error's class that this file makes is not reached by following references.
  const isOwn = ({ callee }: CallNode): boolean =>
    analysis.withinFile(() => originOf(analysis, callee).kind !== "opaque") ?? false;
  return [...called, ...source.calls.filter(isOwn)];
}

function mayHoldPlaceholder(analysis: Analysis, expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === AST.SpreadElement) return mayHoldPlaceholder(analysis, node.argument);
  if (!mayBeText(node) && node.type !== AST.ArrayExpression) return false;
  const { definition } = originOf(analysis, node);
  if (definition.type === AST.ArrayExpression) {
    return definition.elements.some((each) => each && isStringLiteral(each) && PLACEHOLDER.test(each.value));
  }
  return textsOf(analysis, node).branches.some(({ value }) => PLACEHOLDER.test(value));
}

const MAY_BE_LIST = new Set<string>([AST.Identifier, AST.CallExpression, AST.ArrayExpression]);

/** A rest parameter, or a slice of `arguments`, that may lack its spread. */
function callsWithLists({ source }: Analysis): readonly CallNode[] {
  const lists = source.scopes.scopes.flatMap(({ block, set }) => {
    const last = isFunction(block) ? block.params.at(-1) : undefined;
    const rest =
      last?.type === AST.RestElement && last.argument.type === AST.Identifier ? set.get(last.argument.name) : undefined;
    return (rest ?? set.get("arguments"))?.references.map(({ identifier }) => identifier) ?? [];
  });
  const isWhole = ({ parent }: Node): boolean =>
    parent?.type === AST.MemberExpression
      ? keyOf(parent) === "slice"
      : parent?.type !== AST.SpreadElement || parent.parent.type === AST.ArrayExpression;
  const isLast = ({ call, argument }: Flow["passed"][number]): boolean =>
    argument === call.arguments.at(-1) &&
    MAY_BE_LIST.has(unwrap(argument).type) &&
    methodCallOf(call)?.name !== "apply";
  return followValues(source, lists.filter(isWhole))
    .passed.filter(isLast)
    .map(({ call }) => call);
}

/** An argument is left over only after a message of which something is written out. */
function mayHaveSurplus(analysis: Analysis, call: CallNode): boolean {
  const args = call.arguments;
  const method = methodCallOf(call);
  const isIndirect = method !== undefined && ["bind", "call", "apply"].includes(method.name);
  if (isNamedAsLogMethod(isIndirect ? method.object : call.callee)) {
    return args.length > 1 || args[0]?.type === AST.SpreadElement;
  }
  // emitter.on("error", report.bind(null, "failed:"))
  if (isIndirect && args.some(isWrittenText)) return true;
  return args.slice(0, -1).some((argument) => {
    if (isNamedAsErrorMessage(argument)) return true;
    const value =
      lastNameOf(argument) === undefined
        ? argument
        : analysis.withinFile(() => originOf(analysis, argument))?.definition;
    return value !== undefined && (isWrittenText(unwrap(value)) || value.type === AST.ConditionalExpression);
  });
}
