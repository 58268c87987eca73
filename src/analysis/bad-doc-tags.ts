import type { Analysis } from "./analysis.js";
import { bindingOf, isFunction, parametersOf, type Range } from "./ast.js";
import { MARK_WORDS } from "./declared.js";
import { docTagsOf, problemWithTag } from "./doc-tags.js";

/** Each `@printf` or `@cstring` tag in the file that names no parameter, or an unknown dialect. */
export function badDocTags({ source, untyped }: Analysis): { range: Range; problem: string }[] {
  const found: { range: Range; problem: string }[] = [];
  if (!untyped.types.mentions(MARK_WORDS, "dependencies")) return found;
  source.walk((node) => {
    if (!isFunction(node)) return;
    const names = parametersOf(node).map((parameter) => bindingOf(parameter)?.name);
    for (const tag of docTagsOf(source, node)) {
      const problem = problemWithTag(tag, names);
      if (problem) found.push({ range: tag.range, problem });
    }
  });
  return found;
}
