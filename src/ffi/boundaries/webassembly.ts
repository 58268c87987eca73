import { memoized, type Analysis } from "../../analysis/analysis.js";
import { identityOf } from "../../analysis/bytes/identity.js";
import { originOfType } from "../../analysis/origins/from-types.js";
import { definitionOf, originOf } from "../../analysis/origins/origin-of.js";
import { armsOf, GLOBAL, isExport } from "../../analysis/origins/origin.js";
import { annotationOf, AST, keyOf, lastNameOf, unwrap, type Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import type { Boundary } from "../binding.js";
import { isOwnFunction, membersOfType, readOfCallee } from "../wasm-modules.js";

const INSTANCE = String.raw`\.WebAssembly\.(?:Instance\(\)|instantiate(?:Streaming)?\(\)(?:\.then\{0\})?(?:\.instance)?)|<Instance>|<WebAssemblyInstantiatedSource>\.instance`;
const EXPORT = new RegExp(String.raw`^(?:(?:${INSTANCE})\.exports|<Exports>)\.([\w$]+)$`);
const MEMORY = { from: [GLOBAL], path: /^<Memory>$/ };

export const webAssembly: Boundary = {
  signs: { words: ["WebAssembly", "wasmExports", /\bmemory[\s!?]*\.\s*buffer\b/] },
  bindingAt(analysis, site) {
    const { origin } = site;
    const exported = origin.kind === "external" && origin.module === GLOBAL ? EXPORT.exec(origin.path)?.[1] : undefined;
    if (exported !== undefined) return { name: exported };
    const read = isOwnFunction(analysis, origin) ? undefined : readOfCallee(analysis, site);
    return read?.object && isExports(analysis, read.object) ? { name: read.key } : undefined;
  },
};

/** Exports that come from out of sight are known by Emscripten's name for them, or by their memory. */
function isExports(analysis: Analysis, object: Node): boolean {
  return (
    [object, definitionOf(analysis, object)].some((each) => lastNameOf(each) === "wasmExports") ||
    armsOf(originOf(analysis, object)).some((arm) => arm.kind === "local" && declaresMemory(analysis, arm.node)) ||
    ownersOfMemory(analysis, analysis.sourceOf(object)).has(identityOf(analysis, object))
  );
}

/** `interface Exports { memory: WebAssembly.Memory; malloc(size: number): number }` */
const declaresMemory = memoized(
  (analysis, type: Node) =>
    membersOfType(type).some(
      (member) =>
        "key" in member &&
        keyOf(member) === "memory" &&
        isExport(originOfType(analysis, annotationOf(member), member), MEMORY),
    ),
  () => false,
);

/** Each `wasm` in `new Uint8Array(wasm.memory.buffer)`. */
const ownersOfMemory = memoized(
  (analysis, { calls }: Source): ReadonlySet<object> =>
    new Set(
      calls.flatMap(({ arguments: [first] }) => {
        const buffer = first && unwrap(first);
        const memory =
          buffer?.type === AST.MemberExpression && keyOf(buffer) === "buffer" ? unwrap(buffer.object) : undefined;
        const isOwned = memory?.type === AST.MemberExpression && keyOf(memory) === "memory";
        return isOwned && unwrap(memory.object).type !== AST.ThisExpression
          ? [identityOf(analysis, memory.object)]
          : [];
      }),
    ),
  () => new Set<object>(),
);
