// What the program does with a pointer: under its own name, under an alias, and in the functions that it is handed to.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import { makesView, withConversions } from "../../analysis/bytes/buffer-writes.js";
import { bytesOf } from "../../analysis/bytes/bytes-of.js";
import { parameterFor } from "../../analysis/calls/own-functions.js";
import { isNamedAsHeap } from "../../analysis/name-guesses.js";
import { isReassigned, nameGiven, writesOf } from "../../analysis/origins/variables.js";
import { readCType } from "../../dialects/c/c-types.js";
import { foreignCallsIn, type ForeignCall } from "../../ffi/foreign-call.js";
import {
  AST,
  enclosingFunction,
  isCall,
  isWithin,
  keyOf,
  lastNameOf,
  methodCallOf,
  unwrap,
  withWrappers,
  type CallNode,
  type FunctionNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import type { Source, Variable } from "../../syntax/source.js";
import { freedIndexOf, givesCopy, shrinksToNothing } from "./frees.js";

export interface PointerUse {
  /**
   * `decoded`: read as a string. `lent`: used, and done with. `passed`: given to a C function that may keep it.
   * `kept`: something out of sight may get hold of it.
   */
  readonly kind: "freed" | "decoded" | "lent" | "passed" | "returned" | "kept";
  readonly node: Node;
  /** The call that does it. Left out where it is not sure to happen, or to be this pointer. */
  readonly event?: CallNode;
  /** The C function that gets it in the end, and in which place. */
  readonly by?: { readonly call: ForeignCall; readonly index: number };
}

/** The variable that alone gets the value: an assignment inside an expression passes it on as well. */
function variableGiven(analysis: Analysis, value: Node): Variable | undefined {
  const name = nameGiven(value);
  const isPassedOn =
    name?.parent.type === AST.AssignmentExpression && name.parent.parent.type !== AST.ExpressionStatement;
  return name && !isPassedOn ? analysis.variableOf(name) : undefined;
}

/** The uses of the pointer that a call gives. */
export function usesOfResult(analysis: Analysis, call: Node): readonly PointerUse[] {
  const variable = variableGiven(analysis, withConversions(call));
  return variable ? usesOfVariable(analysis, variable) : usesAt(analysis, call);
}

export const usesOfVariable: (analysis: Analysis, variable: Variable) => readonly PointerUse[] = memoized(
  (analysis, variable: Variable) => {
    const [name] = variable.identifiers;
    const home = name && enclosingFunction(name);
    const reads = variable.references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier);
    const uses = reads.flatMap((read) => usesAt(analysis, read));
    // Outside any function, a named pointer may well be meant to last as long as the program.
    const isShared = !home || reads.some((read) => enclosingFunction(read) !== home);
    return isShared ? [...uses, kept(name ?? variable.scope.block)] : uses;
  },
  ({ scope }) => [kept(scope.block)],
);

function kept(node: Node): PointerUse {
  return { kind: "kept", node };
}

function withoutEvents(uses: readonly PointerUse[]): PointerUse[] {
  return uses.map((use) => ({ ...use, event: undefined }));
}

/** What is done with the value of this expression. */
export function usesAt(analysis: Analysis, value: Node): readonly PointerUse[] {
  const passing = passingsIn(analysis, analysis.sourceOf(value)).get(value);
  if (passing) return [{ kind: kindOfPassing(analysis, passing), node: value, event: passing.call.node, by: passing }];
  const node = withConversions(value);
  if (unwrap(node) !== value) return usesAt(analysis, unwrap(node));
  const { parent } = node;
  if (!parent) return [];
  if (isCall(parent)) return usesByCall(analysis, parent, node);
  switch (parent.type) {
    case AST.ExpressionStatement:
    case AST.UnaryExpression:
    case AST.IfStatement:
      return [];
    case AST.ReturnStatement:
    case AST.ArrowFunctionExpression:
      return [{ kind: "returned", node }];
    case AST.BinaryExpression:
      return /^([=!]==?|[<>]=?)$/.test(parent.operator) ? [] : usesOfPart(analysis, parent);
    case AST.ConditionalExpression:
      return parent.test === node ? [] : withoutEvents(usesAt(analysis, parent));
    case AST.LogicalExpression:
      return parent.operator === "&&" && parent.left === node ? [] : withoutEvents(usesAt(analysis, parent));
    case AST.MemberExpression:
      return parent.object === node ? usesOfMember(analysis, parent) : usesOfIndex(parent);
    default:
      return usesOfAlias(analysis, node);
  }
}

/** An address inside the memory, or a view of it, keeps it alive but is not the pointer. */
function usesOfPart(analysis: Analysis, part: Node): PointerUse[] {
  return withoutEvents(usesAt(analysis, part)).map((use) =>
    use.kind === "freed" || use.kind === "returned" ? kept(part) : use,
  );
}

/** `heap[pointer] = 0` is a use. `sizes[pointer] = size` remembers it. */
function usesOfIndex(member: TSESTree.MemberExpression): PointerUse[] {
  const { parent } = member;
  const isStore =
    parent.type === AST.AssignmentExpression && parent.left === member && parent.right.type !== AST.Literal;
  return isStore && !isNamedAsHeap(member.object) ? [kept(member)] : [];
}

