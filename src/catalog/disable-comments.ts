import type { Entry } from "./parse-catalog.js";

const DIRECTIVE = /^#\s*eslint-(disable-next-line|disable|enable)(?:\s(.*))?$/;
const THIS_RULE = /(?:^|[\s,/])consistent-translations(?:$|[\s,])/;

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
      if (directive === "disable" || directive === "enable") isDisabled = directive === "disable";
    }
    if (!isDisabled && !directives.includes("disable-next-line")) enabled.push(entry);
  }
  return enabled;
}

function directiveOf(comment: string): string | undefined {
  const [, directive, rest = ""] = DIRECTIVE.exec(comment) ?? [];
  const rules = rest.split("--")[0]?.trim();
  return !rules || THIS_RULE.test(rules) ? directive : undefined;
}
