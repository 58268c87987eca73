import {
  annotationOf,
  AST,
  bindingOf,
  constructorOf,
  isClass,
  isFunction,
  isWrittenText,
  keyOf,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import type { Instance, Local } from "./origin.js";

/** What a class or an object literal says of one of its properties. */
interface Declared {
  readonly value?: Node | null;
  readonly annotation?: TSESTree.TypeNode;
  readonly getter?: FunctionNode;
  /** The class field, which may have a JSDoc type. */
  readonly field?: Node;
}

export function declaredMember({ kind, node }: Local | Instance, key: string): Declared | undefined {
  if (isClass(node)) return classMember(node, key, kind === "local");
  switch (node.type) {
    case AST.ObjectExpression: {
      const property = node.properties.findLast(
        (entry) => entry.type === AST.Property && (keyOf(entry) ?? key) === key,
      );
      if (!property) return undefined;
      if (property.type !== AST.Property || keyOf(property) !== key) return {};
      return property.kind === "init" ? { value: property.value } : accessor(property);
    }
    case AST.ArrayExpression: {
      const upTo = node.elements.slice(0, Number(key) + 1);
      return upTo.some((element) => element?.type === AST.SpreadElement) ? {} : { value: node.elements[Number(key)] };
    }
    case AST.TSEnumDeclaration:
      return { value: node.body.members.find(({ id }) => keyOf({ key: id }) === key)?.initializer };
    case AST.TSTypeLiteral:
    case AST.TSInterfaceBody: {
      const members = node.type === AST.TSTypeLiteral ? node.members : node.body;
      const member = members.find((entry) => "key" in entry && keyOf(entry) === key);
      return member?.type === AST.TSMethodSignature
        ? { value: member }
        : member && { annotation: annotationOf(member) };
    }
    default:
      return undefined;
  }
}

function classMember(node: ClassNode, key: string, isStatic: boolean): Declared | undefined {
  const member = node.body.body.findLast(
    (entry) => "key" in entry && entry.static === isStatic && keyOf(entry) === key,
  );
  if (member?.type === AST.MethodDefinition || member?.type === AST.TSAbstractMethodDefinition) {
    return member.kind === "method" ? { value: member.value } : accessor(member);
  }
  if (member?.type === AST.PropertyDefinition) {
    // Text in a field that others may set is only a default.
    const isFixed = member.readonly || member.static || member.accessibility === "private" || key.startsWith("#");
    const isDefault = !isFixed && member.value !== null && isWrittenText(unwrap(member.value));
    return { value: isDefault ? member : member.value, annotation: annotationOf(member), field: member };
  }
  if (member) return { annotation: annotationOf(member) };
  const binding = constructorOf(node)
    ?.params.filter((parameter) => parameter.type === AST.TSParameterProperty)
    .map(bindingOf)
    .find((identifier) => identifier?.name === key);
  return binding && { annotation: annotationOf(binding) };
}

function accessor({ kind, value }: { kind: string; value: Node }): Declared {
  return kind === "get" && isFunction(value) ? { getter: value } : {};
}
