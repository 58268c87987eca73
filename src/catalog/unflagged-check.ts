import { scan } from "../format-parser/parse.js";
import { UNKNOWN_LIBRARY, type Formatter } from "./formatters.js";
import { gettextCheck } from "./gettext/compare.js";
import { libraryCheck } from "./library-check.js";
import { readsAsFormat } from "./prose.js";
import type { Check, Original } from "./translation.js";

/** The check for a text that nothing marks as a format. Undefined if it does not read as one. */
export function unflaggedCheck(formatter: Formatter | undefined, original: Original): Check | undefined {
  const { source } = original;
  if (!source.includes("%")) return undefined;
  if (!formatter || "library" in formatter) return libraryCheck(formatter?.library ?? UNKNOWN_LIBRARY, original, false);
  const isFormat = readsAsFormat(source, scan(source, formatter.gettext.source));
  return isFormat ? gettextCheck([formatter.gettext], original) : undefined;
}
