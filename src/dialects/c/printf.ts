import type { Directive } from "../../format-parser/parsed-format.js";
import { forLetters, type Conversion, type Dialect } from "../dialect.js";
import { ARRAYS, forKinds, NUMBERS_AND_BOOLEANS, STRINGS, type Kind } from "../kinds.js";
import { misplacedPart, type AllowedParts } from "./allowed-parts.js";
import { INTEGER_LENGTHS } from "./lengths.js";
import { printfTypes } from "./printf-types.js";

const OBJECTS: readonly Kind[] = ["function", "symbol", "date", "error", "promise", "object"];
const NOT_NUMBERS = forKinds([...STRINGS, ...OBJECTS, ...ARRAYS], "reads it as a number");
const ABSENT = forKinds(["null", "undefined"], "has no value to print");

const FLOATING: Conversion = {
  wrong: NOT_NUMBERS,
  doubtful: { ...ABSENT, ...forKinds(["bigint", "boolean"], "reads it as a double") },
};
const INTEGER: Conversion = { wrong: NOT_NUMBERS, doubtful: { ...ABSENT, fraction: "drops the fraction" } };
const TEXT: Conversion = {
  wrong: forKinds(NUMBERS_AND_BOOLEANS, "reads it as an address"),
  doubtful: ABSENT,
};
const ADDRESS: Conversion = { wrong: forKinds(["fraction", "boolean"], "reads it as an address") };

const FLOATING_LENGTHS = ["l", "L"];

const ALLOWED: Readonly<Record<string, AllowedParts>> = {
  ...forLetters<AllowedParts>("di", { flags: "-+ 0'I", lengths: INTEGER_LENGTHS, precision: true }),
  u: { flags: "-0'I", lengths: INTEGER_LENGTHS, precision: true },
  ...forLetters<AllowedParts>("oxXbB", { flags: "-#0", lengths: INTEGER_LENGTHS, precision: true }),
  ...forLetters<AllowedParts>("fFgG", { flags: "-+ #0'I", lengths: FLOATING_LENGTHS, precision: true }),
  ...forLetters<AllowedParts>("eE", { flags: "-+ #0I", lengths: FLOATING_LENGTHS, precision: true }),
  ...forLetters<AllowedParts>("aA", { flags: "-+ #0", lengths: FLOATING_LENGTHS, precision: true }),
  c: { flags: "-", lengths: ["l"] },
  s: { flags: "-", lengths: ["l"], precision: true },
  S: { flags: "-", lengths: [], precision: true },
  ...forLetters("Cp", { flags: "-", lengths: [] }),
  m: { flags: "-#", lengths: [], precision: true },
};

function problemWith(directive: Directive): string | undefined {
  if (directive.conversion === "n") {
    return "writes to memory through its argument, and hardened C libraries abort on it";
  }
  const allowed = ALLOWED[directive.conversion];
  return (allowed && misplacedPart(directive, allowed)) ?? overriddenFlag(directive);
}

function overriddenFlag({ flags, precision, conversion }: Directive): string | undefined {
  if (flags.includes(" ") && flags.includes("+")) return 'has the flag " ", which "+" overrides';
  if (!flags.includes("0")) return undefined;
  if (flags.includes("-")) return 'has the flag "0", which "-" overrides';
  return precision && "diuoxXbB".includes(conversion) ? 'has the flag "0", which a precision overrides' : undefined;
}

/** The printf of C23, with the positions of POSIX and the extensions of glibc. */
export const c: Dialect = {
  name: "c",
  parts: {
    position: /\d+\$/y,
    flags: /[-+ #0'I]+/y,
    width: /\*(?:\d+\$)?|\d+/y,
    precision: /\.(?:\*(?:\d+\$)?|\d*)/y,
    length: /hh|ll|wf?(?:8|16|32|64)|[hlLqjzZt]/y,
  },
  afterPosition: "exclusive",
  conversions: {
    ...forLetters("sS", TEXT),
    ...forLetters("diuxXobBcC", INTEGER),
    ...forLetters("fegaFEGA", FLOATING),
    ...forLetters("pn", ADDRESS),
    m: { takesArgument: false },
  },
  problemWith,
  star: INTEGER,
  declaredTypes: printfTypes,
  unknown: "undefined-behaviour",
  positionZero: "undefined-behaviour",
  missing: "reads whatever is in memory",
  surplus: "dropped",
  strayIsFatal: true,
};
