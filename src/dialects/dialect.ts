import type { ConversionSyntax, Grammar } from "../format-parser/grammar.js";
import type { Directive } from "../format-parser/parsed-format.js";
import type { Outcomes } from "./kinds.js";

export interface Conversion extends ConversionSyntax {
  /** The kinds of which no value is printed as meant. */
  readonly wrong?: Outcomes;
  /** The kinds that only `strict` reports. */
  readonly doubtful?: Outcomes;
  /** What holds instead when it has a precision. */
  readonly withPrecision?: Conversion;
  /** Overrides the dialect's `missing`. */
  readonly missing?: string;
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
  /** What a conversion with no argument does, as a predicate. Read it through `missingOutcome`. */
  readonly missing: string;
  /** Set when a missing argument is read as `undefined`, so that a conversion's row for that kind comes first. */
  readonly missingIsUndefined?: true;
  /** Replaces `missing` for a conversion that numbers its argument. */
  readonly missingPosition?: string;
  /** Replaces `missing` when the format has no arguments at all. */
  readonly missingAlone?: string;
  /** The same for a name that the argument does not have, where it differs. */
  readonly missingName?: string;
  /** The same for a name that starts with one that the argument has, as `$user.nme` and `$users` start with `$user`. */
  readonly missingInnerName?: string;
  /** What becomes of an argument that no conversion takes. */
  readonly surplus: "dropped" | "refused" | "flagged" | "appended" | "metadata" | "expected";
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
  /** What a message calls the library. Absent for a function that is only declared to format. */
  readonly library?: string;
  readonly dialect: Dialect;
  readonly formatIndex: number;
  /** Set when the format is no argument: the call that made the callee was given it, or it is the callee's object. */
  readonly formatIn?: "creation" | "receiver";
  /** The option that holds the format, where the argument at `formatIndex` is an object of options. */
  readonly formatKey?: string;
  /** A value that may stand in the format's place and push it one to the right. */
  readonly optionalFirst?: "fields" | "cause" | "stream";
  /** Set when `undefined` may stand for that value. */
  readonly skipsUndefined?: boolean;
  /** What stands just before the format, where people leave it out: `log.info("found %s", name)` in npmlog. */
  readonly before?: "prefix" | "optional-level";
  /** Set when a singular, a plural and a count come first. Says when the count is the format's first argument. */
  readonly countFills?: "%d" | "any";
  /** Where the arguments are, when they do not simply follow the format. */
  readonly argumentsIn?: "array" | "rest-or-array" | "table";
  /** Arguments past this many never reach the format. */
  readonly maxArguments?: number;
  /** A last argument that the callee takes for itself. */
  readonly takesLast?: "anything" | "function" | "object" | "cause";
  /** It throws when it is given no format, or an array for one. */
  readonly needsText?: boolean;
  /** It throws on an argument after a format that has no `%`. */
  readonly needsPercent?: true;
  /** A format with no arguments is left alone. */
  readonly onlyWithArguments?: boolean;
  /** The callee has a use of its own for arguments that the format leaves over. */
  readonly keepsSurplus?: boolean;
  /** Set when the callee does not format after all; says why, as a clause. */
  readonly ignoredBecause?: string;
  /** The format may be a key, such as `welcome`, whose text is in a catalog. */
  readonly mayBeKey?: true;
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
  /** For a key that other tools have too: the package that a file must import for it to count there. */
  readonly beside?: string;
  /**
   * Which values count, if not all: a text with a `%`; anything but a logger of this library; a logger that is seen
   * to be another's; an object without these keys.
   */
  readonly value?: "percent" | "not-own-logger" | "other-logger" | { readonly without: readonly string[] };
  /** How the arguments are read then. Without it, that is unknown. */
  readonly dialect?: Dialect;
}

export type Version = readonly [major: number, minor: number];

/** What a callee depends on, besides its path. */
export interface Conditions {
  readonly reconfiguredBy?: readonly Option[];
  /** The option of the call that makes a logger whose keys become further levels. */
  readonly levelsOption?: string;
  /** The package that puts the callee there: `req.log` in Express is pino-http's. */
  readonly addedBy?: string;
}

export interface Callee extends Export, Signature, Conditions {
  readonly library: string;
  /** Set when it holds only for older versions of a package. */
  readonly until?: { readonly package: string; readonly version: Version };
}

/** What a conversion with no argument does, as a predicate. `isLone`: the call has no arguments for its format. */
export function missingOutcome(
  dialect: Dialect,
  { conversion: letter, position }: Pick<Directive, "conversion" | "position">,
  isLone = false,
): string {
  const { missing, wrong, doubtful } = dialect.conversions[letter] ?? {};
  return (
    (isLone ? dialect.missingAlone : undefined) ??
    (position ? dialect.missingPosition : undefined) ??
    missing ??
    (dialect.missingIsUndefined && (wrong?.undefined ?? doubtful?.undefined)) ??
    dialect.missing
  );
}

/** The same conversion under each of `letters`. */
export function forLetters<Row>(letters: string, conversion: Row): Record<string, Row> {
  return Object.fromEntries(Array.from(letters, (letter) => [letter, conversion]));
}

/** The methods that loggers have in common, as alternatives for a pattern. */
export const LOG_LEVELS = "trace|debug|info|warn|error|fatal";
