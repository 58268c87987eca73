// Where a value comes from, going by the type that is written for it.
import {
  annotationOf,
  AST,
  isClass,
  isFunction,
  isStringLiteral,
  presentMemberOf,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { originOfDocumented, originOfDocumentedParameter } from "./jsdoc-types.js";
import { memberOf } from "./members.js";
import { originOfImport } from "./modules.js";
import { originOf } from "./origin-of.js";
import { external, GLOBAL, local, opaque, type Origin } from "./origin.js";
import { originOfReturned } from "./results.js";
import { declaredParameter } from "./variables.js";

const KEEPS_MEMBERS = /^\.(Pick|Omit|Partial|Readonly|Required|NonNullable|Awaited|Promise)$/;

export function originOfType(analysis: Analysis, type: Node | undefined, definition: Node): Origin {
  return type ? { ...originOfTypeNode(analysis, type), definition } : opaque(definition);
}

/** By the annotation on a variable or a parameter, or else by its JSDoc. */
export function originOfDeclared(analysis: Analysis, name: Node, definition: Node): Origin {
  const annotation = annotationOf(name);
  if (annotation) return originOfType(analysis, annotation, definition);
  const parameter = declaredParameter(name);
  const documented = parameter
    ? originOfDocumentedParameter(analysis, parameter, [], definition)
    : originOfDocumented(analysis, name.parent, definition);
  return documented ?? opaque(definition);
}

const originOfTypeNode = memoized((analysis, type: Node): Origin => {
  switch (type.type) {
    case AST.TSTypeLiteral:
    case AST.TSFunctionType:
      return local(type);
    case AST.TSUnionType: {
      const present = presentMemberOf(type);
      return present ? originOfTypeNode(analysis, present) : opaque(type);
    }
    case AST.TSIntersectionType:
      return firstExternal(analysis, type.types) ?? opaque(type);
    case AST.TSTypeQuery: {
      // ReturnType<typeof dlopen<typeof symbols>>
      const origin = originOfEntity(analysis, type.exprName);
      const typeArgument = type.typeArguments?.params[0];
      return typeArgument && origin.kind === "external" ? { ...origin, typeArgument } : origin;
    }
    case AST.TSIndexedAccessType: {
      const key = type.indexType.type === AST.TSLiteralType ? type.indexType.literal : type;
      return isStringLiteral(key)
        ? memberOf(analysis, originOfTypeNode(analysis, type.objectType), key.value, type)
        : opaque(type);
    }
    case AST.TSTypeReference:
      return originOfReference(analysis, type.typeName, type.typeArguments?.params[0]);
    case AST.TSImportType:
      return originOfReference(analysis, type, type.typeArguments?.params[0]);
    case AST.TSInterfaceHeritage:
      return originOfReference(analysis, type.expression, type.typeArguments?.params[0]);
    default:
      return opaque(type);
  }
}, opaque);

function firstExternal(analysis: Analysis, types: readonly Node[]): Origin | undefined {
  return types.map((type) => originOfTypeNode(analysis, type)).find(({ kind }) => kind === "external");
}

function originOfEntity(analysis: Analysis, name: Node, module?: Origin): Origin {
  if (name.type === AST.TSImportType) {
    const imported = originOfImport(analysis, specifierOf(name), name);
    return name.qualifier ? originOfEntity(analysis, name.qualifier, imported) : imported;
  }
  if (name.type === AST.TSQualifiedName) {
    return memberOf(analysis, originOfEntity(analysis, name.left, module), name.right.name, name);
  }
  return module && name.type === AST.Identifier
    ? memberOf(analysis, module, name.name, name)
    : originOf(analysis, name);
}

/** Older parsers give the specifier only as a literal type. */
function specifierOf(type: TSESTree.TSImportType): Node {
  const written = type as { source?: Node; argument?: { literal?: Node } };
  return written.source ?? written.argument?.literal ?? type;
}

/** The project's one declaration of the type that `name` refers to. */
export function typeDeclarationOf(analysis: Analysis, name: Node): Node | undefined {
  const [definition, merged] = (name.type === AST.Identifier && analysis.variableOf(name)?.defs) || [];
  if (definition && definition.node.parent.type !== AST.ImportDeclaration) return merged ? undefined : definition.node;
  return declarationBehind(analysis, originOfEntity(analysis, name));
}

function declarationBehind(analysis: Analysis, named: Origin): Node | undefined {
  const id = named.kind === "local" && "id" in named.node ? named.node.id : undefined;
  return id?.type === AST.Identifier && analysis.variableOf(id)?.defs.length === 1 ? id.parent : undefined;
}

function originOfReference(analysis: Analysis, name: Node, argument: Node | undefined): Origin {
  const named = originOfEntity(analysis, name);
  if (!argument || named.kind !== "external" || named.module !== GLOBAL) {
    return valueOfNamedType(analysis, named, name, argument);
  }
  if (KEEPS_MEMBERS.test(named.path)) return originOfTypeNode(analysis, argument);
  if (named.path !== ".ReturnType") return valueOfNamedType(analysis, named, name, argument);
  const callee = originOfTypeNode(analysis, argument);
  if (callee.kind === "external") return { ...callee, path: `${callee.path}()` };
  return callee.kind === "local" && isFunction(callee.node) ? originOfReturned(analysis, callee.node) : opaque(name);
}

/** A value of the type that has the origin `named`. */
export function valueOfNamedType(analysis: Analysis, named: Origin, at: Node, typeArgument?: Node): Origin {
  const declaration = declarationBehind(analysis, named);
  if (declaration?.type === AST.TSTypeAliasDeclaration) return originOfTypeNode(analysis, declaration.typeAnnotation);
  if (declaration?.type === AST.TSInterfaceDeclaration) {
    return firstExternal(analysis, declaration.extends) ?? local(declaration.body);
  }
  if (named.kind === "local" && isClass(named.node)) return { ...named, kind: "instance" };
  if (named.kind !== "external" || named.calls.length > 0) return opaque(at);
  return { ...external(named.module, `<${named.path.slice(named.path.lastIndexOf(".") + 1)}>`, at), typeArgument };
}
