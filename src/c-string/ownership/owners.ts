// The faults of ownership that show without knowing the order in which things run.
import { memoized, oncePerFile, type Analysis } from "../../analysis/analysis.js";
import { hasOwnUses } from "../../analysis/bytes/buffer-writes.js";
import { bytesOf } from "../../analysis/bytes/bytes-of.js";
import { identityOf } from "../../analysis/bytes/identity.js";
import { isZero } from "../../analysis/bytes/nul-mentions.js";
import { functionOf } from "../../analysis/calls/own-functions.js";
import { filesNaming } from "../../analysis/calls/project-calls.js";
import { definitionOf, originOf } from "../../analysis/origins/origin-of.js";
import { returnedBy } from "../../analysis/origins/variables.js";
import { isString } from "../../analysis/types/type-of.js";
import { readCType } from "../../dialects/c/c-types.js";
import { foreignCallOf, foreignCallsIn, type ForeignCall } from "../../ffi/foreign-call.js";
import { MAX_EXAMPLE_BYTES } from "../../project/limits.js";
import {
  AST,
  enclosingFunction,
  isCall,
  isNullish,
  lastNameOf,
  unwrap,
  type CallNode,
  type FunctionNode,
  type Node,
} from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import { freedIndexOf, givesCopy, shrinksToNothing } from "./frees.js";
import { placeOf, usesAt, usesOfResult, type PointerUse } from "./pointer-uses.js";

export interface OwnershipFault {
  readonly kind:
    | "lostPointer"
    | "leak"
    | "leakByExample"
    | "doubleFree"
    | "useAfterFree"
    | "freesBorrowed"
    | "freesCopy"
    | "freesJavaScript"
    | "wrongAllocator"
    | "disposesBorrowed"
    | "disposesForeign";
  readonly node: Node;
  readonly data: Readonly<Record<string, string>>;
}

/** Each argument that the linted file frees, itself or through a function of the project. */
export const freesInFile = oncePerFile((analysis): readonly PointerUse[] =>
  analysis.source.calls.flatMap((node) => {
    const call = foreignCallOf(analysis, { node });
    const own = !call && functionOf(analysis, originOf(analysis, node.callee)) ? node.arguments : [];
    const index = call && freedIndexOf(analysis, call);
    const freed = index === undefined ? undefined : call?.args.items[index];
    return (freed && !freed.element ? [freed.node] : own).flatMap((argument) =>
      usesAt(analysis, unwrap(argument)).filter((use) => use.event === node && (use.kind === "freed" || freed)),
    );
  }),
);

export function standingFaults(analysis: Analysis): OwnershipFault[] {
  return [
    ...freesInFile(analysis).flatMap((free) => wrongOwner(analysis, free) ?? []),
    ...analysis.source.calls.flatMap((node) => resultFault(analysis, node) ?? []),
  ];
}

/** The call of C that gives a pointer: this one, or the one whose result a function of the project only hands back. */
export function makerOfPointer(analysis: Analysis, value: Node): ForeignCall | undefined {
  const node = definitionOf(analysis, value);
  if (!isCall(node)) return undefined;
  const fn = node.type === AST.CallExpression ? functionOf(analysis, originOf(analysis, node.callee)) : undefined;
  return fn ? pointerHandedBackBy(analysis, fn) : foreignCallOf(analysis, { node });
}

const pointerHandedBackBy: (analysis: Analysis, fn: FunctionNode) => ForeignCall | undefined = memoized(
  (analysis, fn: FunctionNode) => {
    const returned = returnedBy(analysis, fn).filter((value) => !isNullish(value) && !isZero(value));
    const [made, other] = new Set(returned.map((value) => definitionOf(analysis, value)));
    const maker = made && !other && enclosingFunction(made) === fn ? makerOfPointer(analysis, made) : undefined;
    // A free in it is for the path on which it fails.
    const isOnlyReturned =
      made && maker && usesOfResult(analysis, made).every(({ kind }) => kind !== "kept" && kind !== "passed");
    return isOnlyReturned ? maker : undefined;
  },
  () => undefined,
);

function returnsOwned(analysis: Analysis, call: ForeignCall): boolean {
  const { known, args } = call;
  const target = known?.ownedIfNull === undefined ? undefined : args.items[known.ownedIfNull];
  return (
    (known?.result === "owned" && !shrinksToNothing(analysis, call)) ||
    (target !== undefined && isNullish(unwrap(target.node)))
  );
}

