import type { CountRange } from "../plural-forms.js";

export interface Flags {
  readonly isFuzzy: boolean;
  /** The languages whose formats the entry holds: `c` for `c-format` or `possible-c-format`. */
  readonly formats: ReadonlySet<string>;
  /** Whether some flag, such as `no-c-format`, says that the text is no format. */
  readonly deniesFormat: boolean;
  readonly range: CountRange | undefined;
}

const FORMAT_FLAG = /^(?:(no-|impossible-)|possible-)?(.+)-format$/;
const LARGEST_COUNT = 2 ** 31 - 1;

/** Reads the `#,` comments of an entry. Where two flags disagree, the later one decides. */
export function flagsOf(comments: readonly string[]): Flags {
  const words = comments.filter((comment) => /^#[,!]/.test(comment)).flatMap((line) => line.slice(2).split(/[\s,]+/));
  const formats = new Set<string>();
  let deniesFormat = false;
  let range: CountRange | undefined;
  for (const [index, word] of words.entries()) {
    const [, denial, language] = FORMAT_FLAG.exec(word) ?? [];
    if (denial) deniesFormat = true;
    if (language && denial) formats.delete(language);
    else if (language) formats.add(language);
    else if (word === "range:") range = readRange(words[index + 1] ?? "") ?? range;
  }
  return { isFuzzy: words.includes("fuzzy"), formats, deniesFormat, range };
}

function readRange(word: string): CountRange | undefined {
  const bounds = /^(\d+)\.\.(\d+)/.exec(word)?.slice(1) ?? [];
  const [min, max] = bounds.map((digits) => Math.min(Number(digits), LARGEST_COUNT));
  return min !== undefined && max !== undefined && min <= max ? { min, max } : undefined;
}
