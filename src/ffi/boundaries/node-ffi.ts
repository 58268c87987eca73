import type { Boundary } from "../binding.js";
import { declaredWith, parametersFrom, propertyOf, stringOf, typeNameOf, untypedParameters } from "../declarations.js";

const LIBRARY = String.raw`(?:\.DynamicLibrary\(\)|<DynamicLibrary>|\.dlopen\(\)\.lib)`;
const FUNCTION = new RegExp(
  String.raw`^(?:\.dlopen\(\)\.functions|${LIBRARY}\.getFunctions\(\))\.([\w$]+)$|^${LIBRARY}\.getFunction\(\)$`,
);

/** `types.INT_32` is `"int32"`. */
function spelled(type: string): string {
  return /^[A-Z]/.test(type) ? type.toLowerCase().replace("_", "") : type;
}

export const nodeFfi: Boundary = {
  signs: { modules: ["node:ffi"] },
  bindingAt(analysis, site) {
    const { origin } = site;
    const match = origin.kind === "external" && origin.module === "ffi" ? FUNCTION.exec(origin.path) : null;
    if (!match || origin.kind !== "external") return undefined;
    const [, key] = match;
    const written = declaredWith(analysis, site, origin.calls.at(-1));
    const declaration = key === undefined ? written[1] : propertyOf(analysis, written.at(-1), key);
    // The first releases of Node 26 call them `parameters` and `result`.
    const [list, result] = [
      ["arguments", "parameters"],
      ["return", "result"],
    ].map((keys) => keys.map((each) => propertyOf(analysis, declaration, each)).find(Boolean));
    const parameters = parametersFrom(analysis, list) ?? untypedParameters(site);
    return {
      name: key ?? stringOf(analysis, written[0]),
      library: origin.path.startsWith(".") ? origin.calls[0]?.arguments[0] : undefined,
      parameters: parameters.map(({ type }) => ({
        type: spelled(type),
        refuses: { by: "node:ffi", text: "with-nul" },
      })),
      // A result that is declared a string comes as an address.
      result: spelled(typeNameOf(analysis, result)).replace(/^str(ing)?$/, "pointer"),
    };
  },
};
