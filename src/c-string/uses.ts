import type { Analysis } from "../analysis/analysis.js";
import { contentsOf, withoutPointer } from "../analysis/bytes/bytes-of.js";
import { argumentsOf, invocationOf, type Argument, type Invocation } from "../analysis/calls/invocation.js";
import { functionOf, inferBottomUp, isConditional } from "../analysis/calls/own-functions.js";
import { marksOf } from "../analysis/marks/marks-of.js";
import { definitionOf } from "../analysis/origins/origin-of.js";
import { declaredParameter, readsOf } from "../analysis/origins/variables.js";
import { isUnknownText } from "../analysis/text/text-value.js";
import { numberOf } from "../analysis/types/constant-number.js";
import { readCType } from "../dialects/c/c-types.js";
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
import { hasLengthBeside } from "./length-arguments.js";

/** An argument that C reads up to a NUL. */
export interface CStringUse {
  readonly call: CallNode;
  readonly callee: string;
  readonly argument: Node;
  /** The callee encodes this text and ends it, so only a NUL inside can be wrong. */
  readonly isTextOnly?: boolean;
  /** Only its declared type says so, and `char *` also stands for buffers and for lists of strings. */
  readonly isByTypeOnly?: boolean;
}

type Taken = Omit<CStringUse, "call" | "callee" | "argument"> & { readonly index: number };

export function cStringsOf(analysis: Analysis, invocation: Invocation): CStringUse[] {
  const foreign = foreignCallOf(analysis, invocation);
  const declared = marksOf(analysis, invocation)?.cStrings.map((index) => ({ index })) ?? [];
  const taken: readonly Taken[] =
    declared.length > 0 ? declared : foreign ? takenByC(analysis, foreign) : takenByWrapper(analysis, invocation);
  const { items } = foreign?.args ?? (taken.length > 0 ? argumentsOf(analysis, invocation) : { items: [] });

  const use = (argument: Argument | undefined, how?: Taken): CStringUse[] =>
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
  return [...taken.flatMap((how) => use(items[how.index], how)), ...printed.flatMap((argument) => use(argument))];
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
    const strings = call.known.strings.filter((index) => isLibc || !hasLengthBeside(analysis, call, index, "proved"));
    return [...strings, ...unbounded.map(({ pointer }) => pointer)].map((index) => ({ index }));
  }
  return call.parameters.flatMap(({ type }, index) => {
    const { class: kind, isOutput } = readCType(type);
    // Windows functions that end in W take UTF-16, whatever their binding declares.
    return kind === "string" &&
      !isOutput &&
      !/[a-z\d]W$/.test(call.name) &&
      !hasLengthBeside(analysis, call, index, "possible")
      ? [{ index, isByTypeOnly: true }]
      : [];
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
  isCandidate: (_analysis, fn) => parametersOf(fn).length > 0,
  infer: (analysis, fn) => {
    const uses = analysis
      .sourceOf(fn)
      .callsIn(fn)
      .flatMap((call) => cStringsOf(analysis, invocationOf(analysis, call)));
    return [
      ...new Map(uses.flatMap((use) => handedOn(analysis, fn, use)).map((taken) => [taken.index, taken])).values(),
    ];
  },
});

/** The parameters of `fn` that end up in a C string, whole or as text in it. */
function handedOn(analysis: Analysis, fn: FunctionNode, use: CStringUse): Taken[] {
  const whole = withoutPointer(analysis, definitionOf(analysis, use.argument));
  const parts = declaredParameter(definitionOf(analysis, whole))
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
    return [
      { index: parameter.index, isTextOnly: use.isTextOnly === true || part !== whole, isByTypeOnly: use.isByTypeOnly },
    ];
  });
}

function isOnlyTestedForPresence({ parent }: Node): boolean {
  return parent?.type === AST.IfStatement || (parent?.type === AST.UnaryExpression && parent.operator === "!");
}
