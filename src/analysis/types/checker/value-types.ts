import type TypeScript from "typescript";
import type { Kind } from "../../../dialects/kinds.js";
import type { Compiler } from "../../../project/compiler.js";
import { MAX_MEMBERS } from "../../limits.js";
import {
  arrayVariant,
  KIND_OF_GLOBAL,
  numberVariant,
  PRINTING_METHOD,
  stringVariant,
  type Elements,
  type ValueType,
  type Variant,
} from "../value-type.js";
import { isJavaScript, isUndocumentedValue } from "./javascript.js";

type Type = TypeScript.Type;

export function valueTypeOf(compiler: Compiler, declared: Type): ValueType {
  const type = compiler.checker.getBaseConstraintOfType(declared) ?? declared;
  const members = type.isUnion() ? type.types : [type];
  if (members.length > MAX_MEMBERS) return undefined;
  const variants = members.map((member) => primitiveVariant(compiler, member) ?? objectVariant(compiler, member));
  return variants.every((variant) => variant !== undefined) ? variants : undefined;
}

function primitiveVariant(compiler: Compiler, type: Type): Variant | undefined {
  if (type.isIntersection()) return type.types.map((part) => primitiveVariant(compiler, part)).find(Boolean);
  if (type.isStringLiteral()) return stringVariant(type.value);
  if (type.isNumberLiteral()) return numberVariant(type.value);
  const flags = compiler.ts.TypeFlags;
  const kinds: readonly (readonly [TypeScript.TypeFlags, Kind])[] = [
    [flags.StringLike, "string"],
    [flags.NumberLike, "number"],
    [flags.BigIntLike, "bigint"],
    [flags.BooleanLike, "boolean"],
    [flags.ESSymbolLike, "symbol"],
    [flags.Null, "null"],
    [flags.Undefined, "undefined"],
  ];
  const kind = kinds.find(([flag]) => type.flags & flag)?.[1];
  return kind && { kind };
}

function objectVariant(compiler: Compiler, type: Type): Variant | undefined {
  const { ts, checker } = compiler;
  const parts = type.isIntersection() ? type.types : [type];
  if (!parts.every((part) => part.flags & ts.TypeFlags.Object)) return undefined;

  const array = parts.find((part) => checker.isTupleType(part) || checker.isArrayType(part));
  if (array) {
    const length = checker.isTupleType(array) ? (array as TypeScript.TupleTypeReference).target.minLength : 0;
    return arrayVariant(length, () => elementsOf(compiler, array as TypeScript.TypeReference));
  }
  const signatures = type.getCallSignatures();
  const properties = type.getProperties();
  const names = properties.map(({ name }) => name);
  const choosesItsText = names.some((name) => PRINTING_METHOD.test(name));
  if (signatures.length > 0 || type.getConstructSignatures().length > 0) {
    const [signature, overload] = signatures;
    const returned = (): ValueType =>
      signature && !overload ? valueTypeOf(compiler, signature.getReturnType()) : undefined;
    const isGetter =
      signature !== undefined &&
      !(signature.getReturnType().flags & ts.TypeFlags.Void) &&
      signature.parameters.every(
        ({ valueDeclaration: each }) => each && ts.isParameter(each) && checker.isOptionalParameter(each),
      );
    return { kind: choosesItsText ? "printable" : "function", returned, isGetter };
  }
  // `{}`, `Object` and `{ length: number }` hold primitives too.
  const primitives = [checker.getStringType(), checker.getNumberType()];
  if (primitives.some((primitive) => checker.isTypeAssignableTo(primitive, type))) return undefined;

  const isIndexed = checker.getIndexInfosOfType(type).length > 0;
  // A plain JavaScript object gains properties that its type never shows.
  const isOpen =
    isIndexed ||
    (type.symbol as TypeScript.Symbol | undefined)?.declarations?.some((node) => isJavaScript(compiler, node));
  return {
    kind: globalKind(compiler, type) ?? (choosesItsText || type.getNumberIndexType() ? "printable" : kindByShape(type)),
    keys: isOpen ? undefined : () => names,
    resolved: () => valueTypeOf(compiler, checker.getAwaitedType(type) ?? type),
    property(name) {
      const property = type.getProperty(name);
      return property && !isUndocumentedValue(compiler, property)
        ? valueTypeOf(compiler, checker.getTypeOfSymbol(property))
        : undefined;
    },
  };
}

function globalKind({ program }: Compiler, type: Type): Kind | undefined {
  const symbol = type.getSymbol();
  const isGlobal = symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
  return symbol && isGlobal ? KIND_OF_GLOBAL.get(symbol.name) : undefined;
}

function kindByShape(type: Type): Kind {
  if (["name", "message", "stack"].every((name) => type.getProperty(name))) return "error";
  // The platform's own objects and other thenables often print themselves without saying so.
  return type.getProperty("then") ? "printable" : "object";
}

export function elementsOf(compiler: Compiler, array: TypeScript.TypeReference): Elements {
  const { checker } = compiler;
  const types = checker.getTypeArguments(array);
  if (!checker.isTupleType(array)) return { fixed: [], rest: { type: types[0] && valueTypeOf(compiler, types[0]) } };
  const { elementFlags } = (array as TypeScript.TupleTypeReference).target;
  const open = elementFlags.findIndex((flags) => !(flags & compiler.ts.ElementFlags.Required));
  const fixed = types.slice(0, open === -1 ? elementFlags.length : open).map((type) => valueTypeOf(compiler, type));
  return open === -1 ? { fixed } : { fixed, rest: { type: undefined } };
}
