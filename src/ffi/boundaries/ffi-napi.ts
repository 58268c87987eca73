import { parametersFrom, propertyOf, typeNameOf, type Boundary } from "../binding.js";

const MODULE = /^(@[\w.-]+\/)?ffi(-napi)?$/;
const FUNCTION = /^\.(?:Library\(\)\.([\w$]+)(\(\))?|ForeignFunction\(\))(?:\.async)?$/;

export const ffiNapi: Boundary = (analysis, { origin }) => {
  const match = origin.kind === "external" && MODULE.test(origin.module) ? FUNCTION.exec(origin.path) : null;
  if (!match || origin.kind !== "external") return undefined;
  const [, name, variadicCall] = match;
  const written = origin.calls[0]?.arguments ?? [];
  const declaration = name === undefined ? undefined : propertyOf(analysis, written[1], name);
  const [result, list] =
    name === undefined ? written.slice(1) : ["0", "1"].map((index) => propertyOf(analysis, declaration, index));
  // A variadic function is first called with the types of its further arguments.
  if (!variadicCall && propertyOf(analysis, propertyOf(analysis, declaration, "2"), "varargs")) return undefined;
  const further = variadicCall ? (origin.calls[1]?.arguments ?? []) : [];
  const parameters = parametersFrom(analysis, list)?.concat(
    further.map((type) => ({ type: typeNameOf(analysis, type) })),
  );
  return parameters && { name, parameters, result: typeNameOf(analysis, result) };
};
