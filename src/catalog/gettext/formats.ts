import type { ConversionSyntax, Grammar } from "../../format-parser/grammar.js";
import type { Directive } from "../../format-parser/parsed-format.js";

interface TypedConversion extends ConversionSyntax {
  /** Names the type of the argument. Two conversions can replace each other when the names are equal. */
  readonly type: (directive: Directive) => string;
}

/** A format language as gettext 0.21 knows it, which is not quite as any one printf does. */
export interface GettextGrammar extends Grammar {
  readonly conversions: Readonly<Record<string, TypedConversion>>;
  readonly allowsGaps?: true;
  /** Python's `%` operator throws on a value that is left over, so not even a plural form may leave one out. */
  readonly usesEveryArgument?: true;
}

export interface GettextFormat {
  readonly source: GettextGrammar;
  readonly translation: GettextGrammar;
}

/** Also the type of a `*`. */
export const INTEGER_TYPE = "int";
/** The type of `%j` and of Python's `%.0s`, which take every value. */
export const ANY_TYPE = "any";

const POSITION = /0*[1-9]\d*\$/y;
const NO_ARGUMENT: TypedConversion = { type: () => "none", takesArgument: false };
const SIZE_ALIASES: Readonly<Record<string, string>> = { L: "ll", q: "ll", Z: "z", MAX: "j" };

function rows(letters: string, type: TypedConversion["type"]): Record<string, TypedConversion> {
  return Object.fromEntries(Array.from(letters, (letter) => [letter, { type }]));
}

/** gettext takes any run of length letters: each replaces the one before, but `h` and `l` double. */
function sizeOf({ length }: Directive): string {
  let size = "";
  for (const letter of length) {
    const doubles = (letter === "h" || letter === "l") && size.startsWith(letter);
    size = doubles ? letter + letter : (SIZE_ALIASES[letter] ?? letter);
  }
  return size;
}

function widthOf(directive: Directive): string {
  return /[CS]/.test(directive.conversion) || sizeOf(directive).startsWith("l") ? "wide " : "";
}

/** The type of an `<inttypes.h>` macro, as in `%<PRIu64>`. */
function macroType({ text }: Directive): string {
  const [, letter = "", size = ""] = /<PRI(.)(\w+)>/.exec(text) ?? [];
  return `${SIZE_ALIASES[size] ?? size}${"di".includes(letter) ? "int" : "unsigned"}`;
}

const c: GettextGrammar = {
  parts: {
    position: POSITION,
    flags: /[-+ #0']+/y,
    width: /\*(?:\d+\$)?|\d+/y,
    precision: /\.(?:\*(?:\d+\$)?|\d*)/y,
    // A macro brings its own length.
    length: /[hlLqjzZt]+(?![hlLqjzZt<])/y,
  },
  conversions: {
    ...rows("di", (directive) => `${sizeOf(directive)}int`),
    ...rows("ouxX", (directive) => `${sizeOf(directive)}unsigned`),
    ...rows("aAeEfFgG", (directive) => (sizeOf(directive) === "ll" ? "long double" : "double")),
    ...rows("cC", (directive) => `${widthOf(directive)}character`),
    ...rows("sS", (directive) => `${widthOf(directive)}string`),
    p: { type: () => "pointer" },
    n: { type: (directive) => `${sizeOf(directive)}int pointer` },
    m: NO_ARGUMENT,
    "%": NO_ARGUMENT,
    "<": { type: macroType, tail: /PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>/y },
  },
  afterPosition: "exclusive",
  unknown: "undefined-behaviour",
};

/** Only a translation may ask for the locale's digits, with the flag `I`. */
const translatedC: GettextGrammar = { ...c, parts: { ...c.parts, flags: /[-+ #0'I]+/y } };

const javascript: GettextGrammar = {
  parts: { position: POSITION, flags: /[-+ 0I]+/y, width: /\d+/y, precision: /\.\d*/y },
  conversions: {
    ...rows("bdoxX", () => INTEGER_TYPE),
    f: { type: () => "float" },
    c: { type: () => "character" },
    s: { type: () => "string" },
    j: { type: () => ANY_TYPE },
    "%": NO_ARGUMENT,
  },
  afterPosition: "exclusive",
  allowsGaps: true,
  unknown: "throws",
};

const php: GettextGrammar = {
  parts: { position: POSITION, flags: /(?:[-0 ]|'[^])+/y, width: /\d+/y, precision: /\.\d+/y, length: /l/y },
  conversions: {
    ...rows("bduoxX", () => INTEGER_TYPE),
    ...rows("ef", () => "float"),
    c: { type: () => "character" },
    s: { type: () => "string" },
  },
  afterPosition: "unmoved",
  allowsGaps: true,
  unknown: "throws",
};

const python: GettextGrammar = {
  parts: {
    name: /\((?:[^()]|\([^()]*\))*\)/y,
    flags: /[-+ #0]+/y,
    width: /\*|\d+/y,
    precision: /\.(?:\*|\d*)/y,
    length: /[hlL]/y,
  },
  conversions: {
    ...rows("diuoxX", () => INTEGER_TYPE),
    ...rows("eEfgG", () => "float"),
    ...rows("sr", ({ precision }) => (/^\.0+$/.test(precision) ? ANY_TYPE : "string")),
    c: { type: () => "character" },
    "%": NO_ARGUMENT,
  },
  // Judged by the values that are read, since `%5%` reads none.
  mixesNames: true,
  usesEveryArgument: true,
  unknown: "throws",
};

/** Keyed by the language in the entry's flag. */
export const GETTEXT_FORMATS: ReadonlyMap<string, GettextFormat> = new Map([
  ["c", { source: c, translation: translatedC }],
  ["javascript", { source: javascript, translation: javascript }],
  ["php", { source: php, translation: php }],
  ["python", { source: python, translation: python }],
]);
