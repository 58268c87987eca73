import type { Analysis } from "../../analysis/analysis.js";
import { GLOBAL } from "../../analysis/origins/origin.js";
import { methodCallOf, type Node } from "../../syntax/ast.js";
import type { Binding, Boundary, Site } from "../binding.js";
import {
  declaredWith,
  parametersFrom,
  propertyOf,
  stringOf,
  tableInType,
  typeNameOf,
  untypedParameters,
} from "../declarations.js";

const PLUG = /^@denosaurs\/plug$|\/x\/plug[@/]/;
const SYMBOL =
  /^(?:(?:\.Deno\.dlopen\(\)|(?:\.Plug)?\.(?:dlopen|prepare)\(\)|<DynamicLibrary>)\.symbols|<StaticForeignLibraryInterface>)\.([\w$]+)$/;

export const deno: Boundary = {
  signs: {
    modules: ["@denosaurs/plug", "x/plug"],
    words: [/\b(?:dlopen|DynamicLibrary|StaticForeignLibraryInterface|UnsafeFnPointer)\b/],
  },
  bindingAt(analysis, site) {
    const { origin, node } = site;
    if (origin.kind !== "external" || (origin.module !== GLOBAL && !PLUG.test(origin.module))) return undefined;
    if (origin.path === ".Deno.UnsafeFnPointer()" && methodCallOf(node)?.name === "call") {
      // This `call` is not a function's own, and takes no `this`.
      const packed = { items: node.arguments.map((argument) => ({ node: argument })) };
      const [, declaration] = declaredWith(analysis, site, origin.calls.at(-1));
      return { ...signatureOf(analysis, { ...site, written: node.arguments }, declaration), name: undefined, packed };
    }
    const key = SYMBOL.exec(origin.path)?.[1];
    if (key === undefined) return undefined;
    const [library, table = tableInType(analysis, site)] = declaredWith(analysis, site, origin.calls.at(-1));
    const declaration = propertyOf(analysis, table, key);
    const symbol = propertyOf(analysis, declaration, "name");
    return { ...signatureOf(analysis, site, declaration), name: symbol ? stringOf(analysis, symbol) : key, library };
  },
};

function signatureOf(analysis: Analysis, site: Site, declaration: Node | undefined): Omit<Binding, "name"> {
  return {
    parameters: parametersFrom(analysis, propertyOf(analysis, declaration, "parameters")) ?? untypedParameters(site),
    // Deno gives every address as a pointer.
    result: typeNameOf(analysis, propertyOf(analysis, declaration, "result")) || undefined,
  };
}
