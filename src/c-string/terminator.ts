import { memoized, type Analysis } from "../analysis/analysis.js";
import { hasNul } from "../analysis/bytes/byte-text.js";
import { bytesOf, withoutPointer, type Bytes } from "../analysis/bytes/bytes-of.js";
import { NUL_ESCAPE, SPELLS_NUL } from "../analysis/bytes/nul-spellings.js";
import { argumentsFor } from "../analysis/calls/own-functions.js";
import { markNamedBy, marksOfFunction } from "../analysis/marks/from-annotations.js";
import { definitionOf, originOf } from "../analysis/origins/origin-of.js";
import { anyRead, declaredParameter, readsOf, writesOf } from "../analysis/origins/variables.js";
import { isUnknownText, type Segment, type Text } from "../analysis/text/text-value.js";
import { textsOf } from "../analysis/text/texts-of.js";
import { typeOf } from "../analysis/types/type-of.js";
import { isAlways } from "../analysis/types/value-type.js";
import { readCType } from "../dialects/c/c-types.js";
import { foreignCallOf } from "../ffi/foreign-call.js";
import {
  annotationOf,
  AST,
  enclosingFunction,
  isCall,
  isStringLiteral,
  methodCallOf,
  type Node,
} from "../syntax/ast.js";
import type { Variable } from "../syntax/source.js";
import { letsThrough, nulTestsOn } from "./guards.js";
import type { CStringUse } from "./uses.js";

export interface Unterminated {
  /** The bytes as the call has them, inside any `ptr(...)`. */
  readonly node: Node;
  readonly bytes: Bytes | undefined;
  /** False when the bytes are merely not proved to be terminated. */
  readonly isCertain: boolean;
}

const WRITES_NUL = new RegExp(String.raw`${NUL_ESCAPE}|\] *= *0\b`);

export function findUnterminated(analysis: Analysis, use: CStringUse, strict: boolean): Unterminated | undefined {
  if (use.isTextOnly) return undefined;
  const node = withoutPointer(analysis, use.argument);
  if (isLookedAfter(analysis, node, use)) return undefined;
  const bytes = bytesOf(analysis, node);
  if (!bytes) {
    return strict && isAlways(typeOf(analysis, node), ["printable"]) && !isPromisedByCaller(analysis, node)
      ? { node, bytes, isCertain: false }
      : undefined;
  }

  const { branches, eachOccurs } = bytes.texts;
  const endings = branches.map((text) => endingOf(analysis, text, use));
  if (eachOccurs ? endings.includes("none") : endings.every((ending) => ending === "none")) {
    return { node, bytes, isCertain: true };
  }
  // An empty buffer is there for C to fill, and memory of C's own is ended by whoever fills it.
  const isUnproved =
    strict &&
    endings.some((ending) => ending !== "nul") &&
    !bytes.isForeign &&
    !bytes.buffer &&
    !isEndedNearby(analysis, bytes.maker);
  return isUnproved ? { node, bytes, isCertain: false } : undefined;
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
  return scope !== undefined && WRITES_NUL.test(analysis.sourceOf(node).textOf(scope));
}

function endingOf(analysis: Analysis, text: Text, use: CStringUse): "nul" | "none" | "unknown" {
  if (hasNul(text) || text.segments.some(({ encoding }) => encoding === "utf16le")) return "nul";
  if (text.segments.some((segment) => isUnknownText(segment) && !segment.encoding)) return "unknown";
  const last = text.segments.findLast((segment) => segment.text);
  if (!last || !isUnknownText(last)) return "none";
  const tests = nulTestsOn(analysis, last.node);
  if (tests.some((test) => letsThrough(test, use.call) !== "without" && letsThrough(test, last.node) !== "without")) {
    return "nul";
  }
  return mayEndInNul(analysis, last) ? "unknown" : "none";
}

/** Text from somewhere that may have added the terminator. */
function mayEndInNul(analysis: Analysis, { kind, node }: Segment): boolean {
  const definition = definitionOf(analysis, node);
  const source = analysis.sourceOf(definition);
  if (kind === "unread" || SPELLS_NUL.test(source.textOf(definition))) return true;
  if (isCall(definition)) {
    const callee = originOf(analysis, definition.callee);
    const isPlatform =
      callee.kind === "external"
        ? /^(global|path|util|url|os|fs|process)\b/.test(callee.module)
        : callee.kind === "opaque" && methodCallOf(definition) !== undefined;
    // `parts.join("")` may end in a NUL that was pushed, and `text.trim()` may have been tested for one.
    const object = methodCallOf(definition)?.object;
    return !isPlatform || (object !== undefined && meetsNul(analysis, object));
  }
  const variable = node.type === AST.Identifier ? analysis.variableOf(node) : undefined;
  if (variable && writesOf(variable).some(({ parent }) => parent && SPELLS_NUL.test(source.textOf(parent)))) {
    return true;
  }

  return isEndedByCallers(analysis, definition);
}

/** Whether a chain of methods on a name is given a NUL. */
const meetsNul = anyRead((read) => {
  let chain = read;
  while (
    chain.parent?.type === AST.MemberExpression ||
    (chain.parent?.type === AST.CallExpression && chain.parent.callee === chain)
  ) {
    chain = chain.parent;
  }
  return (
    chain.type === AST.CallExpression &&
    chain.arguments.some((each) => isStringLiteral(each) && each.value.includes("\0"))
  );
});

const isEndedByCallers = memoized(
  (analysis, name: Node) => {
    const parameter = declaredParameter(name);
    const passed = parameter ? argumentsFor(analysis, parameter.owner, parameter.index) : [];
    return passed.some((argument) => textsOf(analysis, argument).branches.some(({ value }) => value.endsWith("\0")));
  },
  () => false,
);

/** A parameter that is declared to be a C string is checked where its function is called. */
function isPromisedByCaller(analysis: Analysis, node: Node): boolean {
  const definition = definitionOf(analysis, node);
  const parameter = declaredParameter(definition);
  if (markNamedBy(analysis, annotationOf(definition))?.name === "CString") return true;
  return (
    parameter !== undefined && (marksOfFunction(analysis, parameter.owner)?.cStrings.includes(parameter.index) ?? false)
  );
}
