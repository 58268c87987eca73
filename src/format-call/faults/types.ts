import { typeOfArgument, type Argument } from "../../analysis/calls/invocation.js";
import { MAX_FAULTS } from "../../analysis/limits.js";
import type { ValueType, Variant } from "../../analysis/types/value-type.js";
import { isAlways } from "../../analysis/types/value-type.js";
import type { Conversion, Dialect, Misfit } from "../../dialects/dialect.js";
import type { Kind } from "../../dialects/kinds.js";
import { node } from "../../dialects/node.js";
import type { Directive } from "../../format-parser/parsed-format.js";
import type { Branch } from "../branch.js";
import { acrossBranches, type FormatCall } from "../format-call.js";
import { countFaults } from "./count.js";
import { isThisInToString } from "./own-text.js";
import { printedType } from "./printed-type.js";
import { isAligned } from "./syntax.js";

export interface ValueMisfit extends Misfit {
  /** The kind of value that misfits, unless its C type does. */
  readonly kind?: Kind;
  /** Set where the kind does not tell what is wrong with the value. */
  readonly detail?: "array-of-objects" | "this-in-to-string";
  /** Set when the value may also be one that fares otherwise. */
  readonly isOneOfSeveral?: boolean;
}

export interface TypeFault extends ValueMisfit {
  readonly branch: Branch;
  readonly directive: Directive;
  readonly role: "value" | "star";
  readonly argument: Argument;
  readonly index: number;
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
      .flatMap((directive) => misfitsOf(call, branch, directive, strict))
      .filter(({ certain }) => certain || strict);
  });
  // An argument left out or put in makes its neighbours misfit, and that is one fault.
  return faults.length > 0 && countFaults(call, false).some(({ kind }) => kind !== "no-such-name") ? [] : faults;
}

export function misfitsOf(call: FormatCall, branch: Branch, directive: Directive, strict = true): TypeFault[] {
  const { dialect } = call.formatter;
  const conversion = conversionOf(dialect, directive);
  // An argument's type may take other files to find, and node's `%s` takes any.
  const judged = strict || conversion?.wrong ? conversion : undefined;
  if (branch.errors.slice(0, MAX_FAULTS).some(({ start }) => start === directive.start)) return [];
  const judge = (index: number | undefined, role: TypeFault["role"]): TypeFault[] => {
    const argument = index === undefined ? undefined : call.args.items[index];
    if (index === undefined || !argument) return [];
    const misfit =
      argument.cType !== undefined
        ? dialect.declaredTypes?.misfit(directive, role, argument.cType)
        : role === "star"
          ? misfitOf(dialect, dialect.star, () => typeOfArgument(call.analysis, argument))
          : (endlessText(call, directive, argument) ?? misfitOf(dialect, judged, () => printedType(call, directive)));
    return misfit ? [{ ...misfit, branch, directive, role, argument, index }] : [];
  };
  return [...directive.starArguments.flatMap((index) => judge(index, "star")), ...judge(directive.argument, "value")];
}

function conversionOf(dialect: Dialect, { flags, conversion, precision }: Directive): Conversion | undefined {
  return dialect.elementwiseFlag && flags.includes(dialect.elementwiseFlag)
    ? undefined
    : ((precision ? dialect.conversions[conversion]?.withPrecision : undefined) ?? dialect.conversions[conversion]);
}

/** Whether it prints `String(value)`, whatever the value. */
function stringifies({ wrong }: Conversion): boolean {
  return wrong?.object?.toLowerCase() === 'prints "[object object]"';
}

function endlessText(
  { analysis, formatter }: FormatCall,
  directive: Directive,
  argument: Argument,
): ValueMisfit | undefined {
  const conversion = conversionOf(formatter.dialect, directive);
  // Node inspects an object, unless it has a `toString` of its own.
  const callsToString = conversion && !directive.keys && (stringifies(conversion) || conversion === node.conversions.s);
  return callsToString && isThisInToString(analysis, argument)
    ? { kind: "printable", detail: "this-in-to-string", outcome: "overflows the stack", certain: true }
    : undefined;
}

function holdsOnlyObjects({ elements }: Variant): boolean {
  const { fixed = [], rest } = elements?.() ?? {};
  const types = rest ? [...fixed, rest.type] : fixed;
  return types.length > 0 && types.every((type) => isAlways(type, ["object"]));
}

export function misfitOf(
  dialect: Dialect,
  conversion: Conversion | undefined,
  typeOf: () => ValueType,
): ValueMisfit | undefined {
  if (!conversion?.wrong && !conversion?.doubtful) return undefined;
  const { wrong = {}, doubtful = {} } = conversion;
  const judge = (variant: Variant): ValueMisfit | undefined => {
    const { kind } = variant;
    if (wrong[kind]) return { kind, outcome: wrong[kind], certain: true };
    if (wrong.object && stringifies(conversion) && holdsOnlyObjects(variant)) {
      return { kind, detail: "array-of-objects", outcome: `${wrong.object} for each`, certain: true };
    }
    return doubtful[kind] ? { kind, outcome: doubtful[kind], certain: false } : undefined;
  };
  const isCalled = dialect.callsFunctions && conversion.callsFunctions !== false;
  const variants =
    typeOf()?.flatMap((variant): readonly (Variant | undefined)[] =>
      isCalled && variant.kind === "function" ? (variant.returned?.() ?? [undefined]) : [variant],
    ) ?? [];
  const misfits = variants.map((variant) => variant && judge(variant));
  const certain = misfits.every((misfit) => misfit?.certain);
  const suspects = misfits.filter((_, index) => certain || !variants[index]?.mayBeNarrowed);
  const worst = suspects.find((misfit) => misfit?.certain) ?? suspects.find(Boolean);
  if (!worst) return undefined;
  const isAlike = (misfit: ValueMisfit | undefined): boolean =>
    misfit?.outcome === worst.outcome &&
    (misfit.kind === worst.kind || (isNoNumber(misfit.kind) && isNoNumber(worst.kind)));
  return { ...worst, certain, isOneOfSeveral: !misfits.every(isAlike) };
}

function isNoNumber(kind: Kind | undefined): boolean {
  return kind === "word" || kind === "digit-led";
}
