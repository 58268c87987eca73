// A second free, and a use after a free.
import type { Analysis } from "../../analysis/analysis.js";
import { isNamedAsExit } from "../../analysis/name-guesses.js";
import { assignedTo, isReassigned, writesOf } from "../../analysis/origins/variables.js";
import {
  AST,
  enclosingFunction,
  isCall,
  isFunction,
  isWithin,
  keyOf,
  lastNameOf,
  unwrap,
  type Node,
} from "../../syntax/ast.js";
import type { Variable } from "../../syntax/source.js";
import type { Flow } from "./flow.js";
import { freesStrings } from "./frees.js";
import { freesInFile, makerOfPointer, type OwnershipFault } from "./owners.js";
import { usesOfVariable, type PointerUse } from "./pointer-uses.js";

/** What happens to one pointer variable. Each event is the call or the assignment that does it. */
export interface Lifetime {
  readonly name: Node;
  readonly uses: ReadonlyMap<Node, PointerUse>;
  readonly frees: ReadonlySet<Node>;
  readonly writes: ReadonlySet<Node>;
}

/** The lifetime of each variable that is freed. */
export function freedPointers(analysis: Analysis): Lifetime[] {
  const variables = freesInFile(analysis).flatMap(({ node }) => firstVariableOf(analysis, node) ?? []);
  return [...new Set(variables)].flatMap((variable) => lifetimeOf(analysis, variable) ?? []);
}

/** `pointer`, after `const alias = pointer`. */
function firstVariableOf(analysis: Analysis, value: Node): Variable | undefined {
  const seen = new Set<Variable>();
  let variable: Variable | undefined;
  for (let next: Node | undefined = value; next;) {
    const node = unwrap(next);
    const name = node.type === AST.MemberExpression && keyOf(node) === "ptr" ? unwrap(node.object) : node;
    const named = name.type === AST.Identifier ? analysis.variableOf(name) : undefined;
    if (!named || seen.has(named) || (variable && isReassigned(named))) break;
    seen.add((variable = named));
    next = named.identifiers[0] && !isReassigned(named) ? assignedTo(named.identifiers[0]) : undefined;
  }
  return variable;
}

function lifetimeOf(analysis: Analysis, variable: Variable): Lifetime | undefined {
  const [name] = variable.identifiers;
  const writes = writesOf(variable);
  // A write that is not an assignment in the same function can happen at any time.
  const isTrackable = (write: Node): boolean =>
    enclosingFunction(write) === (name && enclosingFunction(name)) &&
    [AST.VariableDeclarator, AST.AssignmentExpression].includes(write.parent?.type ?? AST.Program);
  if (!name || !writes.every(isTrackable)) return undefined;

  const maker = makerOfPointer(analysis, name);
  const freers = new Set(
    usesOfVariable(analysis, variable).flatMap(({ kind, by }) => (kind === "freed" && by ? by.call.name : [])),
  );
  // After `context_free(context)`, memory that the program allocated itself is still there.
  const isSure = ({ kind, by }: PointerUse): boolean =>
    kind === "freed" &&
    by !== undefined &&
    (by.call.known !== undefined ||
      freesStrings(analysis, by.call) ||
      (maker !== undefined && !maker.known && freers.size === 1));
  const uses = new Map<Node, PointerUse>();
  const frees = new Set<Node>();
  for (const use of usesOfVariable(analysis, variable)) {
    if (use.event && !frees.has(use.event)) uses.set(use.event, use);
    if (use.event && isSure(use)) frees.add(use.event);
  }
  return { name, uses, frees, writes: new Set(writes.flatMap(({ parent }) => parent ?? [])) };
}

/** The calls that may never return, which ESLint's code paths do not know. */
export function exitsOf({ source }: Analysis): ReadonlySet<Node> {
  return new Set(source.calls.filter(({ callee }) => isNamedAsExit(callee)));
}

/** Whether a node may run again for one value of the variable. */
function isRepeated(node: Node, name: Node): boolean {
  for (let outer = node.parent; outer && !isFunction(outer); outer = outer.parent) {
    if (/^(For|While|DoWhile)/.test(outer.type)) return !isWithin(name, outer);
  }
  return false;
}

/** Each use that a free comes before on every path to it, or that comes after a free on every path from it. */
export function orderFaults(
  analysis: Analysis,
  { name, uses, frees, writes }: Lifetime,
  exits: ReadonlySet<Node>,
  flow: Flow,
): OwnershipFault[] {
  const isAll = (nodes: Set<Node> | undefined, test: (node: Node) => boolean): nodes is Set<Node> =>
    nodes !== undefined && nodes.size > 0 && [...nodes].every(test);
  const resets = (node: Node): boolean => writes.has(node) || exits.has(node);
  // Outside a loop nothing runs before what stands above it, so most pointers need no search.
  const hasLoop = [...frees].some((free) => isRepeated(free, name));
  const firstFree = [...frees].reduce((end, { range }) => Math.min(end, range[1]), Infinity);
  const lastUse = [...uses.keys()].reduce((end, { range }) => Math.max(end, range[1]), 0);

  const late = new Map<Node, Node | undefined>();
  for (const use of [...uses.keys()].filter(({ range }) => hasLoop || range[1] > firstFree)) {
    const last = flow.nearest(use, "before", (node) => frees.has(node) || resets(node));
    if (isAll(last, (node) => frees.has(node))) late.set(use, [...last][0]);
  }
  for (const free of [...frees].filter(({ range }) => hasLoop || range[1] < lastUse)) {
    const next = flow.nearest(free, "after", (node) => uses.has(node) || resets(node));
    if (isAll(next, (node) => uses.has(node) && node !== free)) for (const use of next) late.set(use, free);
  }
  const calleeOf = (event: Node | undefined): string =>
    (event && (uses.get(event)?.by?.call.name ?? (isCall(event) ? lastNameOf(event.callee) : undefined))) ?? "C";
  return [...late].map(([use, free]) => {
    const node = uses.get(use)?.node ?? use;
    return {
      kind: frees.has(use) ? "doubleFree" : "useAfterFree",
      node,
      data: { name: analysis.sourceOf(node).textOf(node), callee: calleeOf(use), free: calleeOf(free) },
    };
  });
}
