import type { Grammar, Part } from "./grammar.js";
import type { FormatError } from "./parsed-format.js";
import { matchAt, readDirective, type WrittenDirective } from "./read-directive.js";

export type Diagnosis = Omit<FormatError, "effect"> & { readonly looksLikeConversion: boolean };

/** What people write by habit from other printfs, whatever the dialect at hand knows. */
const HABITS = {
  position: /\d+\$/y,
  name: /\([\w$.[\]-]{1,200}\)/y,
  flags: /[-+ #0']+/y,
  width: /\*(?:\d+\$)?|\d+/y,
  precision: /\.(?:\*(?:\d+\$)?|\d*)(?=[a-zA-Z])/y,
  length: /(?:hh|ll|[hlLjzt])(?=[diouxXeEfFgGs])/y,
} satisfies Record<Part, RegExp>;

const LETTER = /[a-z]/i;
/** Leaves out the letters that stand for the parts of a date. */
const HABITUAL_LETTERS = /[a-lEFGn-xOSTXz]/;
const URL_ESCAPE = /%(?:[2-9a-f][\da-f]|0[ad])/iy;
const URL_SO_FAR = /(?:^|\s)\/\S*$|:\/\/\S*$|\?\S*$|[a-z\d]$/i;
const URL_LOOKBACK = 200;

export const PART_NAMES: Readonly<Record<Part | "conversion", string>> = {
  position: "position",
  name: "name",
  flags: "flag",
  width: "width",
  precision: "precision",
  length: "length",
  conversion: "letter",
};

/** Explains why the `%` at `start` begins no directive of the grammar. */
export function diagnose(text: string, start: number, grammar: Grammar): Diagnosis {
  const habitual = readDirective(text, start, { parts: HABITS });
  const own = readDirective(text, start, grammar);
  // When the dialect reads at least as far as habit does, it knows every part, and the letter is at fault.
  const knowsParts = own.end >= habitual.end && LETTER.test(own.conversion) && !own.flags.includes("%");
  const written = knowsParts ? own : habitual;
  // "50% of" is prose, and only "% d" on its own is the space flag.
  const isProse =
    !knowsParts && written.flags.includes(" ") && !/^[diefg]\b/.test(text.slice(written.end - 1, written.end + 1));
  if (isProse || !LETTER.test(written.conversion)) {
    // `%(city), today`, but not `50%(or so)`
    if ((own.name || own.position.endsWith("$")) && !/\d/.test(text.charAt(start - 1))) {
      const end = start + 1 + (own.position + own.name).length;
      return {
        start,
        end,
        text: text.slice(start, end),
        kind: "conversion",
        reason: 'lacks a letter such as "s"',
        looksLikeConversion: true,
      };
    }
    const reason = written.conversion ? "starts no placeholder" : "ends the format and starts no placeholder";
    return { start, end: start + 1, text: "%", kind: "dangling", reason, looksLikeConversion: false };
  }
  const kind = knowsParts ? "conversion" : unknownPart(written, own);
  return {
    start,
    end: written.end,
    text: text.slice(start, written.end),
    kind,
    reason: `has the unknown ${PART_NAMES[kind]} "${written[kind]}"`,
    looksLikeConversion: looksLikeConversion(text, start, written),
  };
}

/** The first part that habit reads and the dialect does not. */
function unknownPart(habitual: WrittenDirective, own: WrittenDirective): Part | "conversion" {
  return (Object.keys(HABITS) as Part[]).find((part) => habitual[part] && habitual[part] !== own[part]) ?? "conversion";
}

const UNIT = /(?:[m\xb5un]?s|secs?|min|[mhdx]|px|r?em|[kmg]i?b?|b|th)\b/iy;

/** Whether what ends at `end` is only the start of a word, as in `%foo`. A unit, as in `%dms`, is no such word. */
export function runsIntoWord(text: string, end: number): boolean {
  return /[a-z\d]/i.test(text.charAt(end)) && !matchAt(UNIT, text, end);
}

function looksLikeConversion(text: string, start: number, written: WrittenDirective): boolean {
  if (written.flags.includes(" ") || !HABITUAL_LETTERS.test(written.conversion)) return false;
  if (written.position || written.name || written.precision.length > 1) return true;
  const before = text.slice(Math.max(0, start - URL_LOOKBACK), start);
  // Few words start with the letter of a number and end in a unit.
  const isInWord = /[udf]/.test(written.conversion)
    ? runsIntoWord(text, written.end)
    : /[a-z\d]/i.test(text.charAt(written.end));
  const isLikePattern = before.endsWith("'") && text.startsWith("%'", written.end);
  if (/\d$/.test(before) || isInWord || isLikePattern) return false;
  // `a%b` is arithmetic, and nobody writes `%2F` for a number.
  if (/[a-z]$/i.test(before) && /^%[^uxX]$/.test(text.slice(start, written.end))) return false;
  return !(matchAt(URL_ESCAPE, text, start) && (URL_SO_FAR.test(before) || /[A-F]/.test(written.conversion)));
}
