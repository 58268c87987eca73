import ts from "typescript";

/** Two values of one type. An argument is printed if swapping one for the other changes the output. */
export type StandIn = readonly [value: unknown, other: unknown];

const errorWith = (message: string): Error => Object.assign(new Error(message), { stack: `Error: ${message}` });

const STAND_INS = {
  string: ["alpha", "omega"],
  number: [65, 90],
  bigint: [65n, 90n],
  boolean: [true, false],
  array: [
    ["alpha", "beta"],
    ["psi", "omega"],
  ],
  date: [new Date(0), new Date(1e12)],
  error: [errorWith("alpha"), errorWith("omega")],
  object: [{ key: "alpha" }, { key: "omega" }],
} satisfies Record<string, StandIn>;

export const ANY_TEXT: StandIn = STAND_INS.string;

export const EXTRA_ARGUMENT = { source: '"extra"', standIn: ["extra", "other"] satisfies StandIn };

/**
 * The argument lists to try. Arguments of unknown type are taken as numbers, as strings and as objects in turn,
 * so that a break does not rest on a guess.
 */
export function standInsFor(values: readonly ts.Expression[], checker: ts.TypeChecker): StandIn[][] {
  const known = values.map((value) => standInOf(checker.getTypeAtLocation(value), checker));
  const guesses = [STAND_INS.number, STAND_INS.string, STAND_INS.object];
  return guesses.map((guess) => known.map((standIn) => standIn ?? guess));
}

function standInOf(declared: ts.Type, checker: ts.TypeChecker): StandIn | undefined {
  // A working call is taken to run with a value, so null and undefined are left out of a union.
  const type = checker.getNonNullableType(checker.getBaseConstraintOfType(declared) ?? declared);
  if (type.isStringLiteral()) return [type.value, `${type.value}1`];
  const kinds = new Set((type.isUnion() ? type.types : [type]).map((member) => kindOf(member, checker)));
  const [kind] = kinds;
  return kind && kinds.size === 1 ? STAND_INS[kind] : undefined;
}

function kindOf(type: ts.Type, checker: ts.TypeChecker): keyof typeof STAND_INS | undefined {
  if (type.flags & ts.TypeFlags.StringLike) return "string";
  if (type.flags & ts.TypeFlags.NumberLike) return "number";
  if (type.flags & ts.TypeFlags.BigIntLike) return "bigint";
  if (type.flags & ts.TypeFlags.BooleanLike) return "boolean";
  if (!(type.flags & ts.TypeFlags.Object)) return undefined;
  if (checker.isArrayType(type)) return "array";
  if (type.getSymbol()?.name === "Date") return "date";
  if (type.getProperty("stack") && type.getProperty("message")) return "error";
  // An object with its own toString prints in a way that no stand-in can imitate.
  return type.getProperties().length > 0 && !type.getProperty("toString") ? "object" : undefined;
}
