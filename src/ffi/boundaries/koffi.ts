import type { Analysis } from "../../analysis/analysis.js";
import { isExport } from "../../analysis/origins/origin.js";
import type { Node } from "../../syntax/ast.js";
import type { Binding, Boundary } from "../binding.js";
import { declaredWith, parametersFrom, stringOf, typeNameOf } from "../declarations.js";
import { parsePrototype } from "../prototype.js";

const FUNCTION = {
  from: ["koffi", "koffi/indirect"],
  path: /^(\.load\(\)|<(IKoffiLib|LibraryHandle)>)\.(func|cdecl|stdcall|fastcall|thiscall)\(\)(\.async)?$/,
};

export const koffi: Boundary = {
  signs: { modules: ["koffi"] },
  bindingAt(analysis, site) {
    const { origin } = site;
    if (!isExport(origin, FUNCTION)) return undefined;
    const binding = declaredBy(analysis, declaredWith(analysis, site, origin.calls.at(-1)));
    return (
      binding && { ...binding, library: origin.calls.at(-2)?.arguments[0], isAsync: origin.path.endsWith(".async") }
    );
  },
};

function declaredBy(analysis: Analysis, declaration: readonly Node[]): Binding | undefined {
  if (declaration.length < 2) return parsePrototype(stringOf(analysis, declaration[0]) ?? "");
  // A calling convention may come first.
  const [name, result, list] = declaration.slice(-3);
  const declared = parametersFrom(analysis, list);
  const isVariadic = declared?.at(-1)?.type === "...";
  const parameters = isVariadic ? declared.slice(0, -1) : declared;
  return parameters && { name: stringOf(analysis, name), parameters, result: typeNameOf(analysis, result), isVariadic };
}
