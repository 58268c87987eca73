import { describeUnknownDialect, DIALECTS } from "../../dialects/registry.js";
import { AST, bindingOf, isFunction, isStringLiteral, parametersOf, type Range } from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { docTagsOf, problemWithTag } from "./doc-tags.js";
import { markNamedBy } from "./from-annotations.js";
import { MARK_WORDS } from "./marks-of.js";

/** Each tag or `PrintfFormat` in the file that names no parameter, or an unknown dialect. */
export function badDocTags({ source, untyped }: Analysis): { range: Range; problem: string }[] {
  const found: { range: Range; problem: string }[] = [];
  if (!untyped.types.mentions(MARK_WORDS, "dependencies")) return found;
  source.walk((node) => {
    const dialect =
      node.type === AST.TSTypeReference && markNamedBy(untyped, node)?.name === "PrintfFormat"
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
