import { AST, isClass, presentMemberOf, type Node, type TSESTree } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { memberOf } from "./members.js";
import { originOf } from "./origin-of.js";
import { external, GLOBAL, local, opaque, type Origin } from "./origin.js";

/** The origin of a value of which only the written type is known. */
export function originOfType(analysis: Analysis, type: TSESTree.TypeNode | undefined, definition: Node): Origin {
  return type ? { ...originOfTypeNode(analysis, type), definition } : opaque(definition);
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
    case AST.TSTypeQuery:
      return originOfEntity(analysis, type.exprName);
    case AST.TSTypeReference:
      return originOfTypeName(analysis, type.typeName, type.typeArguments?.params[0]);
    case AST.TSInterfaceHeritage:
      return originOfTypeName(analysis, type.expression, undefined);
    default:
      return opaque(type);
  }
}, opaque);

function firstExternal(analysis: Analysis, types: readonly Node[]): Origin | undefined {
  return types.map((type) => originOfTypeNode(analysis, type)).find(({ kind }) => kind === "external");
}

function originOfEntity(analysis: Analysis, name: Node): Origin {
  if (name.type !== AST.TSQualifiedName) return originOf(analysis, name);
  return memberOf(analysis, originOfEntity(analysis, name.left), name.right.name, name);
}

/** The declaration, in the file, of the type that `name` refers to. */
export function typeDeclarationOf(analysis: Analysis, name: Node): Node | undefined {
  const definitions = name.type === AST.Identifier ? analysis.variableOf(name)?.defs : undefined;
  return definitions?.length === 1 ? definitions[0]?.node : undefined;
}

function originOfTypeName(analysis: Analysis, name: Node, argument: Node | undefined): Origin {
  const declaration = typeDeclarationOf(analysis, name);
  if (declaration?.type === AST.TSTypeAliasDeclaration) return originOfTypeNode(analysis, declaration.typeAnnotation);
  if (declaration?.type === AST.TSInterfaceDeclaration) {
    return firstExternal(analysis, declaration.extends) ?? local(declaration.body);
  }
  const named = originOfEntity(analysis, name);
  if (named.kind === "local" && isClass(named.node)) return { ...named, kind: "instance" };
  if (named.kind !== "external") return opaque(name);

  if (argument && named.module === GLOBAL) {
    const inner = originOfTypeNode(analysis, argument);
    if (/^\.(Pick|Omit|Readonly|Required|NonNullable|Awaited)$/.test(named.path)) return inner;
    if (named.path === ".ReturnType" && inner.kind === "external") return { ...inner, path: `${inner.path}()` };
  }
  return external(named.module, `<${named.path.slice(named.path.lastIndexOf(".") + 1)}>`, name);
}
