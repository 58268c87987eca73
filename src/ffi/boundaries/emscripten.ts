import { memoized, type Analysis } from "../../analysis/analysis.js";
import { elementsOf, invocationOf, type Invocation } from "../../analysis/calls/invocation.js";
import { functionOf } from "../../analysis/calls/own-functions.js";
import { GLOBAL } from "../../analysis/origins/origin.js";
import { constantStringOf } from "../../analysis/text/texts-of.js";
import { AST, hasBody, isCall, lastNameOf, unwrap, type CallNode, type Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import { parametersFrom, typeNameOf, type Binding, type Boundary } from "../binding.js";
import type { KnownFunction } from "../known-functions.js";

const NEW_STRING: KnownFunction = { arity: 1, strings: [0], buffers: [], result: "owned", allocator: "libc" };

/** The runtime's own helpers, described as C functions are. */
const HELPERS = new Map<string, KnownFunction>([
  ["stringToNewUTF8", NEW_STRING],
  ["allocateUTF8", NEW_STRING],
  ["stringToUTF8OnStack", { arity: 1, strings: [0], buffers: [], result: "borrowed" }],
  ["stackAlloc", { arity: 1, strings: [], buffers: [], result: "borrowed" }],
  ["UTF8ToString", { arity: 1, strings: [0], buffers: [] }],
  ["stringToUTF8", { arity: 3, strings: [], buffers: [{ pointer: 1, length: 2, access: "writes" }] }],
]);

const RUNTIME_NAME =
  /^(c(call|wrap)|_(malloc|free)|stringTo(New)?UTF8(OnStack)?|allocateUTF8|lengthBytesUTF8|UTF8ToString)$/;
const TYPE_NAME = /^(string|number|array|boolean|pointer)$/;

export const emscripten: Boundary = (analysis, invocation) => {
  const { callee, origin, written } = invocation;
  const maker = origin.definition;
  if (isCall(maker) && lastNameOf(maker.callee) === "cwrap") return declaredBy(analysis, invocationOf(analysis, maker));

  const name = lastNameOf(callee) ?? "";
  if (name === "ccall") {
    const binding = declaredBy(analysis, invocation);
    return binding && { ...binding, packed: written[3] ? elementsOf(analysis, written[3]) : { items: [] } };
  }
  const known = HELPERS.get(name);
  if ((!known && !/^_[a-zA-Z]/.test(name)) || !isRuntime(analysis, invocation)) return undefined;
  return known ? { name, known } : { name: name.slice(1) };
};

/** Reads the name and the types that `ccall` and `cwrap` take, which nothing else takes in that shape. */
function declaredBy(analysis: Analysis, invocation: Invocation): Binding | undefined {
  const [symbol, result, list] = invocation.written;
  const name = symbol && constantStringOf(analysis, symbol);
  const parameters = list ? parametersFrom(analysis, list) : [];
  if (
    name === undefined ||
    !parameters?.every(({ type }) => TYPE_NAME.test(type)) ||
    isOwnFunction(analysis, invocation)
  ) {
    return undefined;
  }
  return { name, parameters, result: typeNameOf(analysis, result) };
}

function isOwnFunction(analysis: Analysis, { origin }: Invocation): boolean {
  const fn = functionOf(analysis, origin);
  return fn !== undefined && hasBody(fn);
}

/** A module comes from generated glue, so it is known by its declared type, or by having several of the runtime's names. */
function isRuntime(analysis: Analysis, invocation: Invocation): boolean {
  const { origin, callee } = invocation;
  if (isOwnFunction(analysis, invocation)) return false;
  if (origin.kind === "external") {
    if (/^(<EmscriptenModule>|\.Module)\./.test(origin.path)) return true;
    if (origin.module === GLOBAL && RUNTIME_NAME.test(origin.path.slice(1))) return true;
  }
  const source = analysis.sourceOf(callee);
  return (runtimeNamesByReceiver(analysis, source).get(receiverOf(source, callee))?.size ?? 0) >= 2;
}

function receiverOf(source: Source, callee: Node): string {
  const node = unwrap(callee);
  return node.type === AST.MemberExpression ? source.textOf(node.object) : "";
}

const runtimeNamesByReceiver = memoized(
  (_analysis, source: Source) => {
    const names = new Map<string, Set<string>>();
    source.calls.forEach(({ callee }: CallNode) => {
      const name = lastNameOf(callee) ?? "";
      if (!RUNTIME_NAME.test(name)) return;
      const receiver = receiverOf(source, callee);
      names.set(receiver, (names.get(receiver) ?? new Set<string>()).add(name));
    });
    return names;
  },
  () => new Map<string, Set<string>>(),
);
