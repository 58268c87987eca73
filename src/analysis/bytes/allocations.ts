// Memory that is allocated first and filled after.
import { AST, isStringLiteral, lastNameOf, type CallNode, type Node } from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { functionOf } from "../calls/own-functions.js";
import { isNamedAsAllocator, isNamedAsZeroingAllocator } from "../name-guesses.js";
import { originOf } from "../origins/origin-of.js";
import { joinTexts, type Texts } from "../text/text-value.js";
import { textsOf } from "../text/texts-of.js";
import { numberOf } from "../types/constant-number.js";
import { changesAt, isFilledFirst, type Change, type Fill } from "./buffer-writes.js";
import { encodeAs } from "./byte-arrays.js";
import { encodeTexts, knownBytes, unknownBytes } from "./byte-text.js";
import { bytesOf, withoutLastNul, type Bytes } from "./bytes-of.js";
import { measureOf } from "./measures.js";
import { writesNul } from "./nul-mentions.js";
import { compareSize } from "./size-comparison.js";

export interface Allocation {
  readonly maker: CallNode;
  /** The maker itself, where that takes no size. */
  readonly size: Node;
  readonly isZeroed: boolean;
  readonly changes: readonly Change[];
}

export function fillsOf({ changes }: Allocation): Fill[] {
  return changes.filter((change) => change.kind === "fill");
}

export function contentOf(analysis: Analysis, { content, encoding }: Fill): Texts | undefined {
  return (
    bytesOf(analysis, content)?.texts ?? (encoding === undefined ? undefined : encodeAs(analysis, content, encoding))
  );
}

export function bytesOfAllocation(analysis: Analysis, allocation: Allocation): Bytes {
  const [fill, otherFill] = fillsOf(allocation);
  const content = fill && !otherFill ? contentOf(analysis, fill) : undefined;
  const from = fill && (bytesOf(analysis, fill.content)?.from ?? (fill.encoding ? fill.content : undefined));
  return {
    maker: allocation.maker,
    from,
    buffer: { ...allocation, content },
    texts: textsIn(analysis, allocation, content),
  };
}

function textsIn(analysis: Analysis, allocation: Allocation, content: Texts | undefined): Texts {
  const { maker, size, isZeroed, changes } = allocation;
  const [fill] = fillsOf(allocation);
  const nul = knownBytes(maker, "\0");
  // Buffer.concat([text, Buffer.alloc(1)])
  const isPadding =
    isZeroed && changes.length === 0 && [AST.ArrayExpression, AST.SpreadElement].includes(maker.parent.type);
  if (isPadding && (numberOf(analysis, size) ?? 0) > 0) {
    return numberOf(analysis, size) === 1 ? nul : joinTexts(maker, [unknownBytes(maker), nul]);
  }
  if (!fill || !content || changes.some(({ kind }) => kind === "other") || !isFilledFirst(analysis, maker, fill)) {
    return unknownBytes(maker);
  }
  if (fill.terminates || changes.length > 1) return joinTexts(maker, [content, nul]);
  const fit = compareSize(analysis, size, content);
  if (!fit || fit.countsUnits || (fit.spare > 0 && !isZeroed && !content.branches[0]?.value.endsWith("\0"))) {
    return joinTexts(maker, [content, unknownBytes(maker)]);
  }
  return fit.spare > 0 ? joinTexts(maker, [content, nul]) : withoutLastNul(content);
}

/** The bytes at the address that a call gives, in C's or WebAssembly's memory. */
export function bytesAtPointer(analysis: Analysis, call: CallNode): Bytes | undefined {
  const [first] = call.arguments;
  if (first && /^(stringToNewUTF8|allocateUTF8(OnStack)?|stringToUTF8OnStack)$/.test(lastNameOf(call.callee) ?? "")) {
    return {
      maker: call,
      isForeign: true,
      texts: joinTexts(call, [encodeTexts(textsOf(analysis, first), "utf8"), knownBytes(call, "\0")]),
    };
  }
  const changes = changesAt(analysis, call);
  const size = isNamedAsAllocator(call.callee) ? sizeGivenTo(analysis, call) : undefined;
  if (!size && !changes.some(({ kind }) => kind === "fill")) return undefined;
  const own = functionOf(analysis, originOf(analysis, call.callee));
  const isZeroed = isNamedAsZeroingAllocator(call.callee) || (own !== undefined && writesNul(analysis, own));
  return { ...bytesOfAllocation(analysis, { maker: call, size: size ?? call, isZeroed, changes }), isForeign: true };
}

/** `malloc(size)`, `calloc(1, size)`, `GlobalAlloc(flags, size)`. */
function sizeGivenTo(analysis: Analysis, { callee, arguments: args }: CallNode): Node | undefined {
  if (args.length < 2) return args[0];
  const size = args.find((argument) => measureOf(analysis, argument));
  // calloc(text.length, 4) and koffi.alloc("int", count) multiply the two.
  const isFactor = (other: Node): boolean =>
    other !== size &&
    (isStringLiteral(other) || (isNamedAsZeroingAllocator(callee) && numberOf(analysis, other) !== 1));
  return args.some(isFactor) ? undefined : size;
}
