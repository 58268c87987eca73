import type { Effect, Part } from "./grammar.js";

/** A piece of the format. Offsets count UTF-16 units, and `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A conversion. Each part is the text as written, or empty. */
export interface Directive extends Span, Readonly<Record<Part, string>> {
  /** The letter, or `$` for a test title's `$name`. */
  readonly conversion: string;
  /** The argument that it prints, counted from 0. Undefined when it takes none. */
  readonly argument: number | undefined;
  /** The arguments that its `*` width and precision take. */
  readonly starArguments: readonly number[];
  /** The properties that a named conversion reads from its argument, outermost first. */
  readonly keys: readonly string[] | undefined;
}

export interface FormatError extends Span {
  readonly kind: Part | "conversion" | "dangling" | "mixed" | "gap" | "combination";
  readonly effect: Effect;
  /** What is wrong, as a clause that can follow the quoted text. */
  readonly reason: string;
}

export interface ParsedFormat {
  /** One conversion for each argument, in the arguments' order and without flags, width or precision. */
  readonly skeleton: string;
  readonly directives: readonly Directive[];
  readonly errors: readonly FormatError[];
  /** Each `%` that is printed as it stands and reads as prose or a URL, such as in `50% done`. */
  readonly strays: readonly Span[];
  /** Each `%%`, and what else the dialect prints as one `%`. */
  readonly escapes: readonly Span[];
  /** How many arguments the format needs. */
  readonly argumentCount: number;
}
