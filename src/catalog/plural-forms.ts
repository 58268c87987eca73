import type { CountRange } from "./flags.js";
import { parsePluralExpression, type PluralExpression } from "./plural-expression.js";

/** What a header's `Plural-Forms` says. */
export interface PluralForms {
  readonly formFor: PluralExpression;
  /** For each form, the sampled counts that pick it. */
  readonly countsByForm: readonly (readonly number[])[];
}

// msgfmt's own limits. It tries the counts up to 1000, and takes a form that five of them pick to have no end of them.
const SAMPLE_SPAN = 1000;
const MANY_COUNTS = 5;
const MOST_FORMS = 100;

/** Undefined if the header has no rule, or one that does not always pick a form. */
export function readPluralForms(header: string): PluralForms | undefined {
  const formCount = Number(/nplurals=\s*(\d*)/.exec(header)?.[1] ?? 0);
  const formFor = parsePluralExpression(/plural=([^;\n]*)/.exec(header)?.[1] ?? "");
  if (!formFor || formCount > MOST_FORMS) return undefined;

  const countsByForm = Array.from({ length: formCount }, (): number[] => []);
  for (let count = 0; count <= SAMPLE_SPAN; count++) {
    const counts = countsByForm[formFor(count) ?? -1];
    if (!counts) return undefined;
    counts.push(count);
  }
  return { formFor, countsByForm };
}

/** Counts that share the form, if it has too many to leave the number out. Otherwise none. */
export function countsSharing(form: number, forms: PluralForms, range: CountRange | undefined): readonly number[] {
  const sampled = forms.countsByForm[form] ?? [];
  if (sampled.length < MANY_COUNTS) return [];
  if (!range) return sampled;

  const inRange: number[] = [];
  for (let count = range.min; count <= Math.min(range.max, range.min + SAMPLE_SPAN); count++) {
    if (forms.formFor(count) === form) inRange.push(count);
  }
  return inRange.length > 1 ? inRange : [];
}
