import type TypeScript from "typescript";
import type { Compiler } from "../../../project/compiler.js";
import { docCommentBefore } from "../../../syntax/doc-comments.js";
import { docTagsIn, marksFrom } from "../../marks/doc-tags.js";
import type { FormatMark, Marks } from "../type-info.js";
import { elementsOf } from "./value-types.js";

function brandOf({ checker }: Compiler, type: TypeScript.Type, name: string): TypeScript.Type | undefined {
  const brand = type.getNonNullableType().getProperty(name);
  return brand && checker.getTypeOfSymbol(brand).getNonNullableType();
}

export function formatMarkOf(compiler: Compiler, type: TypeScript.Type): FormatMark | undefined {
  const brand = brandOf(compiler, type, "__printfFormat");
  const dialect = brand && brandOf(compiler, brand, "dialect");
  if (!brand || !dialect?.isStringLiteral()) return undefined;
  const list = brandOf(compiler, brand, "arguments");
  const isTuple = list && compiler.checker.isTupleType(list);
  return {
    dialect: dialect.value,
    tuple: isTuple ? elementsOf(compiler, list as TypeScript.TypeReference) : undefined,
  };
}

export function marksOfCall(compiler: Compiler, call: TypeScript.CallLikeExpression): Marks | undefined {
  const { ts, checker } = compiler;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  // The parameters of `@param {function(string)} done` have no names.
  if (!declaration || ts.isJSDocSignature(declaration) || ts.isJSDocFunctionType(declaration)) return undefined;
  const parameters = declaration.parameters
    .filter(({ name }) => name.getText() !== "this")
    .map((parameter) => {
      const type = checker.getTypeAtLocation(parameter);
      return {
        name: parameter.name.getText(),
        isRest: parameter.dotDotDotToken !== undefined,
        isArray: checker.isArrayType(type.getNonNullableType()),
        format: formatMarkOf(compiler, type),
        isCString: brandOf(compiler, type, "__cString") !== undefined,
      };
    });
  const documented = ts.findAncestor(
    declaration,
    (node) =>
      ts.isStatement(node) || ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node),
  );
  return marksFrom(
    parameters,
    documented ? docTagsIn(docCommentBefore(declaration.getSourceFile().text, documented.getStart())) : [],
  );
}
