import { memoized, type Analysis } from "../../analysis/analysis.js";
import { bytesOf, withoutPointer, type Bytes } from "../../analysis/bytes/bytes-of.js";
import { writesNul } from "../../analysis/bytes/nul-mentions.js";
import { markNamedBy, marksOfFunction } from "../../analysis/marks/from-annotations.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { declaredParameter, readsOf } from "../../analysis/origins/variables.js";
import { typeOf } from "../../analysis/types/type-of.js";
import { isAlways } from "../../analysis/types/value-type.js";
import { readCType } from "../../dialects/c/c-types.js";
import { foreignCallOf } from "../../ffi/foreign-call.js";
import { annotationOf, AST, enclosingFunction, isCall, lastNameOf, parametersOf, type Node } from "../../syntax/ast.js";
import type { Variable } from "../../syntax/source.js";
import { nulTestsOn } from "../guards.js";
import type { CStringUse } from "../uses.js";

import { groupBy, nameOfFunction } from "../../analysis/calls/project-calls.js";
import { isNamedAsEncoder } from "../../analysis/name-guesses.js";
import { isString } from "../../analysis/types/type-of.js";
import { isBlank, isTextOfUntoldLength } from "./bare-text.js";
import { endingOf } from "./endings.js";
import { lostTerminatorOf } from "./in-helpers.js";

export interface Unterminated {
  readonly use: CStringUse;
  /** Set when other calls get their bytes from the same function, and are not reported. */
  readonly helper?: string;
  /** The bytes as the call has them, inside any `ptr(...)`. */
  readonly node: Node;
  readonly bytes: Bytes | undefined;
  /** False when the bytes are merely not proved to be terminated. */
  readonly isCertain: boolean;
}

/** How many calls must go wrong through one helper for the fault to be the helper's. */
const CALLS_OF_A_HELPER = 3;

/** A helper that never ends its text is one fault, however often it is called. */
export function unterminatedIn(analysis: Analysis, uses: readonly CStringUse[], strict: boolean): Unterminated[] {
  const faults = uses.flatMap((use) => findUnterminated(analysis, use, strict) ?? []);
  return [...groupBy(faults, ({ bytes, isCertain }) => (isCertain ? bytes?.helpers?.[0] : undefined))].flatMap(
    ([helper, group]) => {
      const name = helper && parametersOf(helper).length > 0 ? nameOfFunction(helper) : undefined;
      if (!name || isNamedAsEncoder(name) || group.length < CALLS_OF_A_HELPER) return group;
      return group
        .toSorted((left, right) => left.node.range[0] - right.node.range[0])
        .slice(0, 1)
        .map((first) => ({ ...first, helper: lastNameOf(name) }));
    },
  );
}

/** A JavaScript string where the FFI takes only bytes. */
export function isRefusedText(analysis: Analysis, { refuses, argument }: CStringUse): boolean {
  return refuses?.text === "any" && isString(analysis, argument);
}

function findUnterminated(analysis: Analysis, use: CStringUse, isStrict: boolean): Unterminated | undefined {
  if (use.isTextOnly) return undefined;
  const strict = isStrict && !use.isBare;
  const node = withoutPointer(analysis, use.argument);
  const bytes = bytesOf(analysis, node);
  if ((!bytes && !strict) || isLookedAfter(analysis, node, use)) return undefined;
  if (!bytes) {
    return strict && isAlways(typeOf(analysis, node), ["printable"]) && !isPromisedByCaller(analysis, node)
      ? { use, node, bytes, isCertain: false }
      : undefined;
  }

  const { branches, eachOccurs } = bytes.texts;
  const endings = branches.map((text) => endingOf(analysis, text, use.call));
  if (eachOccurs ? endings.includes("none") : endings.every((ending) => ending === "none")) {
    const unended = branches.filter((_, index) => endings[index] === "none");
    const isMeant = use.isBare
      ? !isTextOfUntoldLength(analysis, node, { ...bytes, texts: { eachOccurs, branches: unended } })
      : use.isByTypeOnly && !use.isReadOnly && branches.every(isBlank);
    return isMeant || bytes.helpers?.some((helper) => lostTerminatorOf(analysis, helper))
      ? undefined
      : { use, node, bytes, isCertain: true };
  }
  // An empty buffer is there for C to fill, and memory of C's own is ended by whoever fills it.
  const isUnproved =
    strict &&
    endings.some((ending) => ending !== "nul") &&
    !bytes.isForeign &&
    !bytes.buffer &&
    !isEndedNearby(analysis, bytes.maker);
  return isUnproved ? { use, node, bytes, isCertain: false } : undefined;
}

/** Bytes that the program tests for a NUL itself, or that C may have written one into. */
function isLookedAfter(analysis: Analysis, node: Node, { call }: CStringUse): boolean {
  if (node.type === AST.ConditionalExpression) {
    return [node.consequent, node.alternate].some((arm) => nulTestsOn(analysis, arm).length > 0);
  }
  if (node.type !== AST.Identifier) return false;
  const variable = analysis.variableOf(node);
  const written = variable && firstWriteByC(analysis, variable);
  return nulTestsOn(analysis, node).length > 0 || (written !== undefined && written.range[1] < call.range[0]);
}

const firstWriteByC = memoized(
  (analysis, { identifiers: [name] }: Variable) =>
    name && readsOf(analysis, name).find((read) => mayBeWrittenByC(analysis, read)),
  () => undefined,
);

function mayBeWrittenByC(analysis: Analysis, read: Node): boolean {
  const call = read.parent && isCall(read.parent) ? foreignCallOf(analysis, { node: read.parent }) : undefined;
  const index = call?.args.items.findIndex((item) => item.node === read) ?? -1;
  if (!call?.known) return readCType(call?.parameters[index]?.type ?? "").isOutput;
  const { copies, buffers } = call.known;
  return copies?.to === index || buffers.some(({ pointer, access }) => pointer === index && access === "writes");
}

/** Whether the function around a node spells a NUL or stores a zero, which the analysis may have failed to follow. */
function isEndedNearby(analysis: Analysis, node: Node): boolean {
  const scope = enclosingFunction(node);
  return scope !== undefined && writesNul(analysis, scope);
}

/** A parameter that is declared to be a C string is checked where its function is called. */
function isPromisedByCaller(analysis: Analysis, node: Node): boolean {
  const definition = definitionOf(analysis, node);
  const parameter = declaredParameter(definition);
  if (markNamedBy(analysis, annotationOf(definition))?.name === "CString") return true;
  return (
    parameter !== undefined && (marksOfFunction(analysis, parameter.owner)?.cStrings.includes(parameter.index) ?? false)
  );
}
