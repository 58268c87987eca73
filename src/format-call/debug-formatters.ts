import type { Analysis } from "../analysis/analysis.js";
import { oncePerFile } from "../analysis/analysis.js";
import { isExport } from "../analysis/origin.js";
import { originOf } from "../analysis/resolve.js";
import { ANYTHING } from "../dialects/conversions.js";
import { debug, debugFormatters } from "../dialects/debug.js";
import { each, type Dialect } from "../dialects/dialect.js";
import type { Formatter } from "./formatter.js";

const LETTERS = Array.from("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
const ADDS_FORMATTERS = /\bformatters\s*(\.\w|\[[^\]]+\])\s*=[^=]|assign\([\w.]*\bformatters\b/;

const dialectHere = oncePerFile((analysis): Dialect => {
  const added = LETTERS.filter((letter) =>
    analysis.source
      .writesTo(letter)
      .some(({ object }) => isExport(originOf(analysis.untyped, object), debugFormatters)),
  );
  return added.length === 0
    ? debug
    : { ...debug, conversions: { ...debug.conversions, ...each(added.join(""), ANYTHING) } };
});

/** Adds the conversions that this file registers with `debug`. */
export function withCustomConversions(analysis: Analysis, formatter: Formatter): Formatter {
  return formatter.dialect === debug ? { ...formatter, dialect: dialectHere(analysis) } : formatter;
}

/** Whether `%` and a letter that this file does not register may be a formatter that another file does. */
export function mayBeCustomConversion(analysis: Analysis, { dialect }: Formatter, text: string): boolean {
  // Whoever writes %u means C's.
  if (dialect.name !== debug.name || !/^%[a-tv-zA-Z]$/.test(text)) return false;
  return !analysis.types.hasChecker || analysis.types.mentions(ADDS_FORMATTERS, "project");
}
