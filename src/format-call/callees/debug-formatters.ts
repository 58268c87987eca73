import type { Analysis } from "../../analysis/analysis.js";
import { oncePerFile } from "../../analysis/analysis.js";
import { originOf } from "../../analysis/origins/origin-of.js";
import { isExport } from "../../analysis/origins/origin.js";
import { projectSearch } from "../../analysis/project-search.js";
import { anyOf, anyPattern } from "../../analysis/words.js";
import { ANYTHING } from "../../dialects/conversions.js";
import { debug, debugFormatters } from "../../dialects/debug.js";
import { forLetters, type Dialect } from "../../dialects/dialect.js";
import type { Formatter } from "./formatter.js";

const LETTERS = Array.from("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

/** A bundled copy of `debug` sets up letters that it has in any case. */
const NEW_LETTER = String.raw`\.(?![${Object.keys(debug.conversions).join("")}])\w`;

const WRITTEN_TO = new RegExp(String.raw`\bformatters\s*(${NEW_LETTER}|\[[^\]]+\])\s*(\?\?|\|\|)?=[^=]`);
const HANDED_ON = /(assign|definePropert\w+|extend|merge)\([^,;]{0,80}\bformatters\b/i;
const RENAMED = /=\s*\w*debug\w*(\.default)?\.formatters\b(?![.[])/i;

const ADDS_FORMATTERS = anyOf(["formatters"], anyPattern(WRITTEN_TO, HANDED_ON, RENAMED));

const presenceOnDisk = oncePerFile(projectSearch(ADDS_FORMATTERS));

const dialectHere = oncePerFile((analysis): Dialect => {
  if (!analysis.source.text.includes("formatters")) return debug;
  const added = LETTERS.filter((letter) =>
    analysis.source
      .writesTo(letter)
      .some(({ object }) => isExport(originOf(analysis.untyped, object), debugFormatters)),
  );
  return added.length === 0
    ? debug
    : { ...debug, conversions: { ...debug.conversions, ...forLetters(added.join(""), ANYTHING) } };
});

/** Adds the conversions that this file registers with `debug`. */
export function withCustomConversions(analysis: Analysis, formatter: Formatter): Formatter {
  return formatter.dialect === debug ? { ...formatter, dialect: dialectHere(analysis) } : formatter;
}

/** Whether `%` and a letter that this file does not register may be a formatter that another file does. */
export function mayBeCustomConversion(analysis: Analysis, { dialect }: Formatter, text: string): boolean {
  // Whoever writes %u means C's.
  if (dialect.name !== debug.name || !/^%[a-tv-zA-Z]$/.test(text)) return false;
  if (analysis.types.mentions(ADDS_FORMATTERS, "project")) return true;
  const presence = presenceOnDisk(analysis);
  return presence === "present" || (presence === "unknown" && !analysis.types.hasChecker);
}
