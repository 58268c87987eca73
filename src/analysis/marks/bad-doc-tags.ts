import { describeUnknownDialect, DIALECTS } from "../../dialects/registry.js";
import { AST, bindingOf, isFunction, isStringLiteral, parametersOf, type Range } from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { signsInSight } from "../signs.js";
import { docTagsOf, problemWithTag } from "./doc-tags.js";
import { markNamedBy } from "./from-annotations.js";
import { MARK_SIGNS } from "./signs.js";

const hasMarks = signsInSight(MARK_SIGNS, "file");

/** Each tag or `PrintfFormat` in the file that names no parameter, or an unknown dialect. */
export function badDocTags(analysis: Analysis): { range: Range; problem: string }[] {
  const found: { range: Range; problem: string }[] = [];
  const { source } = analysis;
  if (!hasMarks(analysis)) return found;
  source.walk((node) => {
    const dialect =
      node.type === AST.TSTypeReference && markNamedBy(analysis, node)?.name === "PrintfFormat"
        ? node.typeArguments?.params[1]
        : undefined;
    if (
      dialect?.type === AST.TSLiteralType &&
      isStringLiteral(dialect.literal) &&
      !DIALECTS.has(dialect.literal.value)
    ) {
      found.push({ range: dialect.range, problem: `PrintfFormat: ${describeUnknownDialect(dialect.literal.value)}` });
    }
    if (!isFunction(node)) return;
    const names = parametersOf(node).map((parameter) => bindingOf(parameter)?.name);
    for (const tag of docTagsOf(source, node)) {
      const problem = problemWithTag(tag, names);
      if (problem) found.push({ range: tag.range, problem });
    }
  });
  return found;
}
