import { elementsOf } from "../../analysis/calls/invocation.js";
import { constantStringOf } from "../../analysis/text/texts-of.js";
import { parametersFrom, propertyOf, typeNameOf, type Boundary } from "../binding.js";

const CALL = /^\.(?:load|define\(\)\.([\w$]+))$/;

export const ffiRs: Boundary = (analysis, { origin, written: [first] }) => {
  const match = origin.kind === "external" && origin.module === "ffi-rs" ? CALL.exec(origin.path) : null;
  if (!match || origin.kind !== "external") return undefined;
  const [, key] = match;
  const declaration = key === undefined ? first : propertyOf(analysis, origin.calls.at(-1)?.arguments[0], key);
  const values = key === undefined ? propertyOf(analysis, first, "paramsValue") : first;
  const parameters = parametersFrom(analysis, propertyOf(analysis, declaration, "paramsType"));
  if (!parameters || !values) return undefined;
  const symbol = propertyOf(analysis, declaration, "funcName");
  const result = typeNameOf(analysis, propertyOf(analysis, declaration, "retType"));
  // koffi's mark for a result that the FFI frees.
  const freed = propertyOf(analysis, declaration, "freeResultMemory") ? "!" : "";
  return {
    name: symbol ? constantStringOf(analysis, symbol) : key,
    parameters,
    result: result + freed,
    packed: elementsOf(analysis, values),
  };
};
