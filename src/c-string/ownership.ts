import type { Analysis } from "../analysis/analysis.js";
import { bytesOf } from "../analysis/bytes/bytes-of.js";
import type { Argument } from "../analysis/calls/invocation.js";
import { definitionOf } from "../analysis/origins/origin-of.js";
import { isString } from "../analysis/types/type-of.js";
import { readCType } from "../dialects/c/c-types.js";
import { foreignCallOf, type ForeignCall } from "../ffi/foreign-call.js";
import {
  AST,
  enclosingFunction,
  isCall,
  isNullish,
  lastNameOf,
  unwrap,
  withWrappers,
  type CallNode,
  type Node,
} from "../syntax/ast.js";
import type { Flow } from "./flow.js";
import { isOnlyBorrowed, lifetimeOf, passingsOf, variableGiven, type Lifetime } from "./pointers.js";

export interface OwnershipFault {
  readonly kind:
    "lostPointer" | "leak" | "doubleFree" | "useAfterFree" | "freesBorrowed" | "freesJavaScript" | "wrongAllocator";
  readonly node: Node;
  readonly data: Readonly<Record<string, string>>;
}

function returnsOwned({ known, args }: ForeignCall): boolean {
  const target = known?.ownedIfNull === undefined ? undefined : args.items[known.ownedIfNull];
  return known?.result === "owned" || (target !== undefined && isNullish(unwrap(target.node)));
}

function freedBy({ known, args }: ForeignCall): Argument | undefined {
  return known?.frees === undefined ? undefined : args.items[known.frees];
}

/** The faults that show without knowing the order in which things run. */
export function standingFaults(analysis: Analysis, calls: readonly ForeignCall[]): OwnershipFault[] {
  const passings = passingsOf(analysis, calls);
  return calls.flatMap((call): OwnershipFault[] => {
    const wrongFree = wrongOwner(analysis, call);
    if (wrongFree) return [wrongFree];
    if (!returnsOwned(call)) return [];
    const found = { node: call.node, data: { callee: call.name } };
    const result = readCType(call.result ?? "");
    // A type of the user's own making may free the memory as it converts it.
    const isOwnType = result.class === "unknown" && call.result !== "number" && call.result !== undefined;
    if (result.isDisposable || isOwnType) return [];
    if (result.class === "string" || result.class === "wide-string") return [{ kind: "lostPointer", ...found }];

    const passing = passings.get(call.node);
    const variable = variableGiven(analysis, call.node);
    // Outside any function, a named pointer may well be meant to last as long as the program.
    const isKept =
      !variable?.identifiers[0] ||
      !enclosingFunction(variable.identifiers[0]) ||
      lifetimeOf(analysis, variable, passings).escapes;
    const isLost = passing
      ? isOnlyBorrowed(passing)
      : withWrappers(call.node).parent?.type === AST.ExpressionStatement || !isKept;
    return isLost ? [{ kind: "leak", ...found }] : [];
  });
}

function wrongOwner(analysis: Analysis, call: ForeignCall): OwnershipFault | undefined {
  const { known, name } = call;
  const argument = freedBy(call);
  if (!argument || argument.element) return undefined;
  const { node } = argument;
  const definition = definitionOf(analysis, node);
  const maker = isCall(definition) ? foreignCallOf(analysis, { node: definition }) : undefined;
  const data = { callee: name, maker: maker?.name ?? "" };
  if (maker) {
    if (maker.known?.result === "borrowed") return { kind: "freesBorrowed", node, data };
    const [made, freed] = [maker.known?.allocator, known?.allocator];
    return returnsOwned(maker) && made && freed && made !== freed ? { kind: "wrongAllocator", node, data } : undefined;
  }
  const bytes = bytesOf(analysis, node);
  // A view of other memory may be a view of C's.
  const isJavaScripts = bytes
    ? !bytes.isForeign &&
      (bytes.buffer !== undefined ||
        bytes.texts.branches.every(({ segments }) => segments.some(({ encoding }) => encoding)))
    : definition.type === AST.Literal && isString(analysis, node);
  return isJavaScripts ? { kind: "freesJavaScript", node, data } : undefined;
}

/** The lifetime of each variable that is freed. */
export function freedPointers(analysis: Analysis, calls: readonly ForeignCall[]): Lifetime[] {
  const passings = passingsOf(analysis, calls);
  const variables = calls.flatMap((call) => {
    const argument = freedBy(call);
    const name = argument && unwrap(argument.node);
    return (name?.type === AST.Identifier && analysis.variableOf(name)) || [];
  });
  return [...new Set(variables)].map((variable) => lifetimeOf(analysis, variable, passings));
}

/** The calls that may never return, which ESLint's code paths do not know. */
export function exitsOf({ source }: Analysis): CallNode[] {
  return source.calls.filter(({ callee }) =>
    /exit|abort|fail|throw|raise|die|panic|fatal|unreachable|bail/i.test(lastNameOf(callee) ?? ""),
  );
}

/** Each use that a free comes before on every path to it, or that comes after a free on every path from it. */
export function orderFaults(
  { name, uses, frees, writes }: Lifetime,
  exits: readonly Node[],
  flow: Flow,
): OwnershipFault[] {
  const changes = new Set([...frees, ...writes, ...exits]);
  const events = new Set([...uses.keys(), ...writes, ...exits]);
  const isAll = (nodes: Set<Node> | undefined, test: (node: Node) => boolean): nodes is Set<Node> =>
    nodes !== undefined && nodes.size > 0 && [...nodes].every(test);

  const late = new Set(
    [...uses.keys()].filter((use) => isAll(flow.nearest(use, "before", changes), (node) => frees.has(node))),
  );
  for (const free of frees) {
    const next = flow.nearest(free, "after", events);
    if (isAll(next, (node) => uses.has(node) && node !== free)) for (const use of next) late.add(use);
  }
  return [...late].map((use) => ({
    kind: frees.has(use) ? "doubleFree" : "useAfterFree",
    node: uses.get(use) ?? use,
    data: { name },
  }));
}
