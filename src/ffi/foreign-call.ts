import { memoized, type Analysis } from "../analysis/analysis.js";
import { argumentsOf, invocationOf, type ArgumentList, type Invocation } from "../analysis/calls/invocation.js";
import { groupBy } from "../analysis/calls/project-calls.js";
import { memberOf } from "../analysis/origins/members.js";
import { originOf } from "../analysis/origins/origin-of.js";
import { armsOf, globalName, type Arm } from "../analysis/origins/origin.js";
import { readsOf, soleReturn } from "../analysis/origins/variables.js";
import { textsOf } from "../analysis/text/texts-of.js";
import {
  AST,
  bindingOf,
  isCall,
  isFunction,
  isNullish,
  withWrappers,
  lastNameOf,
  methodCallOf,
  type CallNode,
} from "../syntax/ast.js";
import type { Source } from "../syntax/source.js";
import type { Binding, CParameter } from "./binding.js";
import { BOUNDARIES } from "./boundaries/all.js";
import { COMMON_WORDS, LIBC_PATH } from "./function-table.js";
import { knownFunction, type KnownFunction } from "./known-functions.js";
import { hasFfiInSight } from "./signs.js";

/** A call that crosses into C. */
export interface ForeignCall {
  readonly node: CallNode;
  readonly name: string;
  readonly parameters: readonly CParameter[];
  readonly result: string | undefined;
  readonly isAsync: boolean;
  readonly isVariadic: boolean;
  readonly args: ArgumentList;
  readonly isPacked: boolean;
  /** What the function does, if it is a well-known one. */
  readonly known: KnownFunction | undefined;
}

export function foreignCallOf(analysis: Analysis, { node }: Pick<Invocation, "node">): ForeignCall | undefined {
  return hasFfiInSight(analysis) ? foreignCallAt(analysis, node) : undefined;
}

const foreignCallAt = memoized(
  (analysis, node: CallNode): ForeignCall | undefined => {
    const invocation = invocationOf(analysis, node);
    const binding = findBinding(analysis, invocation);
    if (!binding) return undefined;
    const { name, parameters = [], result, isAsync = false, isVariadic = false, packed } = binding;
    const args = packed ?? argumentsOf(analysis, invocation);
    return {
      node,
      name: name ?? lastNameOf(invocation.callee) ?? "C",
      parameters,
      result,
      isAsync,
      isVariadic,
      args,
      isPacked: packed !== undefined,
      known: binding.known ? withArity(binding, binding.known, args) : knownAs(analysis, binding, args),
    };
  },
  () => undefined,
);

/** A library that is loaded in several ways is the same library each time, so the first way tells. */
function findBinding(analysis: Analysis, invocation: Invocation): Binding | undefined {
  for (const origin of armsOf(invocation.origin).flatMap(
    (arm) => forwardedTo(analysis, arm) ?? withoutProxy(analysis, arm),
  )) {
    const site = { ...invocation, origin };
    for (const boundary of BOUNDARIES) {
      const binding = boundary.bindingAt(analysis, site);
      if (binding) return binding;
    }
  }
  return undefined;
}

/** `(...args) => (bound ??= library.func(prototype))(...args)`, which binds at the first call. */
function forwardedTo(analysis: Analysis, arm: Arm): readonly Arm[] | undefined {
  const fn = arm.kind === "local" && isFunction(arm.node) ? arm.node : undefined;
  const [rest] = fn?.params ?? [];
  const name = rest?.type === AST.RestElement ? bindingOf(rest) : undefined;
  const [read, other] = name ? readsOf(analysis, name) : [];
  const call = read?.parent?.type === AST.SpreadElement && !other ? read.parent.parent : undefined;
  if (!fn || !call || !isCall(call) || call.arguments.length > 1 || soleReturn(analysis, fn) !== withWrappers(call)) {
    return undefined;
  }
  return armsOf(originOf(analysis, call.callee));
}

/** `new Proxy(library.symbols, handler)`, which logs or checks each call and hands it on. */
function withoutProxy(analysis: Analysis, arm: Arm): readonly Arm[] {
  const [proxy, ...keys] = globalName(arm)?.split(".") ?? [];
  const target = proxy === "Proxy()" && arm.kind === "external" ? arm.calls[0]?.arguments[0] : undefined;
  if (!target) return [arm];
  return armsOf(
    keys.reduce((object, key) => memberOf(analysis, object, key, arm.definition), originOf(analysis, target)),
  );
}

function knownAs(analysis: Analysis, binding: Binding, args: ArgumentList): KnownFunction | undefined {
  const known = binding.name === undefined ? undefined : knownFunction(binding.name);
  if (!known) return undefined;
  const isOwn =
    COMMON_WORDS.has(binding.name ?? "") &&
    (isOtherLibrary(analysis, binding) || (known.format && givesValue(binding)));
  return isOwn ? undefined : withArity(binding, known, args);
}

/** Whether the path names a library, and it is not libc. */
function isOtherLibrary(analysis: Analysis, { library }: Binding): boolean {
  if (!library || isNullish(library)) return false;
  // path.join(folder, "libnote.so")
  const path = library.type === AST.CallExpression && methodCallOf(library) ? library.arguments.at(-1) : library;
  return (
    path !== undefined &&
    textsOf(analysis, path).branches.every(
      ({ value }) => /\w/.test(value.replace(/\.(so|dylib|dll)\b.*/, "")) && !LIBC_PATH.test(value),
    )
  );
}

/** libc's `warn` and `err` give nothing. */
function givesValue({ result }: Binding): boolean {
  return Boolean(result) && result?.toLowerCase() !== "void";
}

/** A library's own `open` or `write` is told from libc's by its number of parameters. */
function withArity(
  { parameters, isVariadic }: Binding,
  known: KnownFunction,
  args: ArgumentList,
): KnownFunction | undefined {
  const count = parameters?.length ?? args.items.length;
  if (!known.format) return count === known.arity ? known : undefined;
  // In WebAssembly the further arguments come as one pointer, so they cannot be checked.
  const isWebAssembly = !parameters || parameters.some(({ type }) => type === "number");
  if (isVariadic ? count !== known.arity : count < known.arity) return undefined;
  return isWebAssembly ? { ...known, format: undefined } : known;
}

export const foreignCallsIn = memoized(
  (analysis, { calls }: Source): readonly ForeignCall[] =>
    calls.flatMap((node) => foreignCallOf(analysis, { node }) ?? []),
  () => [],
);

const callsBySymbol = memoized(
  (analysis, source: Source) => groupBy(foreignCallsIn(analysis, source), ({ name }) => name),
  () => new Map<string, ForeignCall[]>(),
);

/** Each call that a file makes of one C function. */
export function callsOfSymbol(analysis: Analysis, source: Source, name: string): readonly ForeignCall[] {
  return callsBySymbol(analysis, source).get(name) ?? [];
}
