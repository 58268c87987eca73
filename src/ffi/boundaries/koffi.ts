import { isExport } from "../../analysis/origins/origin.js";
import { constantStringOf } from "../../analysis/text/texts-of.js";
import { parametersFrom, typeNameOf, type Boundary } from "../binding.js";
import { parsePrototype } from "../prototype.js";

const FUNCTION = {
  from: ["koffi", "koffi/indirect"],
  path: /^(\.load\(\)|<(IKoffiLib|LibraryHandle)>)\.(func|cdecl|stdcall|fastcall|thiscall)\(\)(\.async)?$/,
};

export const koffi: Boundary = (analysis, { origin }) => {
  const declaration = isExport(origin, FUNCTION) ? origin.calls.at(-1)?.arguments : undefined;
  if (!declaration?.[0]) return undefined;
  if (declaration.length === 1) return parsePrototype(constantStringOf(analysis, declaration[0]) ?? "");

  // A calling convention may come first.
  const [name, result, list] = declaration.slice(-3);
  const declared = parametersFrom(analysis, list);
  const isVariadic = declared?.at(-1)?.type === "...";
  const parameters = isVariadic ? declared.slice(0, -1) : declared;
  return (
    parameters && {
      name: name && constantStringOf(analysis, name),
      parameters,
      result: typeNameOf(analysis, result),
      isVariadic,
    }
  );
};
