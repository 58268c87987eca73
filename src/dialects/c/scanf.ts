import type { Directive } from "../../format-parser/parsed-format.js";
import { forLetters, type Conversion, type Dialect } from "../dialect.js";
import { forKinds, STRINGS } from "../kinds.js";
import { misplacedPart, type AllowedParts } from "./allowed-parts.js";
import { INTEGER_LENGTHS } from "./lengths.js";
import { scanfTypes } from "./scanf-types.js";

const DESTINATION: Conversion = {
  wrong: {
    ...forKinds(STRINGS, "writes into a copy that is thrown away"),
    ...forKinds(["fraction", "boolean", "null", "undefined"], "takes it for an address"),
  },
  // Some FFIs hold a pointer in a number.
  doubtful: forKinds(["number", "bigint"], "takes it for an address"),
};

const ALLOWED: Readonly<Record<string, AllowedParts>> = {
  ...forLetters("diu", { flags: "*'I", lengths: INTEGER_LENGTHS }),
  ...forLetters("oxXb", { flags: "*", lengths: INTEGER_LENGTHS }),
  ...forLetters("fFeEgGaA", { flags: "*'", lengths: ["l", "L"] }),
  ...forLetters("cs[", { flags: "*", lengths: ["l", "m", "ml"] }),
  ...forLetters("CS", { flags: "*", lengths: ["m"] }),
  p: { flags: "*", lengths: [] },
  n: { flags: "", lengths: INTEGER_LENGTHS.filter((length) => length !== "L") },
};

function problemWith(directive: Directive): string | undefined {
  const { conversion, width, length, argument } = directive;
  const allowed = ALLOWED[conversion];
  const misplaced = allowed && misplacedPart(directive, allowed);
  if (misplaced) return misplaced;
  if (width && conversion === "n") return 'has a width, which "%n" does not take';
  if (width) return Number(width) === 0 ? "has a width of zero" : undefined;
  const fillsCallersBuffer = "sS[".includes(conversion) && argument !== undefined && !length.startsWith("m");
  return fillsCallersBuffer ? "has no width, so long input overflows the buffer" : undefined;
}

/** The scanf of C23, with the positions and the allocating `m` of POSIX and the flags of glibc. */
export const scanf: Dialect = {
  name: "scanf",
  parts: {
    position: /\d+\$/y,
    flags: /[*'I]+/y,
    width: /\d+/y,
    // `m` counts as a length because it changes the argument's type, and so belongs in the skeleton.
    length: /m?(?:hh|ll|wf?(?:8|16|32|64)|[hlLqjzt])|m/y,
  },
  afterPosition: "exclusive",
  suppressingFlag: "*",
  conversions: {
    ...forLetters("diuoxXbfFeEgGaAcsCSpn", DESTINATION),
    // A `]` that comes first is a member of the set.
    "[": { ...DESTINATION, tail: /(?:\^.|[^^])[^\]]*\]/sy },
  },
  problemWith,
  declaredTypes: scanfTypes,
  unknown: "undefined-behaviour",
  positionZero: "undefined-behaviour",
  missing: "writes through whatever is in memory",
  surplus: "dropped",
  strayIsFatal: true,
};
