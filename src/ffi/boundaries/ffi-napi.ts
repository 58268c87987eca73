import type { Boundary } from "../binding.js";
import { declaredWith, parametersFrom, propertyOf, typeNameOf } from "../declarations.js";

const MODULE = /^(@[\w.-]+\/)?ffi(-napi)?$/;
const FUNCTION = /^\.(?:Library\(\)\.([\w$]+)(\(\))?|ForeignFunction\(\))(\.async)?$/;

export const ffiNapi: Boundary = {
  signs: { modules: ["ffi", "ffi-napi"] },
  bindingAt(analysis, site) {
    const { origin } = site;
    const match = origin.kind === "external" && MODULE.test(origin.module) ? FUNCTION.exec(origin.path) : null;
    if (!match || origin.kind !== "external") return undefined;
    const [, name, variadicCall, async] = match;
    const written = declaredWith(analysis, site, origin.calls[0]);
    const declaration = name === undefined ? undefined : propertyOf(analysis, written[1], name);
    const [result, list] =
      name === undefined ? written.slice(1) : ["0", "1"].map((index) => propertyOf(analysis, declaration, index));
    const options = propertyOf(analysis, declaration, "2");
    // A variadic function is first called with the types of its further arguments.
    if (!variadicCall && propertyOf(analysis, options, "varargs")) return undefined;
    const further = variadicCall ? (origin.calls[1]?.arguments ?? []) : [];
    const parameters = parametersFrom(analysis, list)?.concat(
      further.map((type) => ({ type: typeNameOf(analysis, type) })),
    );
    return (
      parameters && {
        name,
        library: name === undefined ? undefined : written[0],
        parameters,
        // Only `string` is copied into JavaScript.
        result: typeNameOf(analysis, result).replace(/^char\s*\*$/, "pointer"),
        isAsync: async !== undefined || propertyOf(analysis, options, "async") !== undefined,
      }
    );
  },
};