function usesOfAlias(analysis: Analysis, value: Node): readonly PointerUse[] {
  const alias = variableGiven(analysis, value);
  const name = unwrap(value);
  const original = name.type === AST.Identifier ? analysis.variableOf(name) : undefined;
  const isForGood = alias && !isReassigned(alias) && (!original || !isReassigned(original));
  return isForGood ? usesOfVariable(analysis, alias) : [kept(value)];
}

function usesOfMember(analysis: Analysis, member: TSESTree.MemberExpression): readonly PointerUse[] {
  const key = keyOf(member);
  // Before 1.4, Bun gives a `cstring` as an object with the address.
  if (key === "ptr") return usesAt(analysis, member);
  const call = withWrappers(member).parent;
  if (call && isCall(call) && /^(toString|getCString|readCString)$/.test(key ?? "")) {
    return [{ kind: "decoded", node: member.object, event: call }];
  }
  return key === undefined || /^(isNull|length|set|fill)$/.test(key) ? [] : [kept(member)];
}

function usesByCall(analysis: Analysis, call: CallNode, argument: Node): readonly PointerUse[] {
  const name = parameterFor(analysis, argument);
  if (name) {
    return usesOfParameter(analysis, name).flatMap((use) =>
      use.kind === "returned"
        ? usesOfResult(analysis, call)
        : { ...use, node: unwrap(argument), event: use.event && call },
    );
  }
  if (makesView(call)) {
    return lastNameOf(call.callee) === "UnsafePointerView" ? usesAt(analysis, call) : usesOfPart(analysis, call);
  }
  const method = methodCallOf(call);
  const [bytes, at] = call.arguments;
  // heap.set(bytes, pointer), but not owners.set(key, pointer)
  const isFill =
    method?.name === "set" && at === argument && bytes && (isNamedAsHeap(method.object) || bytesOf(analysis, bytes));
  return isFill || /^(decode|encodeInto|writeArrayToMemory)$/.test(lastNameOf(call.callee) ?? "")
    ? []
    : [kept(argument)];
}

/** One use of each kind that a function makes of its parameter. */
const usesOfParameter: (analysis: Analysis, name: TSESTree.Identifier) => readonly PointerUse[] = memoized(
  (analysis, name: TSESTree.Identifier) => {
    const [variable, fn] = [analysis.variableOf(name), enclosingFunction(name)];
    if (!variable || !fn || !("body" in fn && fn.body) || writesOf(variable).some((write) => write !== name)) {
      return [kept(name)];
    }
    const distinct = new Map<string, PointerUse>();
    for (const use of usesOfVariable(analysis, variable)) {
      const isSure = use.event !== undefined && isAlwaysReached(analysis, use.event, fn, name.name);
      distinct.set(`${use.kind} ${placeOf(use)} ${String(isSure)}`, isSure ? use : { ...use, event: undefined });
    }
    return [...distinct.values()];
  },
  (name) => [kept(name)],
);

export function placeOf({ by }: Pick<PointerUse, "by">): string {
  return by ? `${by.call.name} ${String(by.index)}` : "";
}

/** Whether each run of `fn` gets to `node`, unless the pointer is null. */
function isAlwaysReached(analysis: Analysis, node: Node, fn: FunctionNode, pointer: string): boolean {
  const isNullTest = (test: Node): boolean =>
    test.type === AST.UnaryExpression
      ? isNullTest(test.argument)
      : lastNameOf(test.type === AST.BinaryExpression ? test.left : test) === pointer;
  let attempt: Node | undefined;
  for (let inner = node; inner.parent && inner.parent !== fn; inner = inner.parent) {
    const outer = inner.parent;
    if (outer.type === AST.TryStatement && outer.finalizer === inner) attempt = outer;
    else if (outer.type === AST.IfStatement || outer.type === AST.ConditionalExpression) {
      if (!isNullTest(outer.test)) return false;
    } else if (/^(Logical|Switch|Catch|For|While|Do)|Function/.test(outer.type)) return false;
  }
  return analysis
    .sourceOf(fn)
    .returnsIn(fn)
    .every((exit) => {
      const guard = exit.parent.type === AST.BlockStatement ? exit.parent.parent : exit.parent;
      return (
        exit.range[1] > node.range[0] ||
        (attempt !== undefined && isWithin(exit, attempt)) ||
        (guard.type === AST.IfStatement && isNullTest(guard.test))
      );
    });
}

type Passing = NonNullable<PointerUse["by"]>;

const passingsIn = memoized(
  (analysis, source: Source): ReadonlyMap<Node, Passing> =>
    new Map(
      foreignCallsIn(analysis, source).flatMap((call) =>
        call.args.items.map(({ node }, index): [Node, Passing] => [unwrap(node), { call, index }]),
      ),
    ),
  () => new Map(),
);

function kindOfPassing(analysis: Analysis, { call, index }: Passing): PointerUse["kind"] {
  const { known, parameters, node } = call;
  if (freedIndexOf(analysis, call) === index) {
    // A failed realloc leaves the pointer as it was.
    return known?.result && !shrinksToNothing(analysis, call) ? "kept" : "freed";
  }
  if (!known) {
    const type = readCType(parameters[index]?.type ?? "");
    return type.class === "string" && type.isConst ? "lent" : "passed";
  }
  // A result that points into the argument is another name for it.
  const isAliased =
    known.result === "argument" && withWrappers(node).parent?.type !== AST.ExpressionStatement && !givesCopy(call);
  if (known.keeps === index || isAliased) return "kept";
  return known.decodes || known.strings.includes(index) ? "decoded" : "lent";
}
