import { typeOfArgument, type Argument } from "../analysis/calls/invocation.js";
import { isAlways, type ValueType } from "../analysis/types/value-type.js";
import type { Dialect } from "../dialects/dialect.js";
import type { Kind } from "../dialects/kinds.js";
import { winston2 } from "../dialects/winston.js";
import { misfitOf } from "../format-call/faults/types.js";
import type { FormatCall } from "../format-call/format-call.js";

const FOR_ARRAYS = "jJOs";
const PREFERRED: Readonly<Partial<Record<Kind, string>>> = {
  number: "ds",
  fraction: "fs",
  bigint: "dsv",
  boolean: "std",
  object: "oOjJis",
  array: FOR_ARRAYS,
  list: FOR_ARRAYS,
};

/** What `strict` doubts in these, such as an error without its message, is nothing to suggest. */
const NEVER_MEANT: readonly Kind[] = ["error", "function", "promise"];

/** In SQL, the letter chooses how a value is quoted, whatever its type. */
export function isSql({ conversions }: Dialect): boolean {
  return conversions.L !== undefined && !conversions.d;
}

/** The conversion, without its `%`, that best prints an argument in the call's dialect. */
export function conversionFor(
  call: FormatCall,
  argument: Argument,
  type: ValueType = typeOfArgument(call.analysis, argument),
): string | undefined {
  const { dialect } = call.formatter;
  if (argument.cType !== undefined) return dialect.declaredTypes?.conversionFor(argument.cType);
  // Its result was meant, and no letter prints that.
  if (isAlways(type, dialect.callsFunctions ? ["promise"] : ["function", "promise"])) return undefined;
  // winston 2 takes an object for metadata, unless it counts a placeholder for it.
  if (dialect === winston2 && isAlways(type, ["object"])) return "j";
  const [preferred, other] = new Set(type?.map(({ kind }) => PREFERRED[kind]));
  const letters = isSql(dialect)
    ? "L"
    : other === undefined && type?.every(({ kind }) => PREFERRED[kind])
      ? preferred
      : undefined;
  return Array.from(letters ?? "svjJO").find((letter) => printsEach(dialect, letter, type));
}

/** Whether the letter prints every member of the type. */
export function printsEach(dialect: Dialect, letter: string, type: ValueType): boolean {
  const conversion = dialect.conversions[letter];
  if (!conversion || dialect.refuses?.conversion?.test(letter)) return false;
  return (type ?? []).every((variant) => {
    const misfit = misfitOf(dialect, conversion, () => [variant]);
    return !misfit?.certain && !(misfit?.kind && NEVER_MEANT.includes(misfit.kind));
  });
}
