import { GLOBAL } from "../../analysis/origins/origin.js";
import type { Boundary } from "../binding.js";

const INSTANCE = String.raw`\.WebAssembly\.(?:Instance\(\)|instantiate(?:Streaming)?\(\)(?:\.then\{0\})?(?:\.instance)?)|<Instance>|<WebAssemblyInstantiatedSource>\.instance`;
const EXPORT = new RegExp(String.raw`^(?:(?:${INSTANCE})\.exports|<Exports>)\.([\w$]+)$`);

export const webAssembly: Boundary = (_analysis, { origin }) => {
  const name = origin.kind === "external" && origin.module === GLOBAL ? EXPORT.exec(origin.path)?.[1] : undefined;
  return name === undefined ? undefined : { name };
};
