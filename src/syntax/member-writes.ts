// Reads the ways in which code sets a property: as people write them, and as compilers emit them for exports.
import {
  ASSIGNS,
  AST,
  isFunction,
  isStringLiteral,
  keyOf,
  lastNameOf,
  methodCallOf,
  unwrap,
  type Node,
  type TSESTree,
} from "./ast.js";

export interface MemberWrite {
  readonly object: Node;
  /** `ANY_KEY` when it is computed. */
  readonly key: string;
  /** Undefined when the write stores no one expression, as `+=` does not. */
  readonly value?: Node;
  /** The object whose properties are all copied, as by `Object.assign(object, other)`. */
  readonly copiedFrom?: Node;
  /** Set for a compiler's `export *`, which gives way to the object's own names. */
  readonly isReExport?: true;
}

export const ANY_KEY = "*";

export function writeTo(target: Node, operator: string, value?: Node): MemberWrite[] {
  const member = unwrap(target);
  if (member.type !== AST.MemberExpression) return [];
  let stored = ASSIGNS.test(operator) ? value : undefined;
  // exports.log = exports.level = void 0;
  while (stored?.type === AST.AssignmentExpression && stored.operator === "=") stored = stored.right;
  const key = keyOf(member);
  return [
    key === undefined
      ? computedWrite(member.object, member.property, stored)
      : { object: member.object, key, value: stored },
  ];
}

/** `exports[key] = other[key]` is the body of a loop that copies. */
function computedWrite(object: Node, key: Node, value: Node | undefined): MemberWrite {
  const isCopy =
    value?.type === AST.MemberExpression &&
    value.computed &&
    key.type === AST.Identifier &&
    value.property.type === AST.Identifier &&
    value.property.name === key.name;
  return isCopy ? { object, key: ANY_KEY, copiedFrom: value.object } : { object, key: ANY_KEY, value };
}

export function writesByCall(call: TSESTree.CallExpression): MemberWrite[] {
  const [first, second, third] = call.arguments;
  if (!first || !second) return [];
  const isOnObject = (): boolean => lastNameOf(methodCallOf(call)?.object ?? call) === "Object";
  switch (lastNameOf(call.callee)) {
    case "assign":
      return isOnObject()
        ? call.arguments.slice(1).flatMap((source) => writesFrom(first, source, (value) => value))
        : [];
    case "defineProperties":
      return isOnObject() ? writesFrom(first, second, valueOfDescriptor) : [];
    case "defineProperty": {
      if (!isOnObject()) return [];
      const value = third && valueOfDescriptor(third);
      return [
        isStringLiteral(second) ? { object: first, key: second.value, value } : computedWrite(first, second, value),
      ];
    }
    // tsc's and swc's `export *`.
    case "__exportStar":
    case "_export_star":
      return [{ object: second, key: ANY_KEY, copiedFrom: first, isReExport: true }];
    // esbuild's `export *`.
    case "__reExport":
      return [{ object: first, key: ANY_KEY, copiedFrom: second, isReExport: true }];
    // esbuild's and swc's `__export(exports, { log: () => log })`.
    case "__export":
    case "_export":
      return writesFrom(first, second, valueOfGetter);
    default:
      return [];
  }
}

function writesFrom(object: Node, source: Node, read: (value: Node) => Node | undefined): MemberWrite[] {
  if (source.type !== AST.ObjectExpression) return [{ object, key: ANY_KEY, copiedFrom: source }];
  return source.properties.map((entry) =>
    entry.type === AST.Property
      ? {
          object,
          key: keyOf(entry) ?? ANY_KEY,
          value: entry.kind === "init" ? read(entry.value) : valueOfGetter(entry.value),
        }
      : { object, key: ANY_KEY, copiedFrom: entry.argument },
  );
}

/** `{ value: log }` or `{ get: () => log }`. */
function valueOfDescriptor(descriptor: Node): Node | undefined {
  const entries = descriptor.type === AST.ObjectExpression ? descriptor.properties : [];
  const entry = (key: string): Node | undefined =>
    entries.flatMap((each) => (each.type === AST.Property && keyOf(each) === key ? each.value : []))[0];
  const getter = entry("get");
  return getter ? valueOfGetter(getter) : entry("value");
}

function valueOfGetter(getter: Node): Node | undefined {
  const body = isFunction(getter) && "body" in getter ? getter.body : undefined;
  if (body?.type !== AST.BlockStatement) return body ?? undefined;
  const [only, other] = body.body;
  return only?.type === AST.ReturnStatement && !other ? (only.argument ?? undefined) : undefined;
}
