import { describeUnknownDialect, DIALECTS } from "./dialects/registry.js";
import { parse } from "./format-parser/parse.js";
import type { ParsedFormat } from "./format-parser/parsed-format.js";
import type { DialectName } from "./types.js";

export type { Directive, FormatError, ParsedFormat, Span } from "./format-parser/parsed-format.js";
export type { DialectName } from "./types.js";

/** Parses `text` as the named dialect reads it. A faulty format gives `errors`; only a wrong call throws. */
export function parseFormat(text: string, dialect: DialectName): ParsedFormat {
  if (typeof text !== "string") throw new TypeError(`The format must be a string, not ${typeof text}.`);
  const grammar = DIALECTS.get(dialect);
  if (!grammar) throw new TypeError(describeUnknownDialect(dialect));
  return parse(text, grammar);
}
