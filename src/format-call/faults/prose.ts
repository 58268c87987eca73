import { MAX_FAULTS } from "../../analysis/limits.js";
import { runsIntoWord } from "../../format-parser/diagnose.js";
import type { Span } from "../../format-parser/parsed-format.js";
import type { Branch } from "../branch.js";

const LOOK_AROUND = 40;

/** Whether the text is in another language of `%`, such as `%Y-%m-%d`. */
export function hasForeignConversions({ strays, text }: Pick<Branch, "strays" | "text">): boolean {
  return strays
    .slice(0, MAX_FAULTS)
    .some((stray) => /^%[a-zA-Z]$/.test(stray.text) && !/[a-z\d]/i.test(text.value.charAt(stray.end)));
}

/** Whether a conversion may be there by chance, or as an example: `like '%foo'`, `date +%s`, `%d0%b0`. */
export function readsAsProse(branch: Pick<Branch, "strays" | "text">, { start, end }: Span): boolean {
  const { value } = branch.text;
  // In styled text, each `%c` stands right before the word that it styles.
  const isStyle = start > 0 && value.startsWith("%c") && value.slice(start, end) === "%c";
  if (!isStyle && runsIntoWord(value, end)) return true;
  return (
    /\d$|(^|\s)\+$|--[\w-]+=["']?$/.test(value.slice(Math.max(0, start - LOOK_AROUND), start)) ||
    hasForeignConversions(branch)
  );
}

/** Whether the result is itself a format, as that of `%%-%ds %s` is, so that a conversion may be left for later. */
export function buildsFormat({ escapes, text }: Pick<Branch, "escapes" | "text">): boolean {
  return escapes.some(({ end }) => /^[-+#.\d]*(%[ds])?[sdifjoO]\b/.test(text.value.slice(end, end + LOOK_AROUND)));
}
