import { memoized, type Analysis } from "../analysis/analysis.js";
import { translatorOf } from "../analysis/calls/translation.js";
import { originOf } from "../analysis/origins/origin-of.js";
import { typeOf } from "../analysis/types/type-of.js";
import type { ValueType } from "../analysis/types/value-type.js";
import type { Conversion } from "../dialects/dialect.js";
import { ARRAYS } from "../dialects/kinds.js";
import { simpleLetters } from "../format-parser/simple-format.js";
import { AST, isCall, isStringLiteral, type CallNode, type Node, type TSESTree } from "../syntax/ast.js";
import { variableIn, type Scope, type Variable } from "../syntax/source.js";
import type { Formatter } from "./callees/formatter.js";
import { libraryFormatter } from "./callees/library-formatter.js";

// The hot path for files full of translated formats: plain loops, and nothing built for a call that is right.

/** The calls of imported functions, sorted out without a walk through the file. */
export interface DirectCalls {
  /** Those that need the whole analysis. */
  readonly unsettled: CallNode[];
  /** The format of each call that is plainly right. */
  readonly settled: Node[];
}

/** The indexes of each translator's texts, by its name in the file. */
type Translators = ReadonlyMap<string, readonly number[]>;

/**
 * Undefined unless each use of the imports is a call of a translator, or of a formatter with its format in place.
 * Only then can nothing else in the file be a logger or a wrapper that is made from them.
 */
export function directCallsOf(
  analysis: Analysis,
  imports: readonly TSESTree.ImportDeclaration[],
): DirectCalls | undefined {
  const translators = new Map<string, readonly number[]>();
  const formatters = new Map<Variable, Formatter>();
  for (const { local } of imports.flatMap(({ specifiers }) => specifiers)) {
    const origin = originOf(analysis, local);
    const translator = translatorOf(origin);
    const formatter = origin.kind === "external" && !translator ? libraryFormatter(analysis, origin) : undefined;
    const variable = analysis.variableOf(local);
    const isShadowed = analysis.source.scopes.scopes.some(
      (scope) => scope !== variable?.scope && scope.set.has(local.name),
    );
    if (translator && !isShadowed) translators.set(local.name, translator.forms);
    else if (formatter && variable && formatter.argumentsIn !== "array") formatters.set(variable, formatter);
    else return undefined;
  }

  const calls: DirectCalls = { unsettled: [], settled: [] };
  for (const [{ references }, formatter] of formatters) {
    for (const { identifier, from } of references) {
      const call = identifier.parent;
      const format = isCall(call) && call.callee === identifier ? call.arguments[formatter.formatIndex] : undefined;
      const letters = format && lettersOf(format, formatter, translators);
      if (!format || letters === undefined) return undefined;
      if (letters !== false && argumentsFit(analysis, from, call as CallNode, formatter, letters)) {
        calls.settled.push(format);
      } else calls.unsettled.push(call as CallNode);
    }
  }
  return calls;
}

/** The letter for each argument; false if the format is not a simple one; undefined if it is not written in place. */
function lettersOf(format: Node, { dialect }: Formatter, translators: Translators): string | false | undefined {
  if (format.type !== AST.CallExpression) {
    return isStringLiteral(format) ? (simpleLetters(format.value, dialect) ?? false) : undefined;
  }
  const forms = format.callee.type === AST.Identifier ? translators.get(format.callee.name) : undefined;
  let agreed: string | false | undefined;
  for (const index of forms ?? []) {
    const form = format.arguments[index];
    if (!form || !isStringLiteral(form)) return undefined;
    const letters = simpleLetters(form.value, dialect) ?? false;
    agreed = agreed === undefined || agreed === letters ? letters : false;
  }
  return agreed;
}

function argumentsFit(
  analysis: Analysis,
  scope: Scope,
  call: CallNode,
  { dialect, formatIndex }: Formatter,
  letters: string,
): boolean {
  let index = formatIndex + 1;
  for (const letter of letters) {
    const argument = call.arguments[index++];
    if (!argument || argument.type === AST.SpreadElement) return false;
    const variable = argument.type === AST.Identifier ? variableIn(scope, argument.name) : undefined;
    const type = variable ? typeOfVariable(analysis, variable) : typeOf(analysis, argument);
    if (type && !isPlainFit(type, dialect.conversions[letter])) return false;
  }
  return index === call.arguments.length;
}

const typeOfVariable = memoized(
  (analysis, { identifiers: [name] }: Variable) => (name ? typeOf(analysis, name) : [{ kind: "undefined" as const }]),
  () => undefined,
);

/** A function may be called, and an array may hold all the arguments, so neither is plain. */
function isPlainFit(type: NonNullable<ValueType>, conversion: Conversion | undefined): boolean {
  return !type.some(({ kind }) => kind === "function" || ARRAYS.includes(kind) || conversion?.wrong?.[kind]);
}
