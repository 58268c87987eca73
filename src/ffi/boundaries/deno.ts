import { GLOBAL } from "../../analysis/origins/origin.js";
import { constantStringOf } from "../../analysis/text/texts-of.js";
import { parametersFrom, propertyOf, type Boundary } from "../binding.js";

const SYMBOL = /^(?:\.Deno)?\.dlopen\(\)\.symbols\.([\w$]+)$/;

export const deno: Boundary = (analysis, { origin }) => {
  if (origin.kind !== "external" || ![GLOBAL, "@denosaurs/plug"].includes(origin.module)) return undefined;
  const key = SYMBOL.exec(origin.path)?.[1];
  const declaration = key === undefined ? undefined : propertyOf(analysis, origin.calls.at(-1)?.arguments[1], key);
  const parameters = parametersFrom(analysis, propertyOf(analysis, declaration, "parameters"));
  const symbol = propertyOf(analysis, declaration, "name");
  return parameters && { name: symbol ? constantStringOf(analysis, symbol) : key, parameters };
};
