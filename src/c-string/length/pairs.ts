import type { Analysis } from "../../analysis/analysis.js";
import { bytesOf } from "../../analysis/bytes/bytes-of.js";
import { ALLOCATOR } from "../../analysis/name-guesses.js";
import { readCType } from "../../dialects/c/c-types.js";
import type { ForeignCall } from "../../ffi/foreign-call.js";
import type { KnownBuffer } from "../../ffi/known-functions.js";
import { formatCallAt } from "../../format-call/format-call.js";
import type { Node } from "../../syntax/ast.js";
import { isLengthParameter } from "./beside.js";

/** An argument, and the one that gives its length. */
export interface Pair {
  readonly data: Node;
  readonly length: Node;
  readonly times?: Node;
  /** Undefined when only their being side by side suggests that they belong together. */
  readonly access?: KnownBuffer["access"];
  /** The FFI turns a JavaScript string into UTF-8 here. */
  readonly takesText: boolean;
  /** The data is then an address, which may come from anywhere. */
  readonly isWebAssembly?: boolean;
}

export function pairsOf(analysis: Analysis, call: ForeignCall): Pair[] {
  const { known, parameters, args } = call;
  const pair = (pointer: number, length: number, more?: Partial<KnownBuffer>): Pair[] => {
    const [data, size] = [args.items[pointer], args.items[length]];
    const type = readCType(parameters[pointer]?.type ?? "").class;
    if (!data || !size || data.element || size.element || type === "wide-string") return [];
    if (!known && parameters[length]?.name && !isLengthParameter(parameters[length])) return [];
    const times = more?.times === undefined ? undefined : args.items[more.times]?.node;
    return [
      {
        data: data.node,
        length: size.node,
        times,
        access: more?.access,
        takesText: type === "string" || (known !== undefined && parameters.length > 0),
        isWebAssembly: parameters.length === 0 && !known && !ALLOCATOR.test(call.name),
      },
    ];
  };
  if (known && (known.buffers.length > 0 || parameters.length > 0)) {
    const factors = known.buffers.flatMap((buffer) =>
      buffer.times === undefined ? [] : pair(buffer.pointer, buffer.times),
    );
    return [
      ...known.buffers.flatMap((buffer) => pair(buffer.pointer, buffer.length, buffer)),
      ...factors,
      ...precisionPairs(analysis, call),
    ];
  }
  return args.items.flatMap((item, index) => {
    const isSized = isLengthParameter(parameters[index + 1]) && isPlainText(analysis, item.node);
    return [...pair(index, index + 1, isSized ? { access: "reads" } : undefined), ...pair(index, index - 1)];
  });
}

/** Encoded text with no terminator, which C can only read by its length. */
function isPlainText(analysis: Analysis, node: Node): boolean {
  const bytes = bytesOf(analysis, node);
  return (
    bytes?.from !== undefined &&
    (!bytes.buffer || bytes.isForeign === true) &&
    bytes.texts.branches.every(({ value }) => !value.includes("\0"))
  );
}

/** The two arguments of each `%.*s`. */
function precisionPairs(analysis: Analysis, { known, node }: ForeignCall): Pair[] {
  const call = known?.format?.dialect === "c" ? formatCallAt(analysis, node) : undefined;
  return (call?.branches[0]?.directives ?? []).flatMap(({ conversion, precision, length, argument, starArguments }) => {
    const [data, size] = [argument, starArguments.at(-1)].map((index) => call?.args.items[index ?? -1]);
    const isSized = conversion === "s" && !length && precision.includes("*");
    return isSized && data && size
      ? [{ data: data.node, length: size.node, access: "reads-to-nul" as const, takesText: true }]
      : [];
  });
}
