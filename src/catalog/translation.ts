// What every kind of catalog is reduced to, and what is found in it.
import type { CatalogMessageId } from "./messages.js";

/** Offsets in UTF-16 units; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Range {
  readonly text: string;
}

/** What a translation has to agree with. */
export interface Original {
  /** The source text. For a plural form, that of the plural where the catalog has it. */
  readonly source: string;
  /** Other texts that get the same values, such as the singular. */
  readonly variants: readonly string[];
  /** Set for one of several plural forms. */
  readonly form?: PluralForm;
  /** The translation may be a plural form, of which the catalog has only the singular source. */
  readonly lacksPluralSource?: boolean;
}

export interface PluralForm {
  /** Set if the form serves several counts, and so has to show the number. Lists some of them, or is empty. */
  readonly counts: readonly number[] | undefined;
  /** It may leave every value out, as in "Nothing selected". */
  readonly isForZero?: boolean;
}

export interface Fault {
  readonly messageId: CatalogMessageId;
  readonly data: Readonly<Record<string, string>>;
  /** The part of the translation that shows it. Absent when the fault is something missing. */
  readonly part?: Range;
}

/** Gives the gravest fault of a text, as the translation of one original. */
export type Check = (translation: string) => Fault | undefined;

/** A fault and its repair, with offsets into the file. */
export interface CatalogFinding extends Omit<Fault, "part"> {
  readonly range: Range;
  readonly repair: { readonly edits: readonly Edit[]; readonly data: Record<string, string> } | undefined;
}
