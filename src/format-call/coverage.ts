// How far each call that seems to take a format is checked, so that silence can be told from blindness.
import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import { argumentsOf, invocationOf } from "../analysis/calls/invocation.js";
import { isNamedAsListOrTextMethod, isSpelledAsLogger, splitAtLevel } from "../analysis/name-guesses.js";
import { spellingsOf } from "../analysis/origins/spellings.js";
import { isWrittenText, mayBeText, unwrap, type CallNode, type Node } from "../syntax/ast.js";
import { findPlainFormat } from "./arguments/plain-format.js";
import { isEvident, isShapedLikeLogger } from "./callees/evident.js";
import { formatterOf } from "./callees/formatter-of.js";
import { treatmentOfFormat } from "./wrappers/own-treatment.js";

export interface Coverage {
  readonly callee: Node;
  readonly checked: "fully" | "by-count" | "not";
  /** The callee as a setting would name it; for a logger's level, the logger. */
  readonly name: string;
  readonly isLogger: boolean;
  readonly formatIndex: number;
}

/** In the order of the file. */
export const coverageOf = oncePerFile((analysis): readonly Coverage[] =>
  analysis.source.calls
    .flatMap((call) => (call.arguments.some(mayBeText) ? (coverageAt(analysis, call) ?? []) : []))
    .sort((left, right) => left.callee.range[0] - right.callee.range[0]),
);

function coverageAt(analysis: Analysis, call: CallNode): Coverage | undefined {
  const invocation = invocationOf(analysis, call);
  const { callee, origin } = invocation;
  const { items } = argumentsOf(analysis, invocation);
  const format = findPlainFormat(analysis, items);
  // log.error("failed", error), which some libraries print and some drop.
  const hasSurplus =
    items.slice(0, -1).some(({ node }) => isWrittenText(unwrap(node))) && isShapedLikeLogger(analysis, callee);
  if ((!format && !hasSurplus) || analysis.sourceOf(callee) !== analysis.source) return undefined;

  const formatIndex = format?.index ?? items.findIndex(({ node }) => isWrittenText(unwrap(node)));
  const described = { callee, formatIndex, ...nameOf(analysis, callee) };
  if (formatterOf(analysis, invocation)) return { ...described, checked: "fully" };
  if (treatmentOfFormat(analysis, origin, formatIndex) === "takes-none") return undefined;
  if (isEvident(analysis, invocation, { index: formatIndex })) return { ...described, checked: "by-count" };
  const isPaired = format?.needs === items.length - formatIndex - 1 && !isNamedAsListOrTextMethod(callee);
  return isPaired || isShapedLikeLogger(analysis, callee) ? { ...described, checked: "not" } : undefined;
}

function nameOf(analysis: Analysis, callee: Node): Pick<Coverage, "name" | "isLogger"> {
  const [spelling = "this function"] = spellingsOf(analysis, callee);
  const split = splitAtLevel(spelling);
  // `options.log(...)` is a function, and `logger.log(...)` a logger's method.
  const isLogger =
    split !== undefined &&
    (isSpelledAsLogger(`${split.logger}.info`) || (split.logger !== "this" && !isSpelledAsLogger(split.level)));
  return { name: isLogger ? split.logger.replace(/(\.child\(\))+$/, "") : spelling, isLogger };
}
