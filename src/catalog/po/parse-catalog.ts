import type { Range } from "../translation.js";
import { CatalogError } from "./catalog-error.js";
import type { PoString } from "./po-string.js";
import { tokenAt, type Token } from "./tokens.js";

export interface Entry {
  /** The comment lines above the entry, each with its `#`. */
  readonly comments: readonly string[];
  readonly context: PoString | undefined;
  readonly id: PoString;
  readonly pluralId: PoString | undefined;
  /** The one `msgstr`, or each `msgstr[n]`. */
  readonly translations: readonly PoString[];
}

const LONGEST_QUOTED_WORD = 30;

/** Reads every entry but the obsolete ones. Throws a `CatalogError` at the first fault. */
export function parseCatalog(text: string): Entry[] {
  return new CatalogParser(text).readEntries();
}

class CatalogParser {
  private token: Token;
  private readonly definedKeys = new Set<string>();

  constructor(private readonly text: string) {
    this.token = tokenAt(text, 0);
  }

  readEntries(): Entry[] {
    const entries: Entry[] = [];
    for (let comments = this.readComments(); this.token.kind !== "end"; comments = this.readComments()) {
      if (this.readOptional("domain")) this.definedKeys.clear();
      else entries.push(this.readEntry(comments));
    }
    return entries;
  }

  private readComments(): string[] {
    let comments: string[] = [];
    while (this.token.kind === "comment") {
      const { value } = this.advance();
      // The comments above an obsolete entry are its own, not those of the next live one.
      if (value.startsWith("#~")) comments = [];
      else comments.push(value);
      if (value.startsWith("#~") && continuesEntry(this.token)) {
        const message = 'This line continues an obsolete entry, but lacks its "#~". Put "#~ " in front of it.';
        throw new CatalogError(message, this.token.start);
      }
    }
    return comments;
  }

  private readEntry(comments: readonly string[]): Entry {
    const context = this.readOptional("msgctxt");
    const id = this.readRequired("msgid", context);
    this.define(context, id);
    const pluralId = this.readOptional("msgid_plural");
    const translations = pluralId ? this.readPluralForms(pluralId) : [this.readRequired("msgstr", id)];
    return { comments, context, id, pluralId, translations };
  }

  private readPluralForms(pluralId: PoString): PoString[] {
    const forms: PoString[] = [];
    do forms.push(this.readRequired(`msgstr[${String(forms.length)}]`, pluralId));
    while (this.token.kind === "word" && this.token.value.startsWith("msgstr"));
    return forms;
  }

  private define(context: PoString | undefined, id: PoString): void {
    const key = context ? `${context.value}\0${id.value}` : id.value;
    // Two keys that lost characters in decoding may only look alike.
    if (this.definedKeys.has(key) && !key.includes("\uFFFD")) {
      throw new CatalogError("This msgid is defined twice. Remove one entry, or give it a msgctxt.", id.start);
    }
    this.definedKeys.add(key);
  }

  /** If the entry just stops, the fault is shown at `previous`, its last string, and not in the next entry. */
  private readRequired(keyword: string, previous: Range | undefined): PoString {
    const string = this.readOptional(keyword);
    if (string) return string;
    const { kind, value, start } = this.token;
    const hasStopped = kind !== "word" || value === "msgid" || value === "msgctxt";
    const offset = hasStopped && previous ? previous.start : start;
    throw new CatalogError(`Expected "${keyword}" but found ${describe(this.token)}.`, offset);
  }

  private readOptional(keyword: string): PoString | undefined {
    if (this.token.kind !== "word" || this.token.value !== keyword) return undefined;
    const { start } = this.advance();
    const pieces = this.readPieces();
    const [first, last] = [pieces[0], pieces.at(-1)];
    if (!first || !last) {
      throw new CatalogError(`Expected a quoted string after "${keyword}" but found ${describe(this.token)}.`, start);
    }
    return { value: pieces.map((piece) => piece.value).join(""), start: first.start, end: last.end, pieces };
  }

  private readPieces(): Token[] {
    const pieces: Token[] = [];
    while (this.token.kind === "string") pieces.push(this.advance());
    return pieces;
  }

  private advance(): Token {
    const passed = this.token;
    this.token = tokenAt(this.text, passed.end);
    return passed;
  }
}

function continuesEntry({ kind, value }: Token): boolean {
  return kind === "string" || (kind === "word" && (value === "msgid_plural" || value.startsWith("msgstr")));
}

function describe({ kind, value }: Token): string {
  if (kind === "word") return JSON.stringify(value.slice(0, LONGEST_QUOTED_WORD));
  return kind === "end" ? "the end of the file" : `a ${kind}`;
}
