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
      const property = node.properties[lastEntryFor(node, key)];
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

interface Entries {
  readonly byKey: ReadonlyMap<string | undefined, number>;
  readonly spreads: readonly { readonly index: number; readonly value: Node }[];
}

const entriesByLiteral = new WeakMap<Node, Entries>();

/** A table of symbols may have thousands of entries, and each is looked up. */
function entriesOf(literal: TSESTree.ObjectExpression): Entries {
  const { properties } = literal;
  const entries = entriesByLiteral.get(literal) ?? {
    byKey: new Map(
      properties.flatMap((entry, index) => (entry.type === AST.Property ? [[keyOf(entry), index] as const] : [])),
    ),
    spreads: properties.flatMap((entry, index) =>
      entry.type === AST.SpreadElement ? { index, value: entry.argument } : [],
    ),
  };
  entriesByLiteral.set(literal, entries);
  return entries;
}

/** The index of the last entry that has the key, or whose key is computed; else -1. */
function lastEntryFor(literal: TSESTree.ObjectExpression, key: string): number {
  const { byKey } = entriesOf(literal);
  return Math.max(byKey.get(key) ?? -1, byKey.get(undefined) ?? -1);
}

/** What is spread after a literal's own entry for `key`, last first. */
export function spreadsOver(literal: TSESTree.ObjectExpression, key: string): Node[] {
  const own = lastEntryFor(literal, key);
  return entriesOf(literal)
    .spreads.flatMap(({ index, value }) => (index > own ? value : []))
    .reverse();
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
