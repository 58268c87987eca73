import type { Analysis } from "../analysis/analysis.js";
import { contentsOf, withoutPointer } from "../analysis/bytes/bytes-of.js";
import { mappedValueOf } from "../analysis/bytes/identity.js";
import { isLengthRead } from "../analysis/bytes/length-reads.js";
import { argumentsOf, elementsOf, invocationOf, type Argument, type Invocation } from "../analysis/calls/invocation.js";
import { functionOf, inferBottomUp, isConditional } from "../analysis/calls/own-functions.js";
import { marksOf } from "../analysis/marks/marks-of.js";
import { isNameOfWideFunction } from "../analysis/name-guesses.js";
import { definitionOf } from "../analysis/origins/origin-of.js";
import { declaredParameter, readsOf } from "../analysis/origins/variables.js";
import { isUnknownText } from "../analysis/text/text-value.js";
import { numberOf } from "../analysis/types/constant-number.js";
import { readCType } from "../dialects/c/c-types.js";
import type { CParameter } from "../ffi/binding.js";
import { STRUCT } from "../ffi/declarations.js";
import { foreignCallOf, type ForeignCall } from "../ffi/foreign-call.js";
import { formatCallAt } from "../format-call/format-call.js";
import {
  AST,
  bindingOf,
  isWithin,
  lastNameOf,
  parametersOf,
  type CallNode,
  type FunctionNode,
  type Node,
} from "../syntax/ast.js";
import { nulTestsOn } from "./guards.js";
import { isGivenItsLength, mayBeGivenItsLength } from "./length/beside.js";

/** An argument that C reads up to a NUL. */
export interface CStringUse {
  readonly call: CallNode;
  readonly callee: string;
  readonly argument: Node;
  /** The callee encodes this text and ends it, so only a NUL inside can be wrong. */
  readonly isTextOnly?: boolean;
  /** Only its declared type says so, and `char *` also stands for buffers and for lists of strings. */
  readonly isByTypeOnly?: boolean;
  /** The parameter is only a pointer. It is given no length, so if it is given text, C must look for a NUL. */
  readonly isBare?: boolean;
  /** The address is stored in memory that C reads, and is not an argument. */
  readonly isStored?: boolean;
  /** C is sure not to write there, so a copy of the bytes would do as well. */
  readonly isReadOnly?: boolean;
  readonly refuses?: CParameter["refuses"];
}

type Taken = Omit<CStringUse, "call" | "callee" | "argument"> & { readonly index: number };

export function cStringsOf(analysis: Analysis, invocation: Invocation): CStringUse[] {
  const foreign = foreignCallOf(analysis, invocation);
  const declared = marksOf(analysis, invocation)?.cStrings.map((index) => ({ index })) ?? [];
  const taken: readonly Taken[] =
    declared.length > 0 ? declared : foreign ? takenByC(analysis, foreign) : takenByWrapper(analysis, invocation);
  const { items } = foreign?.args ?? (taken.length > 0 ? argumentsOf(analysis, invocation) : { items: [] });

  const use = (argument: Argument | undefined, how: Omit<Taken, "index">): CStringUse[] =>
    argument && !argument.element
      ? [
          {
            ...how,
            call: invocation.node,
            callee: foreign?.name ?? lastNameOf(invocation.callee) ?? "this function",
            argument: argument.node,
          },
        ]
      : [];
  const printed = foreign?.known?.format?.dialect === "c" ? printedStrings(analysis, invocation.node) : [];
  return [
    ...taken.flatMap((how) => use(items[how.index], how)),
    ...(foreign ? listedStrings(analysis, foreign) : []).flatMap((node) => use({ node }, { isByTypeOnly: true })),
    ...printed.flatMap((argument) => use(argument, { isReadOnly: true })),
  ];
}

function takenByC(analysis: Analysis, call: ForeignCall): Taken[] {
  if (call.known) {
    // A library's own function may share its name and arity with libc's, and take a length instead.
    const isLibc = call.known.buffers.length > 0 || call.known.format !== undefined;
    // SQLite takes a negative length to mean "up to the NUL".
    const unbounded = call.known.buffers.filter(({ length, access }) => {
      const size = call.name.startsWith("sqlite3_") && access !== "writes" ? call.args.items[length] : undefined;
      return size !== undefined && (numberOf(analysis, size.node) ?? 0) < 0;
    });
    const strings = call.known.strings.filter((index) => isLibc || !isGivenItsLength(analysis, call, index));
    return [...strings, ...unbounded.map(({ pointer }) => pointer)].map((index) => ({
      index,
      isReadOnly: call.known?.copies?.to !== index && call.known?.result !== "argument" && call.known?.keeps !== index,
      refuses: call.parameters[index]?.refuses,
    }));
  }
  if (isNameOfWideFunction(call.name)) return [];
  // WebAssembly declares no types, so there any argument may be a pointer.
  const parameters: readonly CParameter[] =
    call.parameters.length > 0 ? call.parameters : call.args.items.map(() => ({ type: "" }));
  return parameters.flatMap(({ type, refuses }, index): Taken[] => {
    const { class: kind, isOutput, isConst, baseName, pointee } = readCType(type);
    const isBare = kind !== "string";
    const mayTakeText =
      !isBare || (kind === "pointer" && (pointee?.size ?? 1) === 1) || (kind === "unknown" && baseName !== STRUCT);
    if (!mayTakeText || isOutput || mayBeGivenItsLength(analysis, call, index, isBare)) return [];
    return [{ index, isByTypeOnly: true, isBare, isReadOnly: isConst, refuses }];
  });
}

