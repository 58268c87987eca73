import {
  annotationOf,
  AST,
  isCall,
  isStringLiteral,
  lastNameOf,
  methodCallOf,
  withWrappers,
  type Node,
} from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { isNamedAsAsciiTest, isNameOfLength } from "../name-guesses.js";
import { definitionOf, originOf } from "../origins/origin-of.js";
import { armsOf, type Arm } from "../origins/origin.js";
import { anyRead } from "../origins/variables.js";
import { isKnown, type Segment, type Text, type Texts } from "../text/text-value.js";
import { isConstant, textsOf } from "../text/texts-of.js";
import { numberOf } from "../types/constant-number.js";
import { typeOf } from "../types/type-of.js";
import { knownByteLength } from "./byte-text.js";
import { bytesOf } from "./bytes-of.js";
import { isSameValue } from "./identity.js";
import { measuredBy, measureOf, type Measure } from "./measures.js";

/** How a size compares with some content. */
export interface SizeComparison {
  readonly measure?: Measure;
  /** Bytes to spare after the content, not counting a NUL at its end, if all that is unknown in it is ASCII. */
  readonly spare: number;
  /** The size counts UTF-16 units of text that may need more bytes than that. */
  readonly countsUnits: boolean;
}

/** A UTF-16 unit takes at most this many bytes of UTF-8. */
const SAFE_FACTOR = 3;

/** Undefined when the size is not worked out from the content, and the two are not both constant. */
export function compareSize(analysis: Analysis, size: Node, content: Texts): SizeComparison | undefined {
  const constant = numberOf(analysis, size);
  if (constant === undefined) return compareMeasure(analysis, measureOf(analysis, size), content);
  const [text, other] = content.branches;
  return text && !other && isConstant(text) ? { spare: constant - bytesNeededBy(text), countsUnits: false } : undefined;
}

function bytesNeededBy({ segments, value }: Text): number {
  return knownByteLength(segments) - Number(value.endsWith("\0"));
}

export function compareMeasure(
  analysis: Analysis,
  measure: Measure | undefined,
  content: Texts,
): SizeComparison | undefined {
  const [text] = content.branches;
  if (!measure || !text) return undefined;
  const needed = bytesNeededBy(text);
  const unknown = text.segments.filter((segment) => !isKnown(segment));
  const measuredBytes = bytesOf(analysis, measure.of);
  const measured = (measuredBytes?.texts ?? textsOf(analysis, measure.of)).branches[0]?.segments ?? [];
  const open = measured.filter((segment) => !isKnown(segment));
  const isPart = (segment: Segment): boolean => text.segments.some((part) => isSameSegment(analysis, segment, part));
  if (
    !measured.every((segment) => !segment.text || segment.text === "\0" || isPart(segment)) ||
    open.length !== unknown.length
  ) {
    return undefined;
  }

  const isUnits = measure.by === "length" && !measuredBytes;
  const known = measured.filter(isKnown);
  const counted = isUnits ? known.reduce((sum, segment) => sum + segment.text.length, 0) : knownByteLength(known);
  const spare = counted * measure.factor + measure.extra - needed;
  const isUtf8 = text.segments.every(
    ({ encoding, text: part }) => encoding === "utf8" || (encoding === "latin1" && part === "\0"),
  );
  if (isUnits && !isUtf8) return undefined;
  const mayGrow =
    open.some((segment) => !isAscii(analysis, segment)) || (knownByteLength(known) > counted && spare < 1);
  return { measure, spare, countsUnits: isUnits && mayGrow && measure.factor < SAFE_FACTOR };
}

function isSameSegment(analysis: Analysis, left: Segment, right: Segment): boolean {
  return isKnown(left)
    ? right.text.startsWith(left.text)
    : !isKnown(right) && isSameValue(analysis, left.node, right.node);
}

/** Errs toward yes: text that cannot be read may be a constant, and what needs `toString()` is mostly a number. */
function isAscii(analysis: Analysis, { kind, node }: Segment): boolean {
  if (kind !== "runtime") return true;
  const definition = definitionOf(analysis, node);
  if (isCall(definition) && /^encodeURI(Component)?$/.test(lastNameOf(definition.callee) ?? "")) return true;
  // `style: CursorStyle`, from a file that cannot be read, may be a union of words.
  if (annotationOf(definition)?.type === AST.TSTypeReference && !typeOf(analysis, node)) return true;
  const method = methodCallOf(definition);
  if (method?.name === "toString" && method.call.arguments.length === 0 && !typeOf(analysis, method.object)) {
    return true;
  }
  // A parameter whose every caller is in sight, and passes a word.
  const isWord = (arm: Arm): boolean =>
    arm.kind === "local" && isStringLiteral(arm.node) && !/[^\0-\x7f]/.test(arm.node.value);
  return armsOf(originOf(analysis, node)).every(isWord) || isCheckedForAscii(analysis, node);
}

/** Text that is held to a pattern, or whose length is compared with another, has most likely been checked. */
const isCheckedForAscii = anyRead((read) => {
  const { parent } = withWrappers(read);
  const outer = parent?.type === AST.MemberExpression ? parent.parent : parent;
  if (outer?.type === AST.BinaryExpression && /^[=!]==?$/.test(outer.operator)) {
    return [outer.left, outer.right].every(
      (side) =>
        measuredBy(side) !== undefined || isNameOfLength(lastNameOf(side) ?? "") || lastNameOf(side) === "written",
    );
  }
  return (
    outer !== undefined &&
    isCall(outer) &&
    (/^(test|match)$/.test(lastNameOf(outer.callee) ?? "") || isNamedAsAsciiTest(outer.callee))
  );
});
