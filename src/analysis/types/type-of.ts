import { STRINGS } from "../../dialects/kinds.js";
import { AST, keyOf, type Node, type TSESTree } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { elementsOf, typeOfArgument } from "../calls/invocation.js";
import { isNamedAsErrorMessage } from "../name-guesses.js";
import { typeOfExpression } from "./syntactic/expression-type.js";
import {
  arrayVariant,
  isAlways,
  numberVariant,
  only,
  PRINTING_METHOD,
  stringVariant,
  union,
  type ValueType,
} from "./value-type.js";
import { typeOfWrittenText } from "./written-text.js";

export function typeOf(analysis: Analysis, node: Node): ValueType {
  if (node.type === AST.Identifier) return typeByBestMeans(analysis, node);
  return node.type === AST.Literal ? typeOfLiteral(node) : typeOfCompound(analysis, node);
}

function typeByBestMeans(analysis: Analysis, node: Node): ValueType {
  const { checker } = analysis;
  return checker ? checker.typeOf(analysis, node) : typeOfExpression(analysis, node);
}

function typeOfLiteral(node: TSESTree.Literal): ValueType {
  if ("regex" in node) return only("printable");
  if ("bigint" in node) return only("bigint");
  if (typeof node.value === "string") return [stringVariant(node.value)];
  if (typeof node.value === "number") return [numberVariant(node.value)];
  return only(node.value === null ? "null" : "boolean");
}

/** A literal says more than its type does: a tuple's length, or that an object has no other keys. */
const typeOfCompound = memoized(
  (analysis, node: Node): ValueType => {
    switch (node.type) {
      case AST.TemplateLiteral:
        return typeOfWrittenText(node);
      case AST.BinaryExpression:
        return typeOfWrittenText(node) ?? typeByBestMeans(analysis, node);
      case AST.MemberExpression:
        return typeByBestMeans(analysis, node) ?? (isNamedAsErrorMessage(node) ? only("string") : undefined);
      case AST.TSAsExpression:
        // `as never` gets a value past the compiler, and says nothing about it.
        return node.typeAnnotation.type === AST.TSNeverKeyword
          ? typeOf(analysis, node.expression)
          : typeByBestMeans(analysis, node);
      case AST.ObjectExpression:
        return objectType(analysis, node);
      case AST.ArrayExpression: {
        const { items, spread } = elementsOf(analysis, node);
        const rest = spread && { type: undefined };
        return [
          arrayVariant(items.length, () => ({ fixed: items.map((item) => typeOfArgument(analysis, item)), rest })),
        ];
      }
      case AST.ConditionalExpression:
        return union([typeOf(analysis, node.consequent), typeOf(analysis, node.alternate)]);
      default:
        return typeByBestMeans(analysis, node);
    }
  },
  () => undefined,
);

function objectType(analysis: Analysis, node: TSESTree.ObjectExpression): ValueType {
  const values = new Map<string, Node | undefined>();
  let isClosed = true;
  for (const property of node.properties) {
    const key = property.type === AST.Property ? keyOf(property) : undefined;
    if (key === "__proto__" || (key === undefined && property.type === AST.Property)) return undefined;
    if (property.type === AST.Property && key !== undefined) {
      values.set(key, property.kind === "init" ? property.value : undefined);
    } else {
      isClosed = false;
      for (const earlier of values.keys()) values.set(earlier, undefined);
    }
  }
  const keys = [...values.keys()];
  const property = (name: string): ValueType => {
    const value = values.get(name);
    return value && typeOf(analysis, value);
  };
  const kind = keys.some((key) => PRINTING_METHOD.test(key)) ? "printable" : "object";
  return [{ kind, property, keys: isClosed ? () => keys : undefined }];
}

export function isString(analysis: Analysis, node: Node): boolean {
  return isAlways(
    typeOf(analysis, node)?.filter(({ kind }) => kind !== "undefined" && kind !== "null"),
    STRINGS,
  );
}
