import type { FunctionNode } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import type { Invocation } from "../calls/invocation.js";
import { functionOf } from "../calls/own-functions.js";
import { signsInSight } from "../signs.js";
import type { Marks } from "../types/type-info.js";
import { isNamed } from "./declared-names.js";
import { marksOfFunction } from "./from-annotations.js";
import { MARK_SIGNS } from "./signs.js";

export const hasMarksInSight = signsInSight(MARK_SIGNS, "dependencies");

const ownMarks = memoized<FunctionNode, Marks | undefined>(marksOfFunction, () => undefined);

/** What the user has said of a callee: in the settings, in its JSDoc, or in its parameters' types. */
export function marksOf(analysis: Analysis, invocation: Invocation): Marks | undefined {
  const { functions, cStrings } = analysis.settings;
  const formatter = functions.find((entry) => isNamed(analysis, invocation, entry));
  const strings = cStrings.find((entry) => isNamed(analysis, invocation, entry));
  if (formatter ?? strings) {
    const format = formatter && {
      dialect: formatter.dialect.name,
      index: formatter.formatIndex,
      argumentsInArray: false,
    };
    return { format, cStrings: strings?.parameters ?? [] };
  }
  if (!hasMarksInSight(analysis)) return undefined;
  const isDirect = invocation.callee === invocation.node.callee;
  const bySignature = isDirect ? analysis.checker?.marksOf(invocation.node) : undefined;
  const fn = functionOf(analysis, invocation.origin);
  return bySignature ?? (fn && ownMarks(analysis, fn));
}
