import type { ConversionSyntax, Grammar } from "../format-parser/grammar.js";
import type { Directive } from "../format-parser/parsed-format.js";
import type { Outcomes } from "./kinds.js";

export interface Conversion extends ConversionSyntax {
  /** The kinds of which no value is printed as meant. */
  readonly wrong?: Outcomes;
  /** The kinds that only `strict` reports. */
  readonly doubtful?: Outcomes;
  /** Overrides the dialect's `callsFunctions`. */
  readonly callsFunctions?: false;
}

export interface Misfit {
  /** What happens, as a predicate: `throws`, `reads only its low 32 bits`. */
  readonly outcome: string;
  /** False when only `strict` reports it. */
  readonly certain: boolean;
}

/** How a dialect judges arguments whose C type is declared. */
export interface DeclaredTypes {
  readonly misfit: (directive: Directive, role: "value" | "star", cType: string) => Misfit | undefined;
  /** The length and letter that print the type, such as `lld`. */
  readonly conversionFor: (cType: string) => string | undefined;
}

export interface Dialect extends Grammar {
  readonly name: string;
  readonly conversions: Readonly<Record<string, Conversion>>;
  /**
   * Set when a format with no arguments is printed as it stands. With `message`, a plain `%s` in it has still
   * lost its argument; with `text`, the callee also prints help texts and the like, where it may be meant.
   */
  readonly loneFormat?: "message" | "text";
  /** What a conversion with no argument does, as a predicate. */
  readonly missing: string;
  /** The same for a name that the argument does not have, where it differs. */
  readonly missingName?: string;
  /** What becomes of an argument that no conversion takes. */
  readonly surplus: "dropped" | "flagged" | "appended" | "metadata" | "expected";
  /** Set when a `%` in run-time text can throw or crash. */
  readonly strayIsFatal?: true;
  /** Set when `%%` does not reliably give one percent sign, so that doubling one is no repair. */
  readonly doublingFails?: true;
  /** A function argument is called, and its result printed. */
  readonly callsFunctions?: true;
  /** The flag that applies a conversion to each element of an array. */
  readonly elementwiseFlag?: string;
  /** How the argument for a `*` is judged. */
  readonly star?: Conversion;
  readonly declaredTypes?: DeclaredTypes;
}

/** Where a function takes its format and the arguments for it. */
export interface Signature {
  readonly dialect: Dialect;
  readonly formatIndex: number;
  /** A value that may stand in the format's place and push it one to the right. */
  readonly optionalFirst?: "fields" | "cause" | "stream";
  /** Where the arguments are, when they do not simply follow the format. */
  readonly argumentsIn?: "array" | "rest-or-array" | "table";
}

/** Names a library's value by its module and by the path to it, as `analysis/origins/origin.ts` spells them. */
export interface Export {
  readonly from: readonly string[];
  readonly path: RegExp;
  /** For a global: words of which code must spell one in order to reach it. */
  readonly words?: readonly string[];
}

/** What code must spell out somewhere in order to use a library, a boundary or a mark. */
export interface Signs {
  /** Packages, of which one is imported. */
  readonly modules?: readonly string[];
  /** Globals, methods and tags, of which one is written. */
  readonly words?: readonly (string | RegExp)[];
}

/** An option that tells a library to read its arguments another way. */
export interface Option {
  readonly key: string;
  /** The options of the call that makes the callee under which it may stand: `hooks` in `pino({ hooks })`. */
  readonly under?: readonly string[];
  /** The method that takes it, if that is not the call that makes the callee. */
  readonly method?: string;
}

export interface Callee extends Export, Signature {
  readonly reconfiguredBy?: readonly Option[];
  /** Set when the format was given to the call that made this callee. */
  readonly formatIn?: "creation";
}

/** The same conversion under each of `letters`. */
export function forLetters<Row>(letters: string, conversion: Row): Record<string, Row> {
  return Object.fromEntries(Array.from(letters, (letter) => [letter, conversion]));
}

/** The methods that loggers have in common, as alternatives for a pattern. */
export const LOG_LEVELS = "trace|debug|info|warn|error|fatal";
