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

const HABITUAL_LETTERS = /[bcdeEfFgGijoOpqrsStTuvxX]/;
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
  conversion: "conversion",
};

/** Explains why the `%` at `start` begins no directive of the grammar. */
export function diagnose(text: string, start: number, grammar: Grammar): Diagnosis {
  const written = readDirective(text, start, { parts: HABITS });
  if (!/[a-z]/i.test(written.conversion)) {
    const reason = written.conversion ? "starts no conversion" : "ends the format with no conversion";
    return { start, end: start + 1, text: "%", kind: "dangling", reason, looksLikeConversion: false };
  }
  const kind = unknownPart(written, grammar);
  return {
    start,
    end: written.end,
    text: text.slice(start, written.end),
    kind,
    reason: `has the unknown ${PART_NAMES[kind]} "${written[kind]}"`,
    looksLikeConversion: looksLikeConversion(text, start, written),
  };
}

function unknownPart(written: WrittenDirective, grammar: Grammar): Part | "conversion" {
  const part = (Object.keys(HABITS) as Part[]).find((candidate) => {
    const pattern = grammar.parts?.[candidate];
    return written[candidate] !== (pattern ? matchAt(pattern, written[candidate], 0) : "");
  });
  return part ?? "conversion";
}

function looksLikeConversion(text: string, start: number, written: WrittenDirective): boolean {
  if (written.flags.includes(" ") || !HABITUAL_LETTERS.test(written.conversion)) return false;
  if (written.position || written.name || written.precision.length > 1) return true;
  const before = text.slice(Math.max(0, start - URL_LOOKBACK), start);
  if (/\d$/.test(before) || /[a-z\d]/i.test(text.charAt(written.end))) return false;
  return !(matchAt(URL_ESCAPE, text, start) && URL_SO_FAR.test(before));
}
