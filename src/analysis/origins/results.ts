// Where the result of a call comes from.
import {
  AST,
  isFunction,
  isStringLiteral,
  methodCallOf,
  type CallNode,
  type FunctionNode,
  type Node,
} from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import type { Source } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { originOfType } from "./from-types.js";
import { originOfDocumentedResult } from "./jsdoc-types.js";
import { moduleWrappedBy, originOfImport } from "./modules.js";
import { originOf } from "./origin-of.js";
import { choiceOf, isPartlyOpaque, opaque, reachedFrom, type Arm, type External, type Origin } from "./origin.js";
import { declaredParameter, returnedBy, soleReturn } from "./variables.js";

const LOADERS = new Set(["global.require", "module.createRequire()", "global.process.getBuiltinModule"]);
const GIVES_BACK_ITS_OBJECT = /^global\.Object\.(freeze|seal|assign|definePropert(y|ies))$/;
const READS_MAP = /^global\.(Weak)?Map\(\)\.get$/;

export function resultOf(analysis: Analysis, call: CallNode): Origin {
  const method = methodCallOf(call);
  if (method?.name === "bind") {
    return { kind: "bound", target: method.object, leading: call.arguments.slice(1), definition: call };
  }
  const wrapped = moduleWrappedBy(call);
  if (wrapped) return { ...originOf(analysis, wrapped), definition: call };

  const [first, second] = call.arguments;
  // A promise stands for its value: Promise.resolve().then(() => require("./log"))
  if (method?.name === "then" && first && isFunction(first) && !second) {
    return choiceOf([originOfReturned(analysis, first)], call);
  }

  const callee = originOf(analysis, call.callee);
  if (first && isStringLiteral(first) && isLoader(call, callee)) return originOfImport(analysis, first, call);
  const result =
    callee.kind === "choice"
      ? choiceOf(
          callee.arms.map((arm) => resultOfArm(analysis, arm, call)),
          call,
        )
      : resultOfArm(analysis, callee, call);
  return reachedFrom(callee, "()", result.definition === call ? result : { ...result, definition: call });
}

function isLoader({ callee: written }: CallNode, callee: Origin): boolean {
  if (callee.kind === "external" && LOADERS.has(callee.module + callee.path)) return true;
  // AMD and bundles pass `require` in as a parameter.
  return (
    written.type === AST.Identifier && written.name === "require" && declaredParameter(callee.definition) !== undefined
  );
}

function resultOfArm(analysis: Analysis, callee: Arm, call: CallNode): Origin {
  if (callee.kind === "external") return resultOfExternal(analysis, callee, call);
  if (callee.kind !== "local" || callee.node.type === AST.Program) return opaque(call);
  if (call.type === AST.NewExpression) return { kind: "instance", node: callee.node, definition: call };
  return isFunction(callee.node) ? originOfReturned(analysis, callee.node) : opaque(call);
}

function resultOfExternal(analysis: Analysis, callee: External, call: CallNode): Origin {
  const name = callee.module + callee.path;
  const [first] = call.arguments;
  if (first && GIVES_BACK_ITS_OBJECT.test(name)) return originOf(analysis, first);
  const [map] = callee.calls;
  const stored =
    map?.arguments.length === 0 && READS_MAP.test(name)
      ? valuesByMap(analysis, analysis.sourceOf(map)).get(map)
      : undefined;
  if (stored) {
    return choiceOf(
      stored.map((value) => originOf(analysis, value)),
      call,
    );
  }
  return { ...callee, path: `${callee.path}()`, calls: [...callee.calls, call], definition: call, via: undefined };
}

export const originOfReturned = memoized((analysis, fn: FunctionNode): Origin => {
  const sole = soleReturn(analysis, fn);
  const origin = sole
    ? originOf(analysis, sole)
    : choiceOf(
        returnedBy(analysis, fn).map((value) => originOf(analysis, value)),
        fn,
      );
  if (!isPartlyOpaque(origin)) return origin;
  const typed = fn.returnType
    ? originOfType(analysis, fn.returnType.typeAnnotation, fn)
    : originOfDocumentedResult(analysis, fn);
  return typed && typed.kind !== "opaque" ? typed : origin;
}, opaque);

/** What a file stores with `cache.set(name, value)`, by the `new Map()` that made the cache. */
const valuesByMap = memoized(
  (analysis, source: Source): ReadonlyMap<Node, readonly Node[]> => {
    const values = new Map<Node, Node[]>();
    for (const call of source.calls) {
      const [, value] = call.arguments;
      const method = value && methodCallOf(call);
      const object = method?.name === "set" ? originOf(analysis, method.object) : undefined;
      if (value && object?.kind === "external" && object.calls[0]) append(values, object.calls[0], value);
    }
    return values;
  },
  () => new Map(),
);
