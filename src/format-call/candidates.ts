import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import { AST, isWrittenText, lastNameOf, rootOf, unwrap, type Node } from "../analysis/ast.js";
import { MARK_WORDS } from "../analysis/declared.js";
import { functionOf } from "../analysis/functions.js";
import type { Invocation } from "../analysis/invocation.js";
import { isPlatformFunction, GLOBAL } from "../analysis/origin.js";
import { originOf } from "../analysis/resolve.js";
import { textsOf } from "../analysis/text.js";
import { CALLEES } from "../dialects/registry.js";
import { mayBeForeign } from "../ffi/candidates.js";
import { FFI_WORDS } from "../ffi/ffi-words.js";
import type { Formatter } from "./formatter.js";
import { mayBeWrapper } from "./wrappers.js";

// Decides from syntax alone which files are worth a look, and which calls are worth a question to the checker.

/** The libraries in which a call can be wrong without any `%`. */
const FUSSY_MODULES = CALLEES.filter(({ dialect }) => !["appended", "expected"].includes(dialect.surplus)).flatMap(
  ({ from }) => from,
);
const FUSSY_WORDS = new RegExp(
  `["':/](${[...new Set(FUSSY_MODULES)].filter((module) => module !== GLOBAL).join("|")}|fmt/printf\\.ts)["'@]|\\bwp\\.i18n\\b`,
);
export const PERCENT = /%|\\(x25|u0025|u\{0*25\}|0?45)|\.(each|for)\(/;
const FORWARDS = /\.\.\.[\w$]+\s*[:)]/;
const LOG_METHOD = /^(trace|debug|info|warn|error|fatal|log)$/;

/** How many arguments may stand before a format that is to be found by its `%`. */
const FORMAT_REACH = 4;

export function mayHaveFormatCalls(analysis: Analysis, strict: boolean): boolean {
  if (strict || analysis.types.hasChecker || analysis.settings.functions.length > 0) return true;
  return [PERCENT, FUSSY_WORDS, FORWARDS, MARK_WORDS, FFI_WORDS].some((words) =>
    analysis.types.mentions(words, "project"),
  );
}

/** The analysis that should settle a call, given what the file alone made of it. */
export function analysisToResolve(analysis: Analysis, invocation: Invocation, found: Formatter | undefined): Analysis {
  const { types, untyped } = analysis;
  if (!types.hasChecker) return untyped;
  // A wrapper's own arguments are judged by their types.
  if (found) return found.frame ? analysis : untyped;
  if (mayBeForeign(analysis, invocation)) return analysis;
  if (isPlatformFunction(invocation.origin) && !hasMarks(analysis)) return untyped;
  if (analysis.settings.functions.length > 0 || hasMarks(analysis))
    return invocation.written.some(mayBeText) ? analysis : untyped;
  return looksLikeFormatCall(analysis, invocation) && types.mayBeVariadic(invocation.callee) ? analysis : untyped;
}

const hasMarks = oncePerFile((analysis) => analysis.types.mentions(MARK_WORDS, "dependencies"));

function looksLikeFormatCall(analysis: Analysis, { callee, origin, written, applied }: Invocation): boolean {
  const { untyped } = analysis;
  const fn = functionOf(untyped, origin);
  if (fn && "body" in fn && !mayBeWrapper(untyped, fn)) return false;
  const leading = (
    applied?.type === AST.ArrayExpression ? applied.elements.flatMap((element) => element ?? []) : written
  ).slice(0, FORMAT_REACH);
  const texts = leading.filter(mayBeText);
  if (texts.length === 0) return false;
  if (texts.some((node) => textsOf(untyped, node).branches.some(({ value }) => value.includes("%")))) return true;

  const isLogMethod = LOG_METHOD.test(lastNameOf(callee) ?? "");
  if (isLogMethod && written.length > 1) return true;
  const isNamedElsewhere = fn !== undefined || isImported(untyped, callee);
  if (isNamedElsewhere && texts.some((node) => isImported(untyped, node))) return true;
  if (isNamedElsewhere && written.slice(0, -1).some((node) => isWrittenText(node) && node.type !== AST.Literal))
    return true;
  return (
    analysis.types.mentions(FUSSY_WORDS, "project") && (isNamedElsewhere || isLogMethod || texts.some(isWrittenText))
  );
}

function mayBeText(argument: Node): boolean {
  const node = unwrap(argument);
  return (
    isWrittenText(node) ||
    [AST.Identifier, AST.MemberExpression, AST.ConditionalExpression, AST.CallExpression].includes(node.type)
  );
}

function isImported(analysis: Analysis, reference: Node): boolean {
  const root = rootOf(reference);
  const origin = root.type === AST.Identifier || root.type === AST.Super ? originOf(analysis, root) : undefined;
  return origin?.kind === "external" && origin.module !== GLOBAL && !origin.path.startsWith("<");
}
