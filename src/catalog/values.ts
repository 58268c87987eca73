// The values that a format reads, whatever its dialect.
import type { Directive } from "../format-parser/parsed-format.js";

/** A position, counted from 1, or a name with its brackets. */
export type ValueKey = number | string;

/** One reading of a value, by a placeholder or by its `*`. */
export interface ValueUse {
  readonly key: ValueKey;
  readonly directive: Directive;
  readonly isStar: boolean;
}

/** The first use of each value, in the order written. */
export type Values = ReadonlyMap<ValueKey, ValueUse>;

const LONGEST_SKELETON = 60;

export function usesIn(directives: readonly Directive[]): ValueUse[] {
  return directives.flatMap((directive) => {
    const { name, argument, starArguments } = directive;
    const stars = starArguments.map((index) => ({ key: index + 1, directive, isStar: true }));
    // Python looks the name of `%(a)%` up, though it prints no value.
    const key = name || (argument === undefined ? undefined : argument + 1);
    return key === undefined ? stars : [...stars, { key, directive, isStar: false }];
  });
}

export function valuesOf(uses: readonly ValueUse[]): Values {
  const values = new Map<ValueKey, ValueUse>();
  for (const use of uses) if (!values.has(use.key)) values.set(use.key, use);
  return values;
}

export function missingFrom(translated: Values, source: Values): ValueUse[] {
  return [...source.values()].filter(({ key }) => !translated.has(key));
}

/** The words of a message for a value, and for the source's placeholder that reads it. */
export function describeValue({ key, directive }: ValueUse): { value: string; sourceText: string } {
  const value = typeof key === "number" ? `value ${String(key)}` : `\`${key.slice(1, -1)}\``;
  return { value, sourceText: directive.text };
}

export function skeletonsOf(translated: Values, source: Values): { needs: string; gives: string } {
  return { needs: skeletonOf(translated), gives: skeletonOf(source) || "none" };
}

/** Shows a position only after a gap, where the order alone does not tell it. */
function skeletonOf(values: Values): string {
  const order = ({ key }: ValueUse): number => (typeof key === "number" ? key : 0);
  const skeleton = [...values.values()]
    .sort((left, right) => order(left) - order(right))
    .map(({ key, isStar, directive: { length, text, conversion } }, index) => {
      const label = typeof key === "string" ? key : key === index + 1 ? "" : `${String(key)}$`;
      return `%${label}${isStar ? "*" : length + text.slice(text.lastIndexOf(conversion))}`;
    })
    .join("");
  return skeleton.length > LONGEST_SKELETON ? `${skeleton.slice(0, LONGEST_SKELETON)}...` : skeleton;
}
