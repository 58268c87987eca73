import { MAX_FAULTS } from "../../analysis/limits.js";
import { isAlways, type Variant } from "../../analysis/types/value-type.js";
import { NUMBERS_AND_BOOLEANS, STRINGS } from "../../dialects/kinds.js";
import type { Directive } from "../../format-parser/parsed-format.js";
import type { Branch } from "../branch.js";
import type { FormatCall } from "../format-call.js";
import { isIndex, printedType } from "./printed-type.js";

export interface NameFault {
  readonly kind: "no-such-name";
  readonly branch: Branch;
  readonly directive: Directive;
  readonly key: string;
  /** The keys that there are. */
  readonly keys: readonly string[];
  /** How many keys of the path come before it. */
  readonly depth: number;
  /** Replaces what the dialect says of a missing name. */
  readonly outcome?: string;
}

/** Each named placeholder whose argument has no such property. */
export function nameFaults(call: FormatCall, branch: Branch): NameFault[] {
  const faults: NameFault[] = [];
  for (const directive of branch.directives) {
    const absent = directive.keys && absentKey(call, directive, directive.keys);
    if (absent && faults.push({ kind: "no-such-name", branch, directive, ...absent }) === MAX_FAULTS) break;
  }
  return faults
    .filter((fault) => isMeant(call, fault))
    .map((fault) => (isInner(fault) ? { ...fault, outcome: call.formatter.dialect.missingInnerName } : fault));
}

function isInner({ depth, key, keys }: NameFault): boolean {
  return depth > 0 || keys.some((name) => key.startsWith(name));
}

function absentKey(
  call: FormatCall,
  directive: Directive,
  path: readonly string[],
): Pick<NameFault, "key" | "keys" | "depth"> | undefined {
  for (const [depth, key] of path.entries()) {
    const type = printedType(call, directive, depth);
    if (!type || key in Object.prototype) return undefined;
    if (isIndex(key) && type.every((variant) => variant.elements)) {
      const shapes = type.flatMap((variant) => variant.elements?.() ?? []);
      if (shapes.some(({ fixed, rest }) => rest !== undefined || Number(key) < fixed.length)) continue;
      return { key, depth, keys: shapes[0]?.fixed.map((_, at) => String(at)) ?? [] };
    }
    const isPrimitive =
      directive.conversion !== "$" &&
      isAlways(type, [...STRINGS, ...NUMBERS_AND_BOOLEANS]) &&
      !(key in String.prototype) &&
      !/^\d/.test(key);
    if (!isPrimitive && !type.every((variant) => variant.keys)) return undefined;
    if (!type.some((variant) => hasKey(variant, key))) {
      return { key, depth, keys: type.flatMap((variant) => variant.keys?.() ?? []) };
    }
  }
  return undefined;
}

const keySets = new WeakMap<Variant, ReadonlySet<string>>();

function hasKey(variant: Variant, key: string): boolean {
  const keys = keySets.get(variant) ?? new Set(variant.keys?.());
  keySets.set(variant, keys);
  return keys.has(key);
}

/** Jest leaves an unknown `$word` as it is, as is meant in `"$op with $set"`. It is a fault if it is close to a name. */
function isMeant({ formatter }: FormatCall, { branch, directive, depth, key, keys }: NameFault): boolean {
  const isLeftAlone = directive.conversion === "$" && formatter.dialect.missingName === undefined && depth === 0;
  return !isLeftAlone || (nearestTo(key, keys) !== undefined && !startsWithName(branch, directive, keys));
}

/** Jest looks for the names that a row has, whatever they hold or is next to them: `$first-name`, `$name的`. */
function startsWithName({ text }: Branch, { start }: Directive, keys: readonly string[]): boolean {
  return keys.some(
    (key) => text.value.startsWith(key, start + 1) && !/\w/.test(text.value.charAt(start + 1 + key.length)),
  );
}

/** The key that differs from `name` by case, or by one letter added, dropped, changed or moved. */
export function nearestTo(name: string, keys: readonly string[]): string | undefined {
  const shortened = (word: string): string[] => [
    word,
    ...Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1)),
  ];
  const variants = new Set(shortened(name.toLowerCase().slice(0, 100)));
  return keys.find(
    (key) => key.length > 2 && shortened(key.toLowerCase().slice(0, 100)).some((variant) => variants.has(variant)),
  );
}
