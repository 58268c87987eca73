// A helper that has lost its terminator, which is reported once, where it is written.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import { fillsOf } from "../../analysis/bytes/allocations.js";
import { bytesOf, type Bytes } from "../../analysis/bytes/bytes-of.js";
import { isLengthRead } from "../../analysis/bytes/length-reads.js";
import { isZero } from "../../analysis/bytes/nul-mentions.js";
import { compareSize } from "../../analysis/bytes/size-comparison.js";
import { callsInProject, nameOfFunction } from "../../analysis/calls/project-calls.js";
import { C_STRING_MAKER, isNamedAsCStringMaker, isNamedAsMalloc } from "../../analysis/name-guesses.js";
import { returnedBy } from "../../analysis/origins/variables.js";
import { signsInSight } from "../../analysis/signs.js";
import { isConstant, textsOf } from "../../analysis/text/texts-of.js";
import { foreignCallOf } from "../../ffi/foreign-call.js";
import { hasFfiInSight } from "../../ffi/signs.js";
import {
  AST,
  enclosingFunction,
  isCall,
  isNullish,
  lastNameOf,
  parametersOf,
  unwrap,
  withWrappers,
  type CallNode,
  type FunctionNode,
  type Node,
} from "../../syntax/ast.js";
import { filledAllocationsOf } from "../helpers.js";
import { looksLikeLength } from "../length/beside.js";
import { allocationFault } from "../length/room.js";
import { isTextOfUntoldLength } from "./bare-text.js";
import { endingOf } from "./endings.js";

export interface LostTerminator {
  readonly node: Node;
  readonly bytes: Bytes;
  /** The function that gives the bytes. Undefined for a copy that has room for a NUL and is never given one. */
  readonly helper?: string;
}

const namesMakerInFile = signsInSight({ words: [C_STRING_MAKER] }, "file");

export function lostTerminators(analysis: Analysis): LostTerminator[] {
  const allocations = filledAllocationsOf(analysis);
  const calls = namesMakerInFile(analysis) || hasFfiInSight(analysis) ? analysis.source.calls : [];
  const makers = [...allocations.map(({ maker }) => maker), ...calls.filter((call) => mayBeInHelper(analysis, call))];
  return [
    ...allocations.flatMap((bytes) => unendedCopy(analysis, bytes) ?? []),
    ...[...new Set(makers.map(enclosingFunction))].flatMap((fn) => (fn && lostTerminatorOf(analysis, fn)) ?? []),
  ];
}

function mayBeInHelper(analysis: Analysis, call: CallNode): boolean {
  const fn = enclosingFunction(call);
  const name = fn && nameOfFunction(fn);
  return (
    name !== undefined &&
    (isNamedAsCStringMaker(name) ||
      (/^(ptr|of|address|getRawPointer)$/.test(lastNameOf(call.callee) ?? "") && hasFfiInSight(analysis)))
  );
}

/** `pointer = malloc(bytes.length + 1); heap.set(bytes, pointer)`: the last byte is whatever was there before. */
function unendedCopy(analysis: Analysis, bytes: Bytes): LostTerminator | undefined {
  const { buffer, isForeign } = bytes;
  const [fill] = buffer ? fillsOf(buffer) : [];
  if (!isForeign || !buffer?.content || !fill || fill.terminates || buffer.isZeroed || buffer.changes.length > 1) {
    return undefined;
  }
  const fit = compareSize(analysis, buffer.size, buffer.content);
  // `encodeInto` tells how much it wrote, and that may be passed on.
  const isCounted = fill.encoding !== undefined && fill.node.parent?.type !== AST.ExpressionStatement;
  const isLost =
    fit?.spare === 1 &&
    !fit.countsUnits &&
    !isCounted &&
    buffer.content.branches.every((text) => endingOf(analysis, text, fill.node) === "none") &&
    !isLengthRead(analysis, buffer.maker);
  return isLost ? { node: fill.node, bytes } : undefined;
}

/** For a function that is named as making a C string, or that gives only the address of its text. */
export const lostTerminatorOf: (analysis: Analysis, fn: FunctionNode) => LostTerminator | undefined = memoized(
  (analysis, fn: FunctionNode) => {
    const name = nameOfFunction(fn);
    if (!name || parametersOf(fn).length === 0) return undefined;
    const isNamed = isNamedAsCStringMaker(name);
    const lost = returnedBy(analysis, fn)
      .flatMap(armsOfConditional)
      .filter((node) => !isNullish(node) && !isZero(node))
      .flatMap((node) =>
        [bytesOf(analysis, node)].flatMap((bytes) =>
          bytes && isUnended(analysis, node, bytes, isNamed) ? { node, bytes } : [],
        ),
      );
    const [first] = lost;
    if (!first) return undefined;
    const callers = callsInProject(analysis, fn);
    const coping = callers.filter((call) => isHandledByCaller(analysis, call)).length;
    const isFault = isNamed ? coping === 0 || coping < callers.length : coping === 0 && callers.length > 0;
    return isFault ? { ...first, helper: lastNameOf(name) ?? "This function" } : undefined;
  },
  () => undefined,
);

function armsOfConditional(expression: Node): Node[] {
  const node = unwrap(expression);
  return node.type === AST.ConditionalExpression
    ? [node.consequent, node.alternate].flatMap(armsOfConditional)
    : [node];
}

function isUnended(analysis: Analysis, node: Node, bytes: Bytes, isNamed: boolean): boolean {
  const { buffer, isForeign, isPointer, texts, helpers = [] } = bytes;
  const isAddress = isPointer ?? (isForeign && buffer && isNamedAsMalloc(buffer.maker.callee));
  return (
    (isNamed || isAddress === true) &&
    texts.branches.every((text) => !isConstant(text) && endingOf(analysis, text, node) === "none") &&
    isTextOfUntoldLength(analysis, node, isNamed ? { ...bytes, isGuess: false } : bytes) &&
    !(buffer && allocationFault(analysis, buffer, isForeign === true)) &&
    !helpers.some((inner) => lostTerminatorOf(analysis, inner))
  );
}

/** The caller adds the NUL itself, or has the length to pass along. */
function isHandledByCaller(analysis: Analysis, call: CallNode): boolean {
  const outer = withWrappers(call).parent;
  const beside =
    outer && isCall(outer) && !foreignCallOf(analysis, { node: outer })?.known?.strings.length ? outer.arguments : [];
  return (
    call.arguments.some((text) => textsOf(analysis, text).branches.some(({ value }) => value.endsWith("\0"))) ||
    beside.some((node) => node !== withWrappers(call) && looksLikeLength(analysis, node)) ||
    isLengthRead(analysis, call)
  );
}
