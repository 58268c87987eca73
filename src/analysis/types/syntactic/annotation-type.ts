import type { Kind } from "../../../dialects/kinds.js";
import { annotationOf, AST, isClass, keyOf, type Node, type TSESTree } from "../../../syntax/ast.js";
import { memoized, type Analysis } from "../../analysis.js";
import { MAX_MEMBERS } from "../../limits.js";
import { markNamedBy } from "../../marks/from-annotations.js";
import { typeDeclarationOf } from "../../origins/from-types.js";
import { typeOf } from "../type-of.js";
import {
  arrayVariant,
  KIND_OF_GLOBAL,
  only,
  PRINTING_METHOD,
  union,
  type Elements,
  type ValueType,
} from "../value-type.js";

const KEYWORDS = new Map<string, Kind>([
  [AST.TSStringKeyword, "string"],
  [AST.TSTemplateLiteralType, "string"],
  [AST.TSNumberKeyword, "number"],
  [AST.TSBigIntKeyword, "bigint"],
  [AST.TSBooleanKeyword, "boolean"],
  [AST.TSNullKeyword, "null"],
  [AST.TSUndefinedKeyword, "undefined"],
  [AST.TSSymbolKeyword, "symbol"],
]);

/** What a written type allows, as far as the file declares it. */
export const typeOfAnnotation: (analysis: Analysis, type: Node) => ValueType = memoized(
  (analysis, type: Node) => {
    const keyword = KEYWORDS.get(type.type);
    if (keyword) return only(keyword);
    switch (type.type) {
      case AST.TSLiteralType:
        return typeOf(analysis, type.literal);
      case AST.TSUnionType:
        return type.types.length > MAX_MEMBERS
          ? undefined
          : union(type.types.map((member) => typeOfAnnotation(analysis, member)));
      case AST.TSIntersectionType:
        // A brand is an object type laid over a primitive.
        return type.types
          .map((member) => typeOfAnnotation(analysis, member))
          .find((member) => member?.every(({ property }) => !property));
      case AST.TSTypeOperator:
        return type.operator === "readonly" && type.typeAnnotation
          ? typeOfAnnotation(analysis, type.typeAnnotation)
          : undefined;
      case AST.TSNamedTupleMember:
        return typeOfAnnotation(analysis, type.elementType);
      case AST.TSArrayType:
        return [arrayVariant(0, () => ({ fixed: [], rest: { type: typeOfAnnotation(analysis, type.elementType) } }))];
      case AST.TSTupleType: {
        const elements = tupleElements(analysis, type);
        return [arrayVariant(elements.fixed.length, () => elements)];
      }
      case AST.TSFunctionType:
        return typeOf(analysis, type);
      case AST.TSTypeLiteral:
        return typeOfMembers(analysis, type.members);
      case AST.TSTypeReference:
        return typeOfReference(analysis, type);
      default:
        return undefined;
    }
  },
  () => undefined,
);

function tupleElements(analysis: Analysis, { elementTypes }: TSESTree.TSTupleType): Elements {
  const open = elementTypes.findIndex(
    (element) =>
      element.type === AST.TSRestType ||
      element.type === AST.TSOptionalType ||
      (element.type === AST.TSNamedTupleMember && element.optional),
  );
  const fixed = (open === -1 ? elementTypes : elementTypes.slice(0, open)).map((element) =>
    typeOfAnnotation(analysis, element),
  );
  return open === -1 ? { fixed } : { fixed, rest: { type: undefined } };
}

function typeOfMembers(analysis: Analysis, members: readonly TSESTree.TypeElement[]): ValueType {
  const byKey = new Map(members.map((member) => ["key" in member ? keyOf(member) : undefined, member]));
  const keys = [...byKey.keys()].filter((key) => key !== undefined);
  // A string or a number fits a type that asks only for what they have.
  if (byKey.has(undefined) || keys.every((key) => key in String.prototype || key in Number.prototype)) return undefined;
  const property = (name: string): ValueType => {
    const member = byKey.get(name);
    const annotation = member && annotationOf(member);
    return annotation && typeOfAnnotation(analysis, annotation);
  };
  return [{ kind: keys.some((key) => PRINTING_METHOD.test(key)) ? "printable" : "object", keys: () => keys, property }];
}

function typeOfReference(analysis: Analysis, type: TSESTree.TSTypeReference): ValueType {
  const { typeName } = type;
  if (typeName.type !== AST.Identifier) return undefined;
  const [argument] = type.typeArguments?.params ?? [];
  if (!analysis.variableOf(typeName)?.defs.length) {
    const kind = KIND_OF_GLOBAL.get(typeName.name);
    const inner = (): ValueType => argument && typeOfAnnotation(analysis, argument);
    if (kind === "array") return [arrayVariant(0, () => ({ fixed: [], rest: { type: inner() } }))];
    return kind && [{ kind, resolved: kind === "promise" ? inner : undefined }];
  }
  const mark = markNamedBy(analysis, type)?.name;
  if (mark) return mark === "PrintfFormat" ? only("string") : argument && typeOfAnnotation(analysis, argument);
  const declaration = typeDeclarationOf(analysis, typeName);
  return declaration && typeOfDeclared(analysis, declaration);
}

/** The type of a value that is declared to be a `declaration`, or is made by it. */
export function typeOfDeclared(analysis: Analysis, declaration: Node): ValueType {
  if (isClass(declaration)) {
    const base = declaration.superClass;
    const isError =
      base?.type === AST.Identifier &&
      !analysis.variableOf(base)?.defs.length &&
      KIND_OF_GLOBAL.get(base.name) === "error";
    return isError ? only("error") : undefined;
  }
  switch (declaration.type) {
    case AST.TSTypeAliasDeclaration:
      return typeOfAnnotation(analysis, declaration.typeAnnotation);
    case AST.TSInterfaceDeclaration:
      return declaration.extends.length === 0 ? typeOfMembers(analysis, declaration.body.body) : undefined;
    case AST.TSTypeParameter:
      return declaration.constraint && typeOfAnnotation(analysis, declaration.constraint);
    case AST.TSEnumDeclaration:
      return union(
        declaration.body.members.map(({ initializer }) =>
          initializer ? typeOf(analysis, initializer) : only("number"),
        ),
      );
    default:
      return undefined;
  }
}
