import {
  annotationOf,
  AST,
  bindingOf,
  enclosingFunction,
  isCall,
  isStringLiteral,
  keyOf,
  parametersOf,
  presentMemberOf,
  type FunctionNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { commonElements } from "../calls/invocation.js";
import { functionOf } from "../calls/own-functions.js";
import { MAX_DEPTH } from "../limits.js";
import { isNamedAsArguments } from "../name-guesses.js";
import { typeDeclarationOf } from "../origins/from-types.js";
import { originOf } from "../origins/origin-of.js";
import { typeOfAnnotation } from "../types/syntactic/annotation-type.js";
import type { FormatMark, Marks } from "../types/type-info.js";
import { docTagsOf, marksFrom } from "./doc-tags.js";
import { MARKS_MODULE } from "./signs.js";

interface NamedMark {
  readonly name: string;
  readonly typeArguments: readonly TSESTree.TypeNode[];
}

/** Sees through the project's own aliases, and through `| undefined`. */
function resolveAliases(analysis: Analysis, written: Node | undefined): Node | undefined {
  let type = written;
  for (let depth = 0; type && depth < MAX_DEPTH; depth++) {
    const declaration = type.type === AST.TSTypeReference ? typeDeclarationOf(analysis, type.typeName) : undefined;
    if (type.type === AST.TSUnionType) type = presentMemberOf(type);
    else if (type.type === AST.TSTypeOperator && type.operator === "readonly") type = type.typeAnnotation;
    else if (declaration?.type === AST.TSTypeAliasDeclaration) type = declaration.typeAnnotation;
    else return declaration?.type === AST.TSInterfaceDeclaration ? declaration.body : type;
  }
  return undefined;
}

/** The type from `eslint-plugin-printf/types` that an annotation names. */
export function markNamedBy(analysis: Analysis, written: Node | undefined): NamedMark | undefined {
  const type = resolveAliases(analysis, written);
  if (type?.type !== AST.TSTypeReference || type.typeName.type !== AST.Identifier) return undefined;
  const origin = originOf(analysis, type.typeName);
  if (origin.kind !== "external" || origin.module !== MARKS_MODULE) return undefined;
  return { name: origin.path.slice(1), typeArguments: type.typeArguments?.params ?? [] };
}

function formatMarkOf(analysis: Analysis, type: Node | undefined): FormatMark | undefined {
  const mark = markNamedBy(analysis, type);
  if (mark?.name !== "PrintfFormat") return undefined;
  const [list, dialect] = mark.typeArguments;
  const name =
    dialect?.type === AST.TSLiteralType && isStringLiteral(dialect.literal) ? dialect.literal.value : undefined;
  if (dialect && name === undefined) return undefined;
  const elements = list && commonElements(typeOfAnnotation(analysis, list));
  return {
    dialect: name ?? "c",
    tuple: elements && (!elements.rest || elements.fixed.length > 0) ? elements : undefined,
  };
}

function parameterType(parameter: Node | undefined): Node | undefined {
  const binding = parameter && bindingOf(parameter);
  return parameter && (annotationOf(parameter) ?? (binding && annotationOf(binding)));
}

export function marksOfFunction(analysis: Analysis, fn: FunctionNode): Marks | undefined {
  const parameters = parametersOf(fn).map((parameter) => {
    const type = parameterType(parameter);
    return {
      name: bindingOf(parameter)?.name,
      isRest: parameter.type === AST.RestElement,
      isArray: type
        ? resolveAliases(analysis, type)?.type === AST.TSArrayType
        : isNamedAsArguments(bindingOf(parameter) ?? parameter),
      format: formatMarkOf(analysis, type),
      isCString: markNamedBy(analysis, type)?.name === "CString",
    };
  });
  return marksFrom(parameters, docTagsOf(analysis.sourceOf(fn), fn));
}

export function expectedFormatAt(analysis: Analysis, node: Node): FormatMark | undefined {
  const { checker } = analysis;
  return checker ? checker.expectedFormatAt(node) : formatMarkOf(analysis, expectedTypeAt(analysis, node, 0));
}

/** The written type that a value must have where it stands. */
function expectedTypeAt(analysis: Analysis, node: Node, depth: number): Node | undefined {
  const { parent } = node;
  if (!parent || depth > MAX_DEPTH) return undefined;
  const outer = (value: Node): Node | undefined => resolveAliases(analysis, expectedTypeAt(analysis, value, depth + 1));
  if (isCall(parent)) {
    const callee = functionOf(analysis, originOf(analysis, parent.callee));
    return callee && parameterType(parametersOf(callee)[parent.arguments.indexOf(node as TSESTree.Expression)]);
  }
  switch (parent.type) {
    case AST.VariableDeclarator:
      return annotationOf(parent.id);
    case AST.AssignmentPattern:
      return annotationOf(parent.left);
    case AST.AssignmentExpression: {
      const declared =
        parent.left.type === AST.Identifier ? analysis.variableOf(parent.left)?.identifiers[0] : undefined;
      return declared && annotationOf(declared);
    }
    case AST.PropertyDefinition:
      return annotationOf(parent);
    case AST.TSAsExpression:
    case AST.TSSatisfiesExpression:
      return parent.typeAnnotation;
    case AST.ReturnStatement:
    case AST.ArrowFunctionExpression:
      return enclosingFunction(node)?.returnType?.typeAnnotation;
    case AST.ArrayExpression: {
      const array = outer(parent);
      if (array?.type === AST.TSTupleType) {
        return array.elementTypes[parent.elements.indexOf(node as TSESTree.Expression)];
      }
      return array?.type === AST.TSArrayType ? array.elementType : undefined;
    }
    case AST.Property: {
      const object = outer(parent.parent);
      const members =
        object?.type === AST.TSTypeLiteral ? object.members : object?.type === AST.TSInterfaceBody ? object.body : [];
      const member = members.find((entry) => !("key" in entry) || keyOf(entry) === keyOf(parent));
      return member && annotationOf(member);
    }
    default:
      return undefined;
  }
}
