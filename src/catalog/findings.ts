import { checkEntry } from "./check-entry.js";
import { enabledEntries } from "./disable-comments.js";
import type { Location } from "./line-index.js";
import type { CatalogMessageId } from "./messages.js";
import { readPluralForms } from "./plural-forms.js";
import { writtenRange } from "./po-string.js";
import { CatalogSourceCode } from "./source-code.js";

export { CATALOG_MESSAGES, type CatalogMessageId } from "./messages.js";
export { CATALOG_ROOT, type CatalogSourceCode } from "./source-code.js";

export interface CatalogFinding {
  readonly loc: Location;
  readonly messageId: CatalogMessageId;
  readonly data: Record<string, string>;
}

export function isCatalog(sourceCode: unknown): sourceCode is CatalogSourceCode {
  return sourceCode instanceof CatalogSourceCode;
}

/** One finding for each faulty `msgstr`, in the order of the file. */
export function catalogFindings(
  { ast, text, lineIndex, obeysDisableComments }: CatalogSourceCode,
  readsPluralForms: boolean,
): CatalogFinding[] {
  const header = ast.entries.find(({ context, id }) => !context && !id.value);
  // `msgfmt --check-format` alone does not read them; `msgfmt --check` does.
  const pluralForms = readsPluralForms ? readPluralForms(header?.translations[0]?.value ?? "") : undefined;
  return (obeysDisableComments ? enabledEntries(ast.entries) : ast.entries)
    .flatMap((entry) => checkEntry(entry, pluralForms))
    .map(({ translation, part, messageId, data }) => ({
      loc: lineIndex.locate(part ? writtenRange(text, translation, part) : translation),
      messageId,
      data,
    }));
}
