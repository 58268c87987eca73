import { memoized, type Analysis } from "../../analysis/analysis.js";
import { identityOf } from "../../analysis/bytes/identity.js";
import { elementsOf } from "../../analysis/calls/invocation.js";
import { functionOf } from "../../analysis/calls/own-functions.js";
import { originOf } from "../../analysis/origins/origin-of.js";
import { armsOf, GLOBAL } from "../../analysis/origins/origin.js";
import { soleReturn } from "../../analysis/origins/variables.js";
import { AST, isCall, keyOf, lastNameOf, methodCallOf, unwrap, type CallNode, type Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import type { Binding, Boundary, Site } from "../binding.js";
import { declaredWith, parametersFrom, stringOf, typeNameOf } from "../declarations.js";
import type { KnownFunction } from "../known-functions.js";
import { isOwnFunction, membersOfType, readOfCallee, type Read } from "../wasm-modules.js";

const NEW_STRING: KnownFunction = { arity: 1, strings: [0], buffers: [], result: "owned", allocator: "libc" };

/** The runtime's own helpers, described as C functions are. */
const HELPERS = new Map<string, KnownFunction>([
  ["stringToNewUTF8", NEW_STRING],
  ["allocateUTF8", NEW_STRING],
  ["stringToUTF8OnStack", { arity: 1, strings: [0], buffers: [], result: "borrowed" }],
  ["stackAlloc", { arity: 1, strings: [], buffers: [], result: "borrowed" }],
  ["UTF8ToString", { arity: 1, strings: [0], buffers: [], decodes: true }],
  ["stringToUTF8", { arity: 3, strings: [], buffers: [{ pointer: 1, length: 2, access: "writes" }] }],
]);

const RUNTIME_NAMES =
  "c(?:call|wrap)|_(?:malloc|free)|stringTo(?:New)?UTF8(?:OnStack)?|allocateUTF8|lengthBytesUTF8|UTF8ToString|HEAPU?8";
const RUNTIME_NAME = new RegExp(`^(?:${RUNTIME_NAMES})$`);
const TYPE_NAME = /^(string|number|array|boolean|pointer|bigint)$/;
const ON_MODULE = /^(<EmscriptenModule>|\.Module)\.[\w$]+$/;

export const emscripten: Boundary = {
  signs: {
    // Module._greet(text); const { _greet } = Module;
    words: [
      new RegExp(String.raw`\b(?:${RUNTIME_NAMES})\b`),
      "EmscriptenModule",
      /\bModule[\s!?]*(?:\.\s*|\[.)(?:_[a-zA-Z]|stackAlloc)|=\s*(?:\w+\.)?Module\b(?![.(])/,
    ],
  },
  bindingAt(analysis, site) {
    const wrapping = cwrapBehind(analysis, site.origin.definition);
    if (wrapping) return declaredBy(analysis, declaredWith(analysis, site, wrapping));

    const read = readOfCallee(analysis, site);
    if (!read || isOwnFunction(analysis, site.origin)) return undefined;
    if (read.key === "ccall") {
      const [, , , values] = site.written;
      const binding = declaredBy(analysis, site.written);
      return binding && { ...binding, packed: values ? elementsOf(analysis, values) : { items: [] } };
    }
    const known = HELPERS.get(read.key);
    if ((!known && !/^_[a-zA-Z]/.test(read.key)) || !isRuntime(analysis, site, read)) return undefined;
    return known ? { name: read.key, known } : { name: read.key.slice(1) };
  },
};

/** `cwrap(...)`, be it the runtime's or the project's own, or a call of a helper that returns one. */
function cwrapBehind(analysis: Analysis, maker: Node): CallNode | undefined {
  if (!isCall(maker)) return undefined;
  if (lastNameOf(maker.callee) === "cwrap") return maker;
  const helper = functionOf(analysis, originOf(analysis, maker.callee));
  const returned = helper && soleReturn(analysis, helper);
  const inner = returned && unwrap(returned);
  return inner && isCall(inner) && lastNameOf(inner.callee) === "cwrap" ? inner : undefined;
}

/** Reads the name and the types that `ccall` and `cwrap` take, which nothing else takes in that shape. */
function declaredBy(analysis: Analysis, [symbol, result, list]: readonly Node[]): Binding | undefined {
  const name = stringOf(analysis, symbol);
  if (name === undefined) return undefined;
  // cwrap("greet", ...signature)
  if (result?.type === AST.SpreadElement) return { name, result: "" };
  const parameters = list ? parametersFrom(analysis, list) : [];
  return parameters?.every(({ type }) => TYPE_NAME.test(type))
    ? { name, parameters, result: typeNameOf(analysis, result) }
    : undefined;
}

/** A module is known by its declared type, or by having several of the runtime's names. */
function isRuntime(analysis: Analysis, { origin, callee }: Site, { object }: Read): boolean {
  if (origin.kind === "external") {
    if (ON_MODULE.test(origin.path)) return true;
    if (origin.module === GLOBAL && RUNTIME_NAME.test(origin.path.slice(1))) return true;
  }
  const used = runtimeNamesByObject(analysis, analysis.sourceOf(callee)).get(object && identityOf(analysis, object));
  return (
    (used?.size ?? 0) >= 2 ||
    (object !== undefined &&
      armsOf(originOf(analysis, object)).some((arm) => arm.kind === "local" && declaresRuntime(analysis, arm.node)))
  );
}

const declaresRuntime = memoized(
  (_analysis, type: Node) =>
    membersOfType(type).filter((member) => "key" in member && RUNTIME_NAME.test(keyOf(member) ?? "")).length >= 2,
  () => false,
);

const runtimeNamesByObject = memoized(
  (analysis, source: Source) => {
    const names = new Map<object | undefined, Set<string>>();
    for (const call of source.calls) {
      // Module._malloc(size), or Module.HEAPU8.set(bytes, pointer)
      for (const callee of [call.callee, methodCallOf(call)?.object]) {
        const read =
          callee && RUNTIME_NAME.test(lastNameOf(callee) ?? "") ? readOfCallee(analysis, { callee }) : undefined;
        const object = read?.object && identityOf(analysis, read.object);
        if (read) names.set(object, (names.get(object) ?? new Set<string>()).add(read.key));
      }
    }
    return names;
  },
  () => new Map<object | undefined, Set<string>>(),
);
