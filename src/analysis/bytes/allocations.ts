import { AST, enclosingFunction, lastNameOf, type CallNode, type Node } from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { joinTexts, type Texts } from "../text/text-value.js";
import { textsOf } from "../text/texts-of.js";
import { numberOf } from "../types/constant-number.js";
import { changesAt, hasZeroStore, isFilledFirst, type Change, type Fill } from "./buffer-writes.js";
import { encodeAs } from "./byte-arrays.js";
import { encodeTexts, knownBytes, unknownBytes } from "./byte-text.js";
import { bytesOf, withoutLastNul, type Bytes } from "./bytes-of.js";
import { compareSize } from "./size-comparison.js";

const WRITES_ZERO = /\]\s*=\s*0\b|fill\(0|(set|write)U?[iI]nt8\(|setValue\(|calloc|memset/;

function contentOf(analysis: Analysis, { content, encoding }: Fill): Texts | undefined {
  return (
    bytesOf(analysis, content)?.texts ?? (encoding === undefined ? undefined : encodeAs(analysis, content, encoding))
  );
}

export function bytesOfAllocation(
  analysis: Analysis,
  maker: Node,
  size: Node,
  changes: readonly Change[],
  isZeroed: boolean,
): Bytes {
  const [fill, otherFill] = changes.filter((change) => change !== "other");
  const content = fill && !otherFill ? contentOf(analysis, fill) : undefined;
  const buffer = { size, content, terminates: fill?.terminates };
  const nul = knownBytes(maker, "\0");
  // One with no name can only be padding; any other may be filled by C.
  const isPadding =
    isZeroed &&
    changes.length === 0 &&
    (maker.parent?.type === AST.ArrayExpression || maker.parent?.type === AST.SpreadElement);
  if (isPadding && (numberOf(analysis, size) ?? 0) > 0) {
    return {
      maker,
      buffer,
      texts: numberOf(analysis, size) === 1 ? nul : joinTexts(maker, [unknownBytes(maker), nul]),
    };
  }
  if (!content || changes.length > 1 || (fill && !isFilledFirst(analysis, maker, fill))) {
    return { maker, buffer, texts: unknownBytes(maker) };
  }

  const fit = compareSize(analysis, size, content);
  if (fill?.terminates) return { maker, buffer, texts: joinTexts(maker, [content, nul]) };
  if (!fit || fit.countsUnits || (fit.spare > 0 && !isZeroed)) {
    return { maker, buffer, texts: joinTexts(maker, [content, unknownBytes(maker)]) };
  }
  return { maker, buffer, texts: fit.spare > 0 ? joinTexts(maker, [content, nul]) : withoutLastNul(content) };
}

export function bytesAtPointer(analysis: Analysis, call: CallNode): Bytes | undefined {
  const name = lastNameOf(call.callee) ?? "";
  const [first] = call.arguments;
  if (first && /^(stringToNewUTF8|allocateUTF8|stringToUTF8OnStack)$/.test(name)) {
    return {
      maker: call,
      isForeign: true,
      texts: joinTexts(call, [encodeTexts(textsOf(analysis, first), "utf8"), knownBytes(call, "\0")]),
    };
  }
  const isEnded = hasZeroStore(analysis, call);
  const changes = changesAt(analysis, call).map((change): Change =>
    isEnded && change !== "other" ? { ...change, terminates: true } : change,
  );
  const isAllocator = first !== undefined && /alloc/i.test(name) && !/[ce]alloc/i.test(name);
  if (!isAllocator && changes.length === 0) return undefined;
  const scope = enclosingFunction(call) ?? analysis.sourceOf(call).program;
  const mayEndIt =
    !changes.some((change) => change !== "other" && change.terminates) &&
    WRITES_ZERO.test(analysis.sourceOf(call).textOf(scope));
  const bytes = bytesOfAllocation(
    analysis,
    call,
    isAllocator ? first : call,
    mayEndIt ? [...changes, "other"] : changes,
    false,
  );
  const [fill] = changes;
  return {
    ...bytes,
    isForeign: true,
    from: fill && fill !== "other" ? bytesOf(analysis, fill.content)?.from : undefined,
  };
}
