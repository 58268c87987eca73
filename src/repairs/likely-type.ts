import { type Analysis } from "../analysis/analysis.js";
import { typeOfArgument, type Argument } from "../analysis/calls/invocation.js";
import { isNamedAsError, isNamedAsFailure, isNamedAsRecord, isNamedAsScalar } from "../analysis/name-guesses.js";
import { anyRead } from "../analysis/origins/variables.js";
import { printsAsDigits } from "../analysis/text/plain-text.js";
import { only, type ValueType } from "../analysis/types/value-type.js";
import { AST, keyOf, unwrap, type Node } from "../syntax/ast.js";

const SCALAR: ValueType = [{ kind: "string" }, { kind: "number" }];

/** The type of an argument, or else what its name and its uses suggest. It chooses a repair, and never a verdict. */
export function likelyTypeOf(analysis: Analysis, argument: Argument): ValueType {
  return (
    typeOfArgument(analysis, argument) ?? (argument.element ? undefined : guessType(analysis, unwrap(argument.node)))
  );
}

function guessType(analysis: Analysis, node: Node): ValueType {
  const isCaught = node.type === AST.Identifier && analysis.variableOf(node)?.defs[0]?.node.type === AST.CatchClause;
  if (isCaught || isNamedAsError(node) || isNamedAsFailure(node) || hasErrorProperties(analysis, node)) {
    return only("error");
  }
  if (hasOwnProperties(analysis, node) || isNamedAsRecord(node)) return only("object");
  return isNamedAsScalar(node) || printsAsDigits(analysis, node) ? SCALAR : undefined;
}

function keyReadFrom(read: Node): string | undefined {
  const { parent } = read;
  return parent?.type === AST.MemberExpression && parent.object === read ? keyOf(parent) : undefined;
}

/** `problem.stack` */
const hasErrorProperties = anyRead((read) => keyReadFrom(read) === "stack");

/** `owner.id` */
const hasOwnProperties = anyRead((read) => {
  const key = keyReadFrom(read);
  return key !== undefined && !(key in String.prototype || key in Number.prototype || /^\d/.test(key));
});

export function mayBeError(type: ValueType): boolean {
  return type?.some(({ kind }) => kind === "error") ?? false;
}

/** The properties of an object literal that hold an error, which JSON prints as `{}`. */
export function errorsIn(analysis: Analysis, object: Node): Node[] {
  const node = unwrap(object);
  const properties = node.type === AST.ObjectExpression ? node.properties : [];
  return properties.filter(
    (each) => each.type === AST.Property && mayBeError(likelyTypeOf(analysis, { node: each.value })),
  );
}
