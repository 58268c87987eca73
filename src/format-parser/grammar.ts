import type { Directive } from "./parsed-format.js";

/** What may stand between the `%` and the conversion letter. */
export type Part = "position" | "name" | "flags" | "width" | "precision" | "length";

/** What the callee does with a `%` that it cannot read. `gives-up`: it logs an error, and returns the format. */
export type Effect = "printed" | "uses-argument" | "garbles" | "throws" | "gives-up" | "undefined-behaviour";

export interface ConversionSyntax {
  readonly takesArgument?: false | "with-position-or-alternate";
  /** Sticky pattern for text that belongs to the conversion and follows its letter, as in `%[a-z]`. */
  readonly tail?: RegExp;
}

/** The syntax of one dialect. */
export interface Grammar {
  readonly conversions: Readonly<Record<string, ConversionSyntax>>;
  /** A sticky pattern for each part that the dialect has, in the order it reads them. */
  readonly parts?: Readonly<Partial<Record<Part, RegExp>>>;
  readonly partsInAnyOrder?: true;
  /**
   * Which argument a plain conversion takes after a numbered one: the one it would have taken anyway
   * (`unmoved`), the one after it (`follows`), or the one at its own place in the format (`counts`).
   * `exclusive` forbids the mix, and gaps in the numbers.
   */
  readonly afterPosition?: "unmoved" | "follows" | "counts" | "exclusive";
  /** Lets `exclusive` numbers skip an argument. */
  readonly allowsGaps?: true;
  readonly mixesNames?: true;
  /** The arguments for `*` come after the value, not before it. */
  readonly starsFollowValue?: true;
  /** `%5%` and `% %` print a percent sign. Otherwise they are unknown, unless `conversions` has a `%`. */
  readonly percentTakesParts?: true;
  readonly backslashEscapesPercent?: true;
  /** `%%` is two percent signs. */
  readonly hasNoEscape?: true;
  /** The flag that makes a conversion take no argument. */
  readonly suppressingFlag?: string;
  /** Global pattern for `$name` references to a property of the first argument; group 1 is the path. */
  readonly variables?: RegExp;
  readonly unknown: Effect;
  /** Replaces `unknown` when a conversion comes later in the format. */
  readonly unknownBeforeConversion?: Effect;
  /** Replaces `unknown` when the format ends before the conversion letter. */
  readonly unfinished?: Effect;
  /** What argument 0 does, where positions start at 1. The default is `garbles`. */
  readonly positionZero?: Effect;
  /** Replaces `unknown` for what `problemWith` finds. */
  readonly badCombination?: Effect;
  /** Turns each `throws` into `gives-up`. */
  readonly catchesErrors?: true;
  /** Text that the callee parses and then throws on. */
  readonly refuses?: Readonly<Partial<Record<Part | "conversion", RegExp>>>;
  /** Words what is wrong with a combination of parts that are each valid. */
  readonly problemWith?: (directive: Directive) => string | undefined;
}
