// Repairs the slips that translators and translation engines make in placeholders.
import type { Check, Edit } from "./translation.js";

/** A placeholder of the source, read loosely enough for any dialect. */
interface Placeholder {
  readonly text: string;
  /** `2$`, `(name)` or nothing. */
  readonly label: string;
  readonly letter: string;
}

type Slip = (translation: string, source: readonly Placeholder[]) => Edit[];

const PLACEHOLDER = /%%|%(\d+\$|\([^()%]+\))?[-+#]*\d*(?:\.\d+)?l{0,2}([a-zA-Z])/g;
/** Spaces, and the marks that steer right-to-left text. */
const GAP = String.raw`[ \u00a0\u202f\u3000\u200b\u200e\u200f]{0,2}`;
const SPACED_OUT = new RegExp(
  String.raw`%%|[%％٪﹪]${GAP}(?:[\d０-９]{1,2}${GAP}[$＄]${GAP}|[(（]${GAP}[\w.]+${GAP}[)）]${GAP})?(?:\.\d)?[sdfiSDｓｄ]`,
  "g",
);
const GAPS = new RegExp(GAP, "g");
const CASED_LETTER = /[\p{Ll}\p{Lu}]/u;
/** Needs no escape in any catalog. */
const SAFE_TEXT = /^[ !#-[\]-~]+$/;

function placeholdersIn(text: string): Placeholder[] {
  return [...text.matchAll(PLACEHOLDER)].flatMap(([whole, label = "", letter]) =>
    letter ? [{ text: whole, label, letter }] : [],
  );
}

/** Each pattern starts with `%%|`, so that the second sign of an escape starts no match. */
function rewrite(text: string, pattern: RegExp, replace: (match: RegExpExecArray) => string | undefined): Edit[] {
  return [...text.matchAll(pattern)].flatMap((match) => {
    const meant = match[0] === "%%" ? undefined : replace(match);
    if (meant === undefined || meant === match[0] || !SAFE_TEXT.test(meant)) return [];
    return [{ start: match.index, end: match.index + match[0].length, text: meant }];
  });
}

/** `% s`, `％s`, `% 1 $ s`, `% (name) s`, `%S` */
const spacedOut: Slip = (text) =>
  rewrite(text, SPACED_OUT, ({ 0: written, index }) => {
    const hasGap = written.replace(GAPS, "") !== written;
    // 100 % sicher
    if (hasGap && /[\p{Script=Latin}]/u.test(text.charAt(index + written.length))) return undefined;
    const closed = written.replace(GAPS, "").normalize("NFKC").replace(/^./, "%");
    // An engine moves the space: "find %s" comes back as "trouver% s".
    const space = written[1] === " " && CASED_LETTER.test(text.charAt(index - 1)) ? " " : "";
    return space + closed.slice(0, -1) + closed.slice(-1).toLowerCase();
  });

/** `%1s`, `%s1`, `%$1s`, `%s$1`, `$1%s`, `1$%s`, `%1$` and `%1`, for `%1$s` */
const misnumbered: Slip = (text, source) => {
  const byLabel = new Map(source.map(({ label, text }) => [label, text]));
  const pattern = /%%|%\d\$[a-z]|%\$?(\d)(?:[sd]\$?|\$|(?![\d$.a-z]))|%[sd]\$?(\d)(?!\d)|\$(\d)%?[sd]|(\d)\$%[sd]/g;
  const only = source.length === 1 ? source[0]?.text : undefined;
  return rewrite(text, pattern, ([written, ...numbers]) =>
    // Only one group takes part in a match.
    written === "%1" && only ? only : byLabel.get(`${numbers.join("")}$`),
  );
};

/** `%(name)` with no letter, and `%(nom)s` where only one of the source's names can be meant. */
const misnamed: Slip = (text, source) => {
  const byLabel = new Map(source.map((placeholder) => [placeholder.label, placeholder]));
  const pattern = /%%|%(\([^()%]{1,60}\))((?:\.\d+)?[sdf])?/g;
  const written = new Set(Array.from(text.matchAll(pattern), ([, label]) => label));
  const unused = [...byLabel.values()].filter(({ label }) => label.startsWith("(") && !written.has(label));
  const byLetter = new Map<string | undefined, Placeholder | undefined>();
  for (const each of unused) byLetter.set(each.letter, byLetter.has(each.letter) ? undefined : each);
  return rewrite(text, pattern, ([, label = "", ending]) => {
    if (byLabel.has(label)) return ending ? undefined : byLabel.get(label)?.text;
    return (unused.length === 1 ? unused[0] : byLetter.get(ending?.slice(-1)))?.text;
  });
};

/** `s%` from right-to-left text; `&d` and `$s` from the keys beside `%`. */
const mistyped: Slip = (text) =>
  rewrite(text, /%%|%\d\$[a-z]|(?<![%\p{L}$)])([sd])%(?![\w(%])|[&$]([sd])(?![\p{L};])/gu, ([, before, after]) => {
    const letter = before ?? after;
    return letter && `%${letter}`;
  });

/** `100 %` and `%d%`, where the dialect needs `%%`. */
const loneSign: Slip = (text) =>
  rewrite(text, /%%|(?<=(?:\d|%(?:\d\$|\(\w{1,60}\))?(?:\.\d)?[sdf])\s?)%(?![\w(]|\.\d)/g, () => "%%");

const SLIPS: readonly Slip[] = [spacedOut, misnumbered, misnamed, mistyped, loneSign];

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
}

/** Edits, in the order of the text, after which `check` finds no fault. Undefined if no known slip explains it. */
export function repairOf(translation: string, source: string, check: Check): Edit[] | undefined {
  const placeholders = placeholdersIn(source);
  const bySlip = SLIPS.map((slip) => slip(translation, placeholders));
  // All at once comes first, since a plural form passes with its number still mistyped.
  const candidates = [withoutOverlaps(bySlip.flat()), ...bySlip];
  return candidates.find((edits) => edits.length > 0 && !check(applyEdits(translation, edits)));
}

function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = [];
  for (const edit of [...edits].sort((left, right) => left.start - right.start)) {
    if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
  }
  return kept;
}
