import { ConfigCommentParser } from "@eslint/plugin-kit";
import type { Entry } from "./parse-catalog.js";

const commentParser = new ConfigCommentParser();
/** The plugin may be registered under any name. */
const THIS_RULE = /(?:^|\/)consistent-translations$/;

/**
 * The entries that no `# eslint-disable` comment covers.
 *
 * ESLint is not told of these comments. A comment cannot stand inside an entry, so "next line" has to mean the whole
 * entry; and `--fix` would remove an unused one by saving the file as UTF-8, which ruins any other charset.
 */
export function enabledEntries(entries: readonly Entry[]): Entry[] {
  const enabled: Entry[] = [];
  let isDisabled = false;
  for (const entry of entries) {
    const directives = entry.comments.map(directiveOf);
    for (const directive of directives) {
      if (directive === "eslint-disable" || directive === "eslint-enable") isDisabled = directive === "eslint-disable";
    }
    if (!isDisabled && !directives.includes("eslint-disable-next-line")) enabled.push(entry);
  }
  return enabled;
}

function directiveOf(comment: string): string | undefined {
  const directive = comment.includes("eslint-") ? commentParser.parseDirective(comment.slice(1)) : undefined;
  const rules = Object.keys(commentParser.parseListConfig(directive?.value ?? ""));
  return rules.length === 0 || rules.some((rule) => THIS_RULE.test(rule)) ? directive?.label : undefined;
}
