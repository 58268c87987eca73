import { parsePluralExpression, type PluralExpression } from "./plural-expression.js";
import type { PluralForm } from "./translation.js";

/** The counts that a plural entry can be asked for, both ends included. */
export interface CountRange {
  readonly min: number;
  readonly max: number;
}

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

/** The counts that any program is sure to meet. Zero is left out, as French words it like one. */
const EVERYDAY_COUNTS: CountRange = { min: 1, max: 20 };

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

/** The form at `index` of `formCount`, for a text that no `msgfmt` rule governs. */
export function formAt(
  index: number,
  formCount: number,
  forms: PluralForms | undefined,
  { strict, range }: { strict: boolean; range?: CountRange | undefined },
): PluralForm {
  // With no usable rule, only the last form is sure to serve several counts.
  if (forms?.countsByForm.length !== formCount) return { counts: index === formCount - 1 ? [] : undefined };
  const isEveryday = (count: number): boolean =>
    [EVERYDAY_COUNTS, range ?? EVERYDAY_COUNTS].every(({ min, max }) => count >= min && count <= max);
  const sampled = forms.countsByForm[index] ?? [];
  const everyday = sampled.filter(isEveryday);
  // Russian's first form serves 1 and then 21, which only `strict` expects.
  const counts = everyday.length > 1 || !strict ? everyday : countsSharing(index, forms, range);
  return { counts: counts.length > 1 ? counts : undefined, isForZero: sampled.at(-1) === 0 };
}