/** The elements of an array for a `char **`, which koffi turns into an `argv`. */
function listedStrings(analysis: Analysis, { parameters, args: { items } }: ForeignCall): Node[] {
  return parameters.flatMap(({ type }, index) => {
    const { pointee, isOutput } = readCType(type);
    const list = pointee?.class === "string" && !isOutput ? items[index]?.node : undefined;
    if (!list) return [];
    const { items: listed, spread } = elementsOf(analysis, list);
    const mapped = spread && mappedValueOf(analysis, spread);
    const nodes = [...listed.flatMap(({ node, element }) => (element ? [] : node)), ...(mapped ? [mapped] : [])];
    return nodes.filter((node) => !isLengthRead(analysis, node));
  });
}

/** The arguments of `%s`. With a precision, no more than that is read. */
function printedStrings(analysis: Analysis, node: CallNode): Argument[] {
  const call = formatCallAt(analysis, node);
  const [branch, other] = call?.branches ?? [];
  if (!call || !branch || other || branch.hasUnknownText || branch.errors.length > 0) return [];
  const strings = branch.directives.filter(
    ({ conversion, precision, length }) => conversion === "s" && !precision && !length,
  );
  return [...new Set(strings.flatMap(({ argument }) => call.args.items[argument ?? -1] ?? []))];
}

function takenByWrapper(analysis: Analysis, { origin }: Invocation): readonly Taken[] {
  const fn = functionOf(analysis, origin);
  return (fn && wrapperTakes(analysis, fn)) ?? [];
}

const wrapperTakes: (analysis: Analysis, fn: FunctionNode) => readonly Taken[] | undefined = inferBottomUp({
  callsOf: (analysis, fn) =>
    parametersOf(fn).length > 0
      ? analysis
          .sourceOf(fn)
          .callsIn(fn)
          .filter((call) => call.arguments.length > 0)
      : undefined,
  infer: (analysis, fn) => {
    const uses = analysis
      .sourceOf(fn)
      .callsIn(fn)
      .flatMap((call) => cStringsOf(analysis, invocationOf(analysis, call)));
    // The last one for a parameter counts, and a bare pointer says least.
    const all = uses
      .flatMap((use) => handedOn(analysis, fn, use))
      .sort((left, right) => Number(!left.isBare) - Number(!right.isBare));
    return [...new Map(all.map((taken) => [taken.index, taken])).values()];
  },
});

/** The parameters of `fn` that end up in a C string, whole or as text in it. */
function handedOn(analysis: Analysis, fn: FunctionNode, use: CStringUse): Taken[] {
  const whole = withoutPointer(analysis, definitionOf(analysis, use.argument));
  const isWhole = declaredParameter(definitionOf(analysis, whole)) !== undefined;
  if (use.isBare && (!isWhole || isLengthRead(analysis, whole))) return [];
  const parts = isWhole
    ? [whole]
    : (contentsOf(analysis, use.argument)
        .branches[0]?.segments.filter(isUnknownText)
        .map(({ node }) => node) ?? []);
  return parts.flatMap((part) => {
    const parameter = declaredParameter(definitionOf(analysis, part));
    const name =
      parameter?.owner === fn && !parameter.isRest ? parametersOf(fn).map(bindingOf)[parameter.index] : undefined;
    if (!parameter || !name || nulTestsOn(analysis, part).length > 0) return [];
    // On another path the function may do something else with it.
    if (
      isConditional(analysis, use.call, fn) &&
      readsOf(analysis, name).some(
        (read) => !isWithin(read, use.call) && read !== part && !isOnlyTestedForPresence(read),
      )
    ) {
      return [];
    }
    const { isByTypeOnly, isBare, isReadOnly } = use;
    return [
      {
        index: parameter.index,
        isTextOnly: use.isTextOnly === true || part !== whole,
        isByTypeOnly,
        isBare,
        isReadOnly,
      },
    ];
  });
}

function isOnlyTestedForPresence({ parent }: Node): boolean {
  return parent?.type === AST.IfStatement || (parent?.type === AST.UnaryExpression && parent.operator === "!");
}
