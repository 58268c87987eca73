// Whether a file's calls of a callee pair placeholders with arguments in a way that chance would not.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import type { Invocation } from "../../analysis/calls/invocation.js";
import { isNamedAsListOrTextMethod, splitAtLevel } from "../../analysis/name-guesses.js";
import { spellingsOf } from "../../analysis/origins/spellings.js";
import { scan } from "../../format-parser/parse.js";
import { AST, isStringLiteral, isWrittenText, type CallNode, type Node } from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import type { Source } from "../../syntax/source.js";
import { findPlainFormat, plainDialect } from "../arguments/plain-format.js";

/** The levels of one object, such as `out.info` and `out.warn`, count as one callee. */
function calleeKeyOf(analysis: Analysis, callee: Node): string | undefined {
  const [spelling] = spellingsOf(analysis, callee);
  const split = spelling === undefined ? undefined : splitAtLevel(spelling);
  return split ? `${split.logger}.*` : spelling;
}

export function isUsedAsFormatter(analysis: Analysis, { callee }: Invocation): boolean {
  const key = isNamedAsListOrTextMethod(callee) ? undefined : calleeKeyOf(analysis, callee);
  const calls = key === undefined ? undefined : callsByCallee(analysis, analysis.sourceOf(callee)).get(key);
  return calls !== undefined && showFormatting(analysis, calls);
}

const callsByCallee = memoized(
  (analysis, source: Source): ReadonlyMap<string, readonly CallNode[]> => {
    const groups = new Map<string, CallNode[]>();
    for (const call of source.calls) {
      const hasText =
        call.arguments.some(isWrittenText) && call.arguments.every(({ type }) => type !== AST.SpreadElement);
      const key = hasText ? calleeKeyOf(analysis, call.callee) : undefined;
      if (key !== undefined) append(groups, key, call);
    }
    return groups;
  },
  () => new Map(),
);

/**
 * The number of arguments must go up and down with the number of placeholders. It does not in
 * `defineError("E_GONE", "%s is gone", 410)`, where one placeholder and one argument meet by chance each time.
 */
const showFormatting = memoized(
  (analysis, calls: readonly CallNode[]): boolean => {
    const formats = calls.map((call) => ({
      call,
      format: findPlainFormat(
        analysis,
        call.arguments.map((node) => ({ node })),
      ),
    }));
    const counts = formats.flatMap(({ call, format }) => {
      const values = format ? call.arguments.slice(format.index + 1) : [];
      return format?.needs === values.length && values.some(isRunTimeValue) && !values.some(isFormat)
        ? format.needs
        : [];
    });
    const short = formats.filter(
      ({ call, format }) => format && format.needs > call.arguments.length - format.index - 1,
    );
    if (counts.length < 2 || short.length > counts.length) return false;
    if (new Set(counts).size > 1) return true;

    // With one count throughout, the calls that have no placeholder must have no argument either.
    const index = formats.find(({ format }) => format)?.format?.index ?? 0;
    const plain = formats.filter(({ format }) => !format);
    return plain.length > 0 && plain.every(({ call }) => call.arguments.length === index + 1);
  },
  () => false,
);

function isRunTimeValue({ type }: Node): boolean {
  return type !== AST.Literal && type !== AST.ArrowFunctionExpression && type !== AST.FunctionExpression;
}

/** `plural("%s cat of %s", "%s cats of %s", count)` */
function isFormat(node: Node): boolean {
  return isStringLiteral(node) && scan(node.value, plainDialect).argumentCount > 0;
}
