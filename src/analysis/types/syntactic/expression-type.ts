import { ARRAYS, STRINGS, type Kind } from "../../../dialects/kinds.js";
import {
  annotationOf,
  AST,
  isClass,
  isConstAssertion,
  isFunction,
  isNullish,
  keyOf,
  methodCallOf,
  parametersOf,
  unwrap,
  withWrappers,
  type CallNode,
  type FunctionNode,
  type Node,
  type TSESTree,
} from "../../../syntax/ast.js";
import { memoized, type Analysis } from "../../analysis.js";
import { isNamedAsStringMaker } from "../../name-guesses.js";
import { originOf } from "../../origins/origin-of.js";
import { globalName } from "../../origins/origin.js";
import { declaredParameter, readsOf, returnedBy, soleReturn } from "../../origins/variables.js";
import { typeOf } from "../type-of.js";
import { isAlways, KIND_OF_GLOBAL, only, union, type ValueType, type Variant } from "../value-type.js";
import { typeOfAnnotation, typeOfDeclared } from "./annotation-type.js";

const RESULTS: readonly (readonly [RegExp, Kind])[] = [
  [/^(String|JSON\.stringify|encodeURI(Component)?)$/, "string"],
  [/^(Number|parse(Int|Float)|Math\.\w+|Date\.(now|parse)|performance\.now|Buffer\.byteLength)$/, "number"],
  [/^(BigInt|process\.hrtime\.bigint)$/, "bigint"],
  [/^(Boolean|Array\.isArray)$/, "boolean"],
  [/^Symbol(\.for)?$/, "symbol"],
  [/^(Promise\.(resolve|reject|all|allSettled|race|any)|fetch)$/, "promise"],
  [/^Object\.(keys|values|entries)$/, "array"],
];

/** The type of an expression that is not a literal, from its operator, its definition or an annotation. */
export function typeOfExpression(analysis: Analysis, node: Node): ValueType {
  switch (node.type) {
    case AST.TSAsExpression:
    case AST.TSTypeAssertion:
      return isConstAssertion(node)
        ? typeOf(analysis, node.expression)
        : typeOfAnnotation(analysis, node.typeAnnotation);
    case AST.TSNonNullExpression:
      return union(
        typeOf(analysis, node.expression)
          ?.filter(({ kind }) => kind !== "null" && kind !== "undefined")
          .map((variant) => [variant]) ?? [],
      );
    case AST.UnaryExpression:
      return typeOfUnary(analysis, node);
    case AST.BinaryExpression:
      return typeOfBinary(analysis, node);
    case AST.CallExpression:
    case AST.NewExpression:
      return typeOfResult(analysis, node);
    case AST.Identifier:
      return typeOfName(analysis, node);
    case AST.MemberExpression:
      return typeOfMember(analysis, node);
    default:
      if (isFunction(node)) return [functionVariant(analysis, node)];
      if (isClass(node)) return only("function");
      return unwrap(node) === node ? typeOfAnnotation(analysis, node) : typeOf(analysis, unwrap(node));
  }
}

function functionVariant(analysis: Analysis, fn: FunctionNode): Variant {
  const returned = (): ValueType => {
    const value = fn.returnType?.typeAnnotation ?? soleReturn(analysis, fn);
    // A method that only returns null is there to be overridden.
    return value && !isNullish(value) ? typeOf(analysis, value) : undefined;
  };
  const resolved = (): ValueType =>
    union(returned()?.map((each) => (each.kind === "promise" ? each.resolved?.() : [each])) ?? []);
  const givesValue = fn.returnType
    ? fn.returnType.typeAnnotation.type !== AST.TSVoidKeyword
    : returnedBy(analysis, fn).length > 0;
  const isGetter =
    givesValue &&
    parametersOf(fn).every((each) => each.type === AST.AssignmentPattern || ("optional" in each && each.optional));
  return {
    kind: "function",
    isGetter,
    returned: "async" in fn && fn.async ? () => [{ kind: "promise", resolved }] : returned,
  };
}

function typeOfUnary(analysis: Analysis, { operator, argument }: TSESTree.UnaryExpression): ValueType {
  if (operator === "typeof") return only("word");
  if (operator === "void") return only("undefined");
  if (operator === "!" || operator === "delete") return only("boolean");
  const operand = typeOf(analysis, argument);
  return operator === "+" ? only("number") : isAlways(operand, ["number", "fraction", "bigint"]) ? operand : undefined;
}

function typeOfBinary(analysis: Analysis, { operator, left, right }: TSESTree.BinaryExpression): ValueType {
  if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(operator)) return only("boolean");
  const sides = [typeOf(analysis, right), typeOf(analysis, left)];
  if (operator === "+" && sides.some((side) => isAlways(side, STRINGS))) return only("string");
  const numbers = sides.filter((side) => isAlways(side, ["number", "fraction"]));
  return numbers.length >= (operator === "+" ? 2 : 1) ? only("number") : undefined;
}

