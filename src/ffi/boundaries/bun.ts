import { parametersFrom, propertyOf, typeNameOf, type Boundary } from "../binding.js";

const SYMBOL = /^\.(?:(dlopen|linkSymbols|cc)\(\)\.symbols\.([\w$]+)(?:\.native)?|CFunction\(\))$/;

export const bun: Boundary = (analysis, { origin }) => {
  const match = origin.kind === "external" && origin.module === "bun:ffi" ? SYMBOL.exec(origin.path) : null;
  if (!match || origin.kind !== "external") return undefined;
  const [, loader, name] = match;
  const options = origin.calls.at(-1)?.arguments.at(-1);
  const symbols = loader === "cc" ? propertyOf(analysis, options, "symbols") : options;
  const declaration = name === undefined ? options : propertyOf(analysis, symbols, name);
  const parameters = parametersFrom(analysis, propertyOf(analysis, declaration, "args"));
  return parameters && { name, parameters, result: typeNameOf(analysis, propertyOf(analysis, declaration, "returns")) };
};
