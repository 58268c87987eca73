import type { Analysis } from "../analysis/analysis.js";
import { bytesOf } from "../analysis/bytes/bytes-of.js";
import { definitionOf } from "../analysis/origins/origin-of.js";
import { nameGiven, writesOf } from "../analysis/origins/variables.js";
import { readCType } from "../dialects/c/c-types.js";
import type { ForeignCall } from "../ffi/foreign-call.js";
import { AST, enclosingFunction, lastNameOf, methodCallOf, unwrap, withWrappers, type Node } from "../syntax/ast.js";
import type { Variable } from "../syntax/source.js";

/** What happens to one pointer variable. Each event is the call or the assignment that does it. */
export interface Lifetime {
  readonly name: string;
  /** Each call of C that is given the pointer, with the identifier that passes it. */
  readonly uses: Map<Node, Node>;
  readonly frees: Set<Node>;
  readonly writes: Set<Node>;
  /** Whether something that the analysis cannot see may get hold of it. */
  escapes: boolean;
}

interface Passing {
  readonly call: ForeignCall;
  readonly index: number;
  /** Elsewhere the program frees what it passes in this place, so the function does not take it over. */
  readonly isLentElsewhere: boolean;
}

export function passingsOf(analysis: Analysis, calls: readonly ForeignCall[]): Map<Node, Passing> {
  const all = calls.flatMap((call) => call.args.items.map(({ node }, index) => ({ call, index, node: unwrap(node) })));
  const placeOf = ({ call, index }: Pick<Passing, "call" | "index">): string => `${call.name} ${String(index)}`;
  const freed = new Set(
    all.filter(({ call, index }) => call.known?.frees === index).map(({ node }) => definitionOf(analysis, node)),
  );
  const lent = new Set(
    all.filter(({ node }) => freed.size > 0 && freed.has(definitionOf(analysis, node))).map(placeOf),
  );
  return new Map(
    all.map(({ call, index, node }) => [node, { call, index, isLentElsewhere: lent.has(placeOf({ call, index })) }]),
  );
}

/** Whether C is sure to be done with the argument when the call returns. */
export function isOnlyBorrowed({ call, index, isLentElsewhere }: Passing): boolean {
  const { known, parameters, node } = call;
  if (!known) {
    const type = readCType(parameters[index]?.type ?? "");
    return isLentElsewhere || (type.class === "string" && type.isConst);
  }
  // A result that points into the argument is another name for it.
  const isAliased =
    known.result === "argument" &&
    withWrappers(node).parent?.type !== AST.ExpressionStatement &&
    readCType(call.result ?? "").class !== "string";
  return known.keeps !== index && known.frees !== index && !isAliased;
}

export function lifetimeOf(analysis: Analysis, variable: Variable, passings: ReadonlyMap<Node, Passing>): Lifetime {
  const home = variable.identifiers[0] && enclosingFunction(variable.identifiers[0]);
  const writes = writesOf(variable);
  const lifetime: Lifetime = {
    name: variable.name,
    uses: new Map(),
    frees: new Set(),
    writes: new Set(writes.flatMap(({ parent }) => parent ?? [])),
    escapes: false,
  };
  // A write that is not an assignment in the same function can happen at any time.
  const isTrackable = writes.every(
    (write) =>
      enclosingFunction(write) === home &&
      [AST.VariableDeclarator, AST.AssignmentExpression].includes(write.parent?.type ?? AST.Program),
  );

  for (const { identifier } of variable.references.filter((reference) => reference.isRead())) {
    const passing = passings.get(identifier);
    if (passing && isTrackable) {
      lifetime.uses.set(passing.call.node, identifier);
      // A failed realloc leaves the pointer as it was.
      if (passing.call.known?.frees === passing.index && !passing.call.known.result) {
        lifetime.frees.add(passing.call.node);
      }
    }
    if (
      enclosingFunction(identifier) !== home ||
      !(passing ? isOnlyBorrowed(passing) : isOnlyLookedAt(analysis, identifier))
    ) {
      lifetime.escapes = true;
    }
  }
  return lifetime;
}

function isOnlyLookedAt(analysis: Analysis, read: Node): boolean {
  const outer = withWrappers(read);
  const { parent } = outer;
  if (parent?.type === AST.UnaryExpression || parent?.type === AST.IfStatement) return true;
  if (parent?.type === AST.BinaryExpression) return /^[=!]==?$/.test(parent.operator);
  const method = parent && methodCallOf(parent);
  const bytes = method?.name === "set" && method.call.arguments[1] === outer ? method.call.arguments[0] : undefined;
  return (
    bytes !== undefined &&
    (bytesOf(analysis, bytes) !== undefined || /^HEAP/.test(lastNameOf(method?.object ?? bytes) ?? ""))
  );
}

/** The variable that alone gets the value: an assignment inside an expression passes it on as well. */
export function variableGiven(analysis: Analysis, value: Node): Variable | undefined {
  const name = nameGiven(value);
  const isPassedOn =
    name?.parent.type === AST.AssignmentExpression && name.parent.parent.type !== AST.ExpressionStatement;
  return name && !isPassedOn ? analysis.variableOf(name) : undefined;
}