function typeOfResult(analysis: Analysis, call: CallNode): ValueType {
  const callee = originOf(analysis, call.callee);
  const name = globalName(callee) ?? "";
  if (call.type === AST.NewExpression || name.endsWith("Error")) {
    const kind = KIND_OF_GLOBAL.get(name);
    return callee.kind === "local" ? typeOfDeclared(analysis, callee.node) : kind && only(kind);
  }
  const kind = RESULTS.find(([pattern]) => pattern.test(name))?.[1];
  if (kind) return only(kind);
  if (methodCallOf(call) && isNamedAsStringMaker(call.callee)) {
    return only("string");
  }
  const id = callee.kind === "local" && "id" in callee.node ? callee.node.id : undefined;
  const isOverloaded = id?.type === AST.Identifier && (analysis.variableOf(id)?.defs.length ?? 0) > 1;
  const isPlain = callee.kind === "local" && isFunction(callee.node) && !isOverloaded && !callee.node.typeParameters;
  return isPlain ? typeOf(analysis, callee.node)?.[0]?.returned?.() : undefined;
}

function typeOfName(analysis: Analysis, name: TSESTree.Identifier): ValueType {
  const declared = analysis.variableOf(name)?.identifiers[0];
  if (declared) return typeOfVariable(analysis, declared);
  return name.name === "undefined" ? only("undefined") : undefined;
}

const typeOfVariable = memoized(typeOfDeclaredName, () => undefined);

function typeOfDeclaredName(analysis: Analysis, declared: TSESTree.Identifier): ValueType {
  if (declared.parent.type === AST.RestElement && isFunction(declared.parent.parent)) {
    const annotation = annotationOf(declared.parent);
    return annotation ? typeOfAnnotation(analysis, annotation) : only("array");
  }
  const annotation = annotationOf(declared);
  if (!annotation) return declaredParameter(declared) ? undefined : typeOfDefinition(analysis, declared);
  const type = union([typeOfAnnotation(analysis, annotation), ...(declared.optional ? [only("undefined")] : [])]);
  return type && type.length > 1 && readsOf(analysis, declared).some(isTested) ? type.map(narrowable) : type;
}

function narrowable(variant: Variant): Variant {
  return variant.mayBeNarrowed ? variant : { ...variant, mayBeNarrowed: true };
}

function isTested(read: Node): boolean {
  const { parent } = withWrappers(read);
  // A call may be a type guard, unless the value is only one of several arguments.
  if (parent?.type === AST.CallExpression) return parent.arguments.length === 1;
  return parent?.type !== AST.TemplateLiteral && parent?.type !== AST.ArrayExpression;
}

function typeOfMember(analysis: Analysis, node: TSESTree.MemberExpression): ValueType {
  const key = keyOf(node);
  const object = typeOf(analysis, node.object);
  if (key === "length" && isAlways(object, [...STRINGS, ...ARRAYS])) return only("number");
  const { definition } = originOf(analysis, node);
  // Like a null, a `false` may stand for "none yet" until other code sets the property.
  const isValue = definition.type === AST.Literal && definition.raw !== "false" && !isNullish(definition);
  if (isValue || definition.type === AST.TemplateLiteral || isFunction(definition)) {
    // Text in a plain object may be replaced by code that is not in sight.
    const isFixed =
      definition.parent.type !== AST.Property || withWrappers(definition.parent.parent) !== definition.parent.parent;
    return typeOf(analysis, definition)?.map((variant) =>
      isFixed || variant.text === undefined ? variant : { kind: "string" },
    );
  }
  const type = key === undefined ? undefined : union(object?.map((variant) => variant.property?.(key)) ?? []);
  return type && type.length > 1 ? type.map(narrowable) : type;
}

/** An object or array behind a name may have changed since it was written, so only its kind is kept. */
function typeOfDefinition(analysis: Analysis, name: TSESTree.Identifier): ValueType {
  const { definition } = originOf(analysis, name);
  if (definition.type === AST.Identifier && !annotationOf(definition)) return undefined;
  if (definition.parent?.type === AST.ImportDeclaration) return undefined;
  const written = definition.type === AST.Identifier || isFunction(definition) ? definition : withWrappers(definition);
  const isUnchanged =
    written.parent?.type === AST.VariableDeclarator &&
    written.parent.id === name &&
    written.parent.parent.parent.type !== AST.ExportNamedDeclaration &&
    readsOf(analysis, name).length === 1 &&
    definition.type === AST.ObjectExpression;
  const type = typeOf(analysis, written);
  if (isUnchanged || definition.type === AST.Identifier || written !== definition) return type;
  return type?.map((variant) => {
    if (variant.elements) return { kind: "array" };
    const isGivenMethods = ["toString", "valueOf"].some((key) =>
      [analysis.source, analysis.sourceOf(definition)].some((source) => source.writesTo(key).length > 0),
    );
    return variant.property
      ? { kind: isGivenMethods ? "printable" : variant.kind }
      : type.length > 1
        ? narrowable(variant)
        : variant;
  });
}
