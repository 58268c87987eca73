import type { Kind } from "./kinds.js";

/** A function of the platform that is often taken for a formatter, and prints its first argument as it is. */
export interface PlainCallee {
  readonly name: RegExp;
  /** Whether it has a use for such a second argument. `detail` is a string's text, or an object's keys. */
  readonly takes?: (kind: Kind, detail: string | undefined) => boolean;
  /** What its second argument has to be, if it throws on anything else. */
  readonly refusesOtherThan?: string;
}

export const PLAIN_CALLEES: readonly PlainCallee[] = [
  {
    name: /^(Eval|Range|Reference|Syntax|Type|URI)?Error$/,
    takes: (kind, keys) => kind === "object" && (!keys || /\bcause\b/.test(keys)),
  },
  {
    name: /^process\.std(out|err)\.write$/,
    takes: (kind, text) =>
      kind === "function" || /^(utf-?(8|16le)|ucs-?2|ascii|latin1|binary|hex|base64(url)?)$/i.test(text ?? ""),
    refusesOtherThan: "an encoding",
  },
  { name: /^(alert|confirm|Promise\.(reject|resolve))$/ },
];
