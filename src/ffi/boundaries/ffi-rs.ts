import { elementsOf } from "../../analysis/calls/invocation.js";
import { AST } from "../../syntax/ast.js";
import type { Boundary } from "../binding.js";
import { declaredWith, parametersFrom, propertyOf, stringOf, typeNameOf } from "../declarations.js";

const CALL = /^\.(?:load|define\(\)\.([\w$]+))$/;

export const ffiRs: Boundary = {
  signs: { modules: ["ffi-rs"] },
  bindingAt(analysis, site) {
    const {
      origin,
      written: [first],
    } = site;
    const match = origin.kind === "external" && origin.module === "ffi-rs" ? CALL.exec(origin.path) : null;
    if (!match || origin.kind !== "external") return undefined;
    const [, key] = match;
    const declaration =
      key === undefined ? first : propertyOf(analysis, declaredWith(analysis, site, origin.calls.at(-1))[0], key);
    const values = key === undefined ? propertyOf(analysis, first, "paramsValue") : first;
    const parameters = parametersFrom(analysis, propertyOf(analysis, declaration, "paramsType"));
    if (!parameters || !values) return undefined;
    const symbol = propertyOf(analysis, declaration, "funcName");
    const type = typeNameOf(analysis, propertyOf(analysis, declaration, "retType"));
    const frees = propertyOf(analysis, declaration, "freeResultMemory");
    const isFreed = frees ? frees.type === AST.Literal && frees.value === true : false;
    return {
      name: symbol ? stringOf(analysis, symbol) : key,
      parameters,
      // Where it cannot be read whether the result is freed, its type is as good as unknown.
      result: frees && frees.type !== AST.Literal ? "" : type + (isFreed && type === "String" ? "!" : ""),
      packed: elementsOf(analysis, values),
    };
  },
};
