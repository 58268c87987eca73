// Tells a format from other text with a percent sign, where no flag does.
import { runsIntoWord } from "../format-parser/diagnose.js";
import type { Scan } from "../format-parser/parse.js";
import type { Directive } from "../format-parser/parsed-format.js";

/** `%b %d` is a valid format in most dialects, and a date in every catalog. */
const DATE_LETTERS = /[a-ceghl-prtw-zA-Z]/;

/** Languages differ in how many branches they need, and so in how often a placeholder is written. */
const ICU_CHOICE = /\{\s*\w+\s*,\s*(?:plural|select)/;

export function readsAsFormat(text: string, { directives, errors, strays }: Scan): boolean {
  if (ICU_CHOICE.test(text)) return false;
  // 20% off
  if (errors.length > 0 || directives.some(({ flags }) => flags.includes(" "))) return false;
  // %d/%m/%Y, %<PRIu64>, %{name}
  if (strays.some(({ start }) => !isPercentSign(text, start))) return false;
  const hasText = directives.some(({ conversion }) => conversion === "s");
  if (!hasText && directives.some(({ conversion }) => DATE_LETTERS.test(conversion))) return false;
  return directives.some((directive) => standsOut(text, directive));
}

/** 100%ig, {{percent}}%, "in %)", a%20b */
function isPercentSign(text: string, offset: number): boolean {
  const after = text.slice(offset + 1, offset + 3);
  return /[\d}]/.test(text.charAt(offset - 1)) || /^(?:$|[\s,;:!?)\]"]|\.(?![\d*])|[2-7][\dA-F])/.test(after);
}

function standsOut(text: string, { start, end, position, name, width, argument }: Directive): boolean {
  if (argument === undefined) return false;
  if (position || name) return true;
  // my%20files, ?q=%22s
  if (width && /[\w/=?&]/.test(text.charAt(start - 1))) return false;
  // %site%, 100%sure; but %sLearn more%s, and %dh
  const startsWord = /^[a-z]{2}/.test(text.slice(end, end + 2)) && runsIntoWord(text, end);
  return !startsWord;
}
