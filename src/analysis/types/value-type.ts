import type { Kind } from "../../dialects/kinds.js";
import { MAX_MEMBERS } from "../limits.js";

/** One member of a union. */
export interface Variant {
  readonly kind: Kind;
  /** The value of a string literal type. */
  readonly text?: string;
  /** Set when a test in the code may have ruled this member out, unseen by the analysis. */
  readonly mayBeNarrowed?: true;
  /** Set when every property is known, so that any other name is absent. */
  readonly keys?: () => readonly string[];
  readonly property?: (name: string) => ValueType;
  readonly elements?: () => Elements;
  readonly returned?: () => ValueType;
  /** Set for a function that gives a value when it is called with no arguments. */
  readonly isGetter?: boolean;
  /** What a promise gives. */
  readonly resolved?: () => ValueType;
}

/** What a value can be. Undefined stands for `any`, `unknown`, and all that the analysis cannot tell. */
export type ValueType = readonly Variant[] | undefined;

export interface Elements {
  readonly fixed: readonly ValueType[];
  /** Set when more may follow the fixed ones. */
  readonly rest?: { readonly type: ValueType };
}

export function only(kind: Kind): ValueType {
  return [{ kind }];
}

export function union(types: readonly ValueType[]): ValueType {
  const variants = new Set(types.flatMap((type) => type ?? []));
  return variants.size === 0 || variants.size > MAX_MEMBERS || types.includes(undefined) ? undefined : [...variants];
}

/** Whether the type is known, and each of its members is of one of the kinds. */
export function isAlways(type: ValueType, kinds: readonly Kind[]): boolean {
  return type !== undefined && type.length > 0 && type.every((variant) => kinds.includes(variant.kind));
}

export function stringVariant(text: string): Variant {
  if (!Number.isNaN(Number(text))) return { kind: "digits", text };
  return { kind: Number.isNaN(Number.parseFloat(text)) ? "word" : "digit-led", text };
}

export function numberVariant(value: number): Variant {
  return { kind: Number.isInteger(value) ? "number" : "fraction" };
}

export function arrayVariant(fixedLength: number, elements: () => Elements): Variant {
  return { kind: fixedLength > 1 ? "list" : "array", elements };
}

/** The methods by which an object chooses how it is printed. */
export const PRINTING_METHOD = /^(toString|valueOf|toJSON|toISOString|__@toPrimitive|__@toStringTag)/;

/** The kind of an instance of each global class that has one. */
export const KIND_OF_GLOBAL: ReadonlyMap<string, Kind> = new Map([
  ...["", "Aggregate", "Eval", "Range", "Reference", "Syntax", "Type", "URI"].map(
    (prefix) => [`${prefix}Error`, "error"] as const,
  ),
  ["Date", "date"],
  ["Promise", "promise"],
  ["Function", "function"],
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ...["RegExp", "URL", "URLSearchParams", "Buffer", "Uint8Array"].map((name) => [name, "printable"] as const),
  ...["Map", "Set", "WeakMap", "WeakSet"].map((name) => [name, "object"] as const),
] as const);
