import { findingIn } from "../finding.js";
import type { Formatter } from "../formatters.js";
import { unflaggedCheck } from "../unflagged-check.js";
import { gettextCheck, unmatchedNewline } from "../gettext/compare.js";
import { GETTEXT_FORMATS, type GettextFormat } from "../gettext/formats.js";
import { libraryCheck } from "../library-check.js";
import type { CatalogFinding, Check, Original } from "../translation.js";
import { enabledEntries } from "./disable-comments.js";
import { flagsOf, type Flags } from "./flags.js";
import type { Entry } from "./parse-catalog.js";
import { countsSharing, formAt, readPluralForms, type PluralForms } from "../plural-forms.js";
import { originsOf } from "./po-string.js";
import type { PoSourceCode } from "./source-code.js";

interface Terms {
  readonly formatter: Formatter | undefined;
  readonly strict: boolean;
  readonly pluralForms: PluralForms | undefined;
}

/** These entries are formatted by a program in another language, whatever the package around them uses. */
const FOREIGN_FLAGS = ["php", "python"];

/** One finding for each faulty `msgstr`, in the order of the file. */
export function poFindings(
  { ast, text, obeysDisableComments }: PoSourceCode,
  formatter: Formatter | undefined,
  strict: boolean,
): CatalogFinding[] {
  const header = ast.entries.find(({ context, id }) => !context && !id.value);
  const terms = { formatter, strict, pluralForms: readPluralForms(header?.translations[0]?.value ?? "") };
  return (obeysDisableComments ? enabledEntries(ast.entries) : ast.entries).flatMap((entry) => {
    const flags = flagsOf(entry.comments);
    // As for msgfmt, the first form alone decides whether an entry is translated.
    if (flags.isFuzzy || !entry.id.value || !entry.translations[0]?.value) return [];
    return entry.translations.flatMap((translation, index) => {
      const check = checkFor(entry, index, flags, terms);
      const source = (entry.pluralId ?? entry.id).value;
      const finding = check && findingIn(translation, source, check, () => originsOf(text, translation));
      return finding ? [ast.isEditable ? finding : { ...finding, repair: undefined }] : [];
    });
  });
}

function checkFor(entry: Entry, index: number, flags: Flags, terms: Terms): Check | undefined {
  const { formatter, strict, pluralForms } = terms;
  const { id, pluralId, translations } = entry;
  const flagged = [...flags.formats].flatMap((name) => GETTEXT_FORMATS.get(name) ?? []);
  const isFlagged = flagged.length > 0;
  // no-c-format, qt-format
  if (!isFlagged && (flags.deniesFormat || flags.formats.size > 0)) return undefined;
  if (isFlagged && (!formatter || FOREIGN_FLAGS.some((name) => flags.formats.has(name)))) {
    return msgfmtCheck(flagged, entry, index, flags, terms);
  }
  if (isFlagged && formatter && "gettext" in formatter) {
    return msgfmtCheck([formatter.gettext], entry, index, flags, terms);
  }

  if (!translations[index]?.value) return undefined;
  const form = pluralId && formAt(index, translations.length, pluralForms, { strict, range: flags.range });
  const original: Original = { source: (pluralId ?? id).value, variants: pluralId ? [id.value] : [], form };
  const [gettext] = flagged;
  if (!gettext || !formatter || !("library" in formatter)) return unflaggedCheck(formatter, original);
  // A source that the library cannot read, such as "%lu files", is for a program that can.
  return libraryCheck(formatter.library, original, true) ?? unflaggedCheck({ gettext }, original);
}

function msgfmtCheck(
  formats: readonly GettextFormat[],
  { id, pluralId, translations }: Entry,
  index: number,
  { range }: Flags,
  { strict, pluralForms }: Terms,
): Check {
  // `msgfmt --check-format` alone does not read the plural rule; `msgfmt --check` does.
  const isRuled = strict && pluralForms?.countsByForm.length === translations.length;
  const counts = isRuled ? countsSharing(index, pluralForms, range) : [];
  const form = translations.length > 1 ? { counts: counts.length > 0 ? counts : undefined } : undefined;
  const check = gettextCheck(formats, { source: (pluralId ?? id).value, variants: [], form });
  return (translation) => check(translation) ?? unmatchedNewline(id.value, translation);
}
