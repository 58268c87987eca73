// Whether a call tells C how long a string is, so that it needs no terminator.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import { constantBytes } from "../../analysis/bytes/byte-text.js";
import { bytesOf, contentsOf } from "../../analysis/bytes/bytes-of.js";
import { measureOf } from "../../analysis/bytes/measures.js";
import { compareSize } from "../../analysis/bytes/size-comparison.js";
import { isNamedAsOtherThanLength, isNameOfLength } from "../../analysis/name-guesses.js";
import { numberOf } from "../../analysis/types/constant-number.js";
import { typeOf } from "../../analysis/types/type-of.js";
import { isAlways } from "../../analysis/types/value-type.js";
import { readCType } from "../../dialects/c/c-types.js";
import { STRINGS } from "../../dialects/kinds.js";
import type { CParameter } from "../../ffi/binding.js";
import { STRUCT } from "../../ffi/declarations.js";
import { callsOfSymbol, type ForeignCall } from "../../ffi/foreign-call.js";
import { AST, isCall, lastNameOf, unwrap, type Node } from "../../syntax/ast.js";

const LARGEST_FIXED_SIZE = 4096;

export function isLengthParameter(parameter: CParameter | undefined): boolean {
  if (!parameter || !mayBeInteger(parameter)) return false;
  return parameter.name
    ? isNameOfLength(parameter.name)
    : /size|buffer_(byte)?length/.test(readCType(parameter.type).baseName);
}

function mayBeInteger(parameter: CParameter | undefined): boolean {
  const { class: kind, baseName } = readCType(parameter?.type ?? "");
  return (kind === "integer" || kind === "unknown") && baseName !== STRUCT && !/^_?bool(ean)?$/i.test(baseName);
}

/** The `size` in `BigInt(size)`. */
function withoutConversion(expression: Node): Node {
  const node = unwrap(expression);
  const inner = isCall(node) && /^(BigInt|Number)$/.test(lastNameOf(node.callee) ?? "") ? node.arguments[0] : undefined;
  return inner ? withoutConversion(inner) : node;
}

/** A length that is taken, or a value that is named as one. */
export function looksLikeLength(analysis: Analysis, node: Node): boolean {
  return measureOf(analysis, node) !== undefined || isNameOfLength(lastNameOf(withoutConversion(node)) ?? "");
}

/** Whether an argument is worked out from the length of the one at `index`. */
export function isGivenItsLength(analysis: Analysis, { args: { items } }: ForeignCall, index: number): boolean {
  const data = items[index];
  return items.some(
    ({ node }) =>
      data && measureOf(analysis, node) && compareSize(analysis, node, contentsOf(analysis, data.node)) !== undefined,
  );
}

/** `isBare`: the parameter is only a pointer, so less is enough to stay silent. */
export function mayBeGivenItsLength(analysis: Analysis, call: ForeignCall, index: number, isBare: boolean): boolean {
  const {
    args: { items },
    parameters,
  } = call;
  const isMeasure = (at: number): boolean =>
    items[at] !== undefined && measureOf(analysis, items[at].node) !== undefined;
  const isLengthAt = (at: number): boolean => {
    const [item, parameter] = [items[at], parameters[at]];
    if (parameter?.type.startsWith("buffer_")) return true;
    if (!item || !mayBeInteger(parameter) || bytesOf(analysis, item.node)) return false;
    if (isMeasure(at)) return true;
    return parameter?.name ? isNameOfLength(parameter.name) : looksLikeLength(analysis, item.node);
  };
  const isNear = (at: number): boolean =>
    at === index + 1 || (at === index - 1 && (isBare || index === 1 || isMeasure(at)));
  const isAmongSeveral = (at: number): boolean => isBare && !isMeasure(at) && isLengthOfPointerAt(call, at, index);
  return (
    isGivenItsLength(analysis, call, index) ||
    items.some((_, at) => (isNear(at) || isAmongSeveral(at)) && isLengthAt(at)) ||
    (!isBare && index === 1 && isLengthParameter(parameters[0])) ||
    mayFollowAsLength(analysis, call, index, isBare)
  );
}

/** `put(key, value, keySize, valueSize)`, by its place among the lengths or by its name. */
function isLengthOfPointerAt({ parameters, args: { items } }: ForeignCall, at: number, index: number): boolean {
  const nameAt = (place: number): string =>
    parameters[place]?.name ?? (items[place] && lastNameOf(withoutConversion(items[place].node))) ?? "";
  let end = index + 1;
  while (["pointer", "string"].includes(readCType(parameters[end]?.type ?? "").class)) end++;
  const isNamedAfterIt = nameAt(index) !== "" && nameAt(at).startsWith(nameAt(index));
  // WebAssembly does not say which arguments are the pointers.
  return at === end || isNamedAfterIt || parameters.length === 0;
}

/** An integer with no name that follows may be a length, unless something shows otherwise. */
function mayFollowAsLength(analysis: Analysis, call: ForeignCall, index: number, isBare: boolean): boolean {
  const [data, next, parameter] = [call.args.items[index], call.args.items[index + 1], call.parameters[index + 1]];
  const isCallback = !parameter && call.parameters.length > 0;
  if (!data || !next || isCallback || parameter?.name || !mayBeInteger(parameter) || bytesOf(analysis, next.node)) {
    return false;
  }
  const value = numberOf(analysis, next.node);
  const written = withoutConversion(next.node);
  if (value !== undefined) {
    const constant = constantBytes(contentsOf(analysis, data.node));
    // set_key(encode(key), 32)
    const isFixedSize =
      isBare && constant === undefined && value > 1 && value <= LARGEST_FIXED_SIZE && written.type === AST.Literal;
    if (value === constant?.length) return true;
    if (value <= 0 || !(isFixedSize || isLengthParameter(parameter))) return false;
  }
  if (
    isAlways(typeOf(analysis, next.node), ["boolean", "null", ...STRINGS]) ||
    isNamedAsOtherThanLength(written) ||
    isFlag(analysis, written)
  ) {
    return false;
  }
  return !placesWithoutLength(analysis, callsOfSymbol(analysis, analysis.sourceOf(call.node), call.name)).has(index);
}

/** `isOn ? 1 : 0` and `READ | WRITE` */
function isFlag(analysis: Analysis, node: Node): boolean {
  if (node.type === AST.BinaryExpression) return node.operator === "|" && numberOf(analysis, node.right) !== 0;
  return (
    node.type === AST.ConditionalExpression &&
    [node.consequent, node.alternate].every((arm) => [0, 1].includes(numberOf(analysis, arm) ?? -1))
  );
}

/** Where one call passes run-time text with its NUL, the integer after it is for something else: `label(cstr(text), left)`. */
const placesWithoutLength = memoized(
  (analysis, calls: readonly ForeignCall[]): ReadonlySet<number> => {
    const [ended, sized] = [new Set<number>(), new Set<number>()];
    for (const {
      args: { items },
    } of calls) {
      items.forEach(({ node }, index) => {
        const next = items[index + 1]?.node;
        if (!next) return;
        const value = numberOf(analysis, next);
        // A length of -1 or 0 often means "up to the NUL".
        if (looksLikeLength(analysis, next) || (value !== undefined && value < 0)) sized.add(index);
        else if (
          value !== 0 &&
          bytesOf(analysis, node)?.texts.branches.every(
            (text) => text.value.endsWith("\0") && (value === undefined || Math.abs(text.value.length - value) > 1),
          )
        ) {
          ended.add(index);
        }
      });
    }
    return new Set([...ended].filter((index) => !sized.has(index)));
  },
  () => new Set<number>(),
);
