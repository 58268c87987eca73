import { typeOfArgument, type Argument } from "../../analysis/calls/invocation.js";
import { MAX_FAULTS } from "../../analysis/limits.js";
import type { ValueType, Variant } from "../../analysis/types/value-type.js";
import type { Conversion, Dialect, Misfit } from "../../dialects/dialect.js";
import type { Kind } from "../../dialects/kinds.js";
import type { Directive } from "../../format-parser/parsed-format.js";
import type { Branch } from "../branch.js";
import { acrossBranches, type FormatCall } from "../format-call.js";
import { countFaults, printedType } from "./count.js";
import { isAligned } from "./syntax.js";

export interface TypeFault extends Misfit {
  readonly branch: Branch;
  readonly directive: Directive;
  readonly role: "value" | "star";
  readonly argument: Argument;
  readonly index: number;
  /** The kind of value that misfits, unless its C type does. */
  readonly kind?: Kind;
}

export function typeFaults(call: FormatCall, strict: boolean): readonly TypeFault[] {
  if (call.args.items.length === 0) return [];
  const faults = acrossBranches(call, strict, (branch) => {
    // Unknown text may hold the conversion that a spare argument is for, and so shift the rest.
    const mayBeShifted =
      branch.hasUnknownText && (call.args.spread !== undefined || call.args.items.length > branch.argumentCount);
    if (branch.directives.length === 0 || mayBeShifted || call.placement.mayBeArray || !isAligned(call, branch)) {
      return [];
    }
    return branch.directives
      .flatMap((directive) => misfitsOf(call, branch, directive))
      .filter(({ certain }) => certain || strict);
  });
  // An argument left out or put in makes its neighbours misfit, and that is one fault.
  return faults.length > 0 && countFaults(call, false).some(({ kind }) => kind !== "no-such-name") ? [] : faults;
}

export function misfitsOf(call: FormatCall, branch: Branch, directive: Directive): TypeFault[] {
  const { dialect } = call.formatter;
  if (branch.errors.slice(0, MAX_FAULTS).some(({ start }) => start === directive.start)) return [];
  const judge = (index: number | undefined, role: TypeFault["role"]): TypeFault[] => {
    const argument = index === undefined ? undefined : call.args.items[index];
    if (index === undefined || !argument) return [];
    const misfit =
      argument.cType !== undefined
        ? dialect.declaredTypes?.misfit(directive, role, argument.cType)
        : role === "star"
          ? misfitOf(dialect, dialect.star, () => typeOfArgument(call.analysis, argument))
          : misfitOf(dialect, conversionOf(dialect, directive), () => printedType(call, directive));
    return misfit ? [{ ...misfit, branch, directive, role, argument, index }] : [];
  };
  return [...directive.starArguments.flatMap((index) => judge(index, "star")), ...judge(directive.argument, "value")];
}

function conversionOf(dialect: Dialect, { flags, conversion }: Directive): Conversion | undefined {
  return dialect.elementwiseFlag && flags.includes(dialect.elementwiseFlag)
    ? undefined
    : dialect.conversions[conversion];
}

export function misfitOf(
  dialect: Dialect,
  conversion: Conversion | undefined,
  typeOf: () => ValueType,
): (Misfit & { kind: Kind }) | undefined {
  if (!conversion?.wrong && !conversion?.doubtful) return undefined;
  const { wrong = {}, doubtful = {} } = conversion;
  const isCalled = dialect.callsFunctions && conversion.callsFunctions !== false;
  const variants =
    typeOf()?.flatMap((variant): readonly (Variant | undefined)[] =>
      isCalled && variant.kind === "function" ? (variant.returned?.() ?? [undefined]) : [variant],
    ) ?? [];
  const certain = variants.every((variant) => variant && wrong[variant.kind]);
  const suspects = variants.flatMap((variant) =>
    variant && (certain || !variant.mayBeNarrowed) ? [variant.kind] : [],
  );
  const kind = suspects.find((suspect) => wrong[suspect]) ?? suspects.find((suspect) => doubtful[suspect]);
  const outcome = kind && (wrong[kind] ?? doubtful[kind]);
  return outcome ? { kind, outcome, certain } : undefined;
}