function resultFault(analysis: Analysis, node: CallNode): OwnershipFault | undefined {
  const maker = makerOfPointer(analysis, node);
  if (!maker) return undefined;
  const found = { node, data: { callee: maker.node === node ? maker.name : (lastNameOf(node.callee) ?? maker.name) } };
  const result = readCType(maker.result ?? "");
  const isOwned = returnsOwned(analysis, maker);
  if (result.isDisposable || givesCopy(maker)) {
    if (maker.node !== node) return undefined;
    if (!result.isDisposable) return isOwned ? { kind: "lostPointer", ...found } : undefined;
    if (maker.known?.result === "borrowed") return { kind: "disposesBorrowed", ...found };
    return isOwned && maker.known?.allocator !== "libc" ? { kind: "disposesForeign", ...found } : undefined;
  }
  // A type of the user's own making may free the memory as it converts it.
  const isOwnType = result.class === "unknown" && maker.result !== "number" && maker.result !== undefined;
  if (isOwnType || maker.isAsync || (maker.known && !isOwned)) return undefined;

  const uses = usesOfResult(analysis, node);
  if (!isOnlyBorrowed(analysis, uses)) return undefined;
  if (isOwned) return { kind: "leak", ...found };
  const free = isDecoded(analysis, uses) ? exampleOfFree(analysis, maker) : undefined;
  return free === undefined ? undefined : { kind: "leakByExample", node, data: { ...found.data, free } };
}

type Uses = readonly PointerUse[];

const isOnlyBorrowed = memoized(
  (analysis, uses: Uses) =>
    uses.every(
      (use) =>
        use.kind === "lent" ||
        use.kind === "decoded" ||
        (use.kind === "passed" && lentPlaces(analysis).has(placeOf(use))),
    ),
  () => false,
);

const isDecoded = memoized(
  (_analysis, uses: Uses) => uses.some(({ kind }) => kind === "decoded"),
  () => false,
);

const freeAmong = memoized(
  (_analysis, uses: Uses) => uses.find(({ kind }) => kind === "freed")?.by?.call.name,
  () => undefined,
);

/** Where the file passes a pointer that it goes on to free, so that the function does not take it over. */
const lentPlaces = oncePerFile((analysis): ReadonlySet<string> => {
  const freed = new Set(freesInFile(analysis).map(({ node }) => identityOf(analysis, node)));
  return new Set(
    foreignCallsIn(analysis, analysis.source).flatMap((call) =>
      call.args.items.flatMap(({ node }, index) =>
        freed.has(identityOf(analysis, node)) ? placeOf({ by: { call, index } }) : [],
      ),
    ),
  );
});

/** The function with which the project frees this function's result somewhere. */
function exampleOfFree(analysis: Analysis, { name, node }: ForeignCall): string | undefined {
  const own = freesBySymbol(analysis, analysis.source).get(name);
  if (own !== undefined) return own;
  const names = [name, lastNameOf(node.callee) ?? name];
  const files = new Set(names.flatMap((each) => filesNaming(analysis, each, MAX_EXAMPLE_BYTES)));
  return [...files].map((source) => freesBySymbol(analysis, source).get(name)).find(Boolean);
}

const freesBySymbol = memoized(
  (analysis, { calls }: Source): ReadonlyMap<string, string> =>
    new Map(
      calls.flatMap((node): [string, string][] => {
        const maker = makerOfPointer(analysis, node);
        // A variable that is given several results does not show which of them is freed.
        const free =
          maker && hasOwnUses(analysis, node) ? freeAmong(analysis, usesOfResult(analysis, node)) : undefined;
        return maker && free !== undefined ? [[maker.name, free]] : [];
      }),
    ),
  () => new Map(),
);

function wrongOwner(analysis: Analysis, { node, by }: PointerUse): OwnershipFault | undefined {
  const maker = makerOfPointer(analysis, node);
  const known = by?.call.known;
  const data = { callee: by?.call.name ?? "", maker: maker?.name ?? "" };
  // The call that loses the pointer of a well-known function is reported itself.
  if (maker && !maker.known && givesCopy(maker)) return { kind: "freesCopy", node, data };
  // A library's own `context_free(context)` may free only what the context holds.
  if (!known) return undefined;
  if (maker) {
    if (maker.known?.result === "borrowed") return { kind: "freesBorrowed", node, data };
    const made = returnsOwned(analysis, maker) ? maker.known?.allocator : undefined;
    return made && known.allocator && made !== known.allocator ? { kind: "wrongAllocator", node, data } : undefined;
  }
  const bytes = bytesOf(analysis, node);
  // A view of other memory may be a view of C's.
  const isJavaScripts = bytes
    ? !bytes.isForeign &&
      (bytes.buffer !== undefined ||
        bytes.texts.branches.every(({ segments }) => segments.some(({ encoding }) => encoding)))
    : definitionOf(analysis, node).type === AST.Literal && isString(analysis, node);
  return isJavaScripts ? { kind: "freesJavaScript", node, data } : undefined;
}
