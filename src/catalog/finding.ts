// Turns the fault of a translation into a report on the file that holds it.
import { repairOf } from "./slips.js";
import type { CatalogFinding, Check, Edit, Fault, Range } from "./translation.js";

/** A string of a catalog. Its range includes the quotes. */
export interface WrittenString extends Range {
  readonly value: string;
}

const SLIPS_SHOWN = 3;

/** `originsOf` tells where in the file each unit of the translation is written. */
export function findingIn(
  translation: WrittenString,
  source: string,
  check: Check,
  originsOf: () => readonly Range[],
): CatalogFinding | undefined {
  const { value } = translation;
  const fault = check(value);
  if (!fault) return undefined;
  const edits = repairOf(value, source, check);
  const { part, messageId, data } = withWholeSlip(fault, value, edits ?? []);
  const origins = originsOf();
  const inFile = ({ start, end }: Range): Range => ({
    start: (origins[start] ?? translation).start,
    end: (origins[end - 1] ?? translation).end,
  });
  const repair = edits && {
    edits: edits.map((edit) => ({ ...inFile(edit), text: edit.text })),
    data: {
      written: listed(edits.map(({ start, end }) => value.slice(start, end))),
      meant: listed(edits.map(({ text }) => text.trim())),
    },
  };
  return { range: part ? inFile(part) : translation, messageId, data, repair };
}

/** The parser gives up at the `%` of `% s`, but the reader needs to see all three characters. */
function withWholeSlip(fault: Fault, value: string, edits: readonly Edit[]): Fault {
  const slip = edits.find(({ start }) => start === fault.part?.start);
  if (fault.messageId !== "catalogInvalid" || fault.data.text !== "%" || !slip) return fault;
  const data = { ...fault.data, text: value.slice(slip.start, slip.end), reason: "is no placeholder" };
  return { ...fault, data, part: slip };
}

function listed(texts: readonly string[]): string {
  const distinct = [...new Set(texts)];
  const shown = distinct.slice(0, SLIPS_SHOWN).map((text) => `\`${text}\``);
  return shown.join(", ") + (distinct.length > SLIPS_SHOWN ? ", ..." : "");
}
