import { join } from "node:path";
import { oncePerFile, type Analysis } from "../../analysis/analysis.js";
import { usesOf } from "../../analysis/origins/variables.js";
import { readCType } from "../../dialects/c/c-types.js";
import { manifestOf, versionOf } from "../../project/manifests.js";
import { readJson } from "../../project/read-file.js";
import { AST, keyOf, type Node } from "../../syntax/ast.js";
import type { Boundary, CParameter } from "../binding.js";
import {
  declaredWith,
  parametersFrom,
  propertyOf,
  tableInType,
  typeNameOf,
  untypedParameters,
} from "../declarations.js";

const SYMBOL =
  /^(?:(?:\.(dlopen|linkSymbols|cc)\(\)|<Library>)\.symbols|<ConvertFns>)\.([\w$]+)(?:\.native)?$|^\.CFunction\(\)$/;

/** Since 1.4 a `cstring` is a JavaScript string, both ways. Before, it took only bytes, and gave an object with a `ptr`. */
const generationOf = oncePerFile(({ source: { filename } }): "old" | "new" | "unknown" => {
  const folder = manifestOf(filename)?.folder;
  const manager = folder === undefined ? undefined : readJson(join(folder, "package.json"))?.packageManager;
  const pinned = typeof manager === "string" ? /^bun@(\d+)\.(\d+)/.exec(manager)?.slice(1).map(Number) : undefined;
  const version = pinned ?? ["bun", "@types/bun", "bun-types"].map((name) => versionOf(filename, name)).find(Boolean);
  if (!version) return "unknown";
  const [major = 0, minor = 0] = version;
  return major < 1 || (major === 1 && minor < 4) ? "old" : "new";
});

export const bun: Boundary = {
  signs: { modules: ["bun:ffi"] },
  bindingAt(analysis, site) {
    const { origin } = site;
    const match = origin.kind === "external" && origin.module === "bun:ffi" ? SYMBOL.exec(origin.path) : null;
    if (!match || origin.kind !== "external") return undefined;
    const [, loader, name] = match;
    const written = declaredWith(analysis, site, origin.calls.at(-1));
    const options = written.at(-1) ?? tableInType(analysis, site);
    const symbols = loader === "cc" ? propertyOf(analysis, options, "symbols") : options;
    const declaration = name === undefined ? options : propertyOf(analysis, symbols, name);
    const parameters = parametersFrom(analysis, propertyOf(analysis, declaration, "args")) ?? untypedParameters(site);
    const result = typeNameOf(analysis, propertyOf(analysis, declaration, "returns"));
    return {
      name,
      library: loader === "dlopen" ? written[0] : undefined,
      parameters: parameters.map((parameter) => withRefusal(analysis, parameter)),
      result: result === "char*" || (result === "cstring" && keepsAddress(analysis, site.node)) ? "ptr" : result,
    };
  },
};

function withRefusal(analysis: Analysis, parameter: CParameter): CParameter {
  if (parameter.type === "cstring") {
    return generationOf(analysis) === "old"
      ? { ...parameter, refuses: { by: "Bun before 1.4", text: "any" } }
      : parameter;
  }
  const isAddress = ["string", "pointer"].includes(readCType(parameter.type).class) && parameter.type !== "napi_value";
  return isAddress ? { ...parameter, refuses: { by: "Bun", text: "any" } } : parameter;
}

/** Code that reads `result.ptr` is written for a Bun that has it. */
function keepsAddress(analysis: Analysis, call: Node): boolean {
  const generation = generationOf(analysis);
  const readsAddress = ({ parent }: Node): boolean => parent?.type === AST.MemberExpression && keyOf(parent) === "ptr";
  return generation === "old" || (generation === "unknown" && usesOf(analysis, call).some(readsAddress));
}
