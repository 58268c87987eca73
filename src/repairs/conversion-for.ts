import { typeOfArgument, type Argument } from "../analysis/calls/invocation.js";
import type { ValueType } from "../analysis/types/value-type.js";
import type { Kind } from "../dialects/kinds.js";
import { misfitOf } from "../format-call/faults/types.js";
import type { FormatCall } from "../format-call/format-call.js";

const FOR_ARRAYS = "jJOs";
const PREFERRED: Readonly<Partial<Record<Kind, string>>> = {
  number: "ds",
  fraction: "fs",
  bigint: "ds",
  boolean: "std",
  object: "oOjJis",
  array: FOR_ARRAYS,
  list: FOR_ARRAYS,
};

/** The conversion, without its `%`, that best prints an argument in the call's dialect. */
export function conversionFor(
  call: FormatCall,
  argument: Argument,
  type: ValueType = typeOfArgument(call.analysis, argument),
): string | undefined {
  const { dialect } = call.formatter;
  if (argument.cType !== undefined) return dialect.declaredTypes?.conversionFor(argument.cType);
  // In SQL, only %L quotes a value.
  const letters =
    (dialect.conversions.L && !dialect.conversions.d ? "L" : "") + (PREFERRED[type?.[0]?.kind ?? "string"] ?? "sjvO");
  return Array.from(letters).find((letter) => {
    const conversion = dialect.conversions[letter];
    return (
      conversion && !dialect.refuses?.conversion?.test(letter) && !misfitOf(dialect, conversion, () => type)?.certain
    );
  });
}
