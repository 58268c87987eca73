import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import type { Invocation } from "../analysis/calls/invocation.js";
import { functionOf } from "../analysis/calls/own-functions.js";
import { MARK_WORDS } from "../analysis/marks/marks-of.js";
import { originOf } from "../analysis/origins/origin-of.js";
import { GLOBAL, isPlatformFunction } from "../analysis/origins/origin.js";
import { textsOf } from "../analysis/text/texts-of.js";
import { LOG_LEVELS } from "../dialects/dialect.js";
import { mayBeForeign } from "../ffi/candidates.js";
import { isNearFfi } from "../ffi/ffi-words.js";
import { AST, hasBody, isWrittenText, lastNameOf, mayBeText, rootOf, type Node } from "../syntax/ast.js";
import type { Formatter } from "./callees/formatter.js";
import { CONVERSION, FUSSY_WORDS } from "./format-words.js";
import { mayBeWrapper } from "./wrappers/infer-wrapper.js";

// Decides from syntax alone which calls are worth a question to the checker.

const LOG_METHOD = new RegExp(`^(${LOG_LEVELS}|log)$`);

/** The analysis that should settle a call, given what the file alone made of it. */
export function analysisToResolve(analysis: Analysis, invocation: Invocation, found: Formatter | undefined): Analysis {
  const { types, untyped } = analysis;
  if (!types.hasChecker) return untyped;
  // A wrapper's own arguments are judged by their types.
  if (found) return found.additions ? analysis : untyped;
  if (isNearFfi(analysis) && mayBeForeign(analysis, invocation)) return analysis;
  if (isPlatformFunction(invocation.origin) && !hasMarks(analysis)) return untyped;
  if (analysis.settings.functions.length > 0 || hasMarks(analysis)) {
    return invocation.written.some(mayBeText) ? analysis : untyped;
  }
  return looksLikeFormatCall(analysis, invocation) && types.mayBeVariadic(invocation.callee) ? analysis : untyped;
}

const hasMarks = oncePerFile((analysis) => analysis.types.mentions(MARK_WORDS, "dependencies"));

function looksLikeFormatCall(analysis: Analysis, { callee, origin, written, applied }: Invocation): boolean {
  const { untyped } = analysis;
  const fn = functionOf(untyped, origin);
  if (fn && hasBody(fn) && !mayBeWrapper(untyped, fn)) return false;
  const listed = applied?.type === AST.ArrayExpression ? applied.elements.flatMap((element) => element ?? []) : written;
  const texts = listed.filter(mayBeText);
  if (texts.length === 0) return false;
  if (texts.some((node) => hasPercent(untyped, node))) return true;

  const isLogMethod = LOG_METHOD.test(lastNameOf(callee) ?? "");
  if (isLogMethod && written.length > 1) return true;
  const isNamedElsewhere = fn !== undefined || isImported(untyped, callee);
  if (
    (isNamedElsewhere || written.length > 1) &&
    analysis.types.mentions(CONVERSION, "imports") &&
    texts.some((node) => isImported(untyped, node))
  ) {
    return true;
  }
  if (isNamedElsewhere && written.slice(0, -1).some((node) => isWrittenText(node) && node.type !== AST.Literal)) {
    return true;
  }
  return (
    analysis.types.mentions(FUSSY_WORDS, "imports") && (isNamedElsewhere || isLogMethod || texts.some(isWrittenText))
  );
}

function hasPercent(analysis: Analysis, node: Node): boolean {
  if (analysis.source.textOf(node).includes("%")) return true;
  const isName = node.type === AST.Identifier || node.type === AST.MemberExpression || node.type === AST.Literal;
  return (
    isName &&
    analysis.types.mentions(CONVERSION, "imports") &&
    textsOf(analysis, node).branches.some(({ value }) => value.includes("%"))
  );
}

function isImported(analysis: Analysis, reference: Node): boolean {
  const root = rootOf(reference);
  const origin = root.type === AST.Identifier || root.type === AST.Super ? originOf(analysis, root) : undefined;
  return origin?.kind === "external" && origin.module !== GLOBAL && !origin.path.startsWith("<");
}
