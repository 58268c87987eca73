import { memoized, type Analysis } from "../analysis/analysis.js";
import { argumentsOf, invocationOf, type ArgumentList, type Invocation } from "../analysis/calls/invocation.js";
import { lastNameOf, type CallNode } from "../syntax/ast.js";
import type { Binding, Boundary, CParameter } from "./binding.js";
import { bun } from "./boundaries/bun.js";
import { deno } from "./boundaries/deno.js";
import { emscripten } from "./boundaries/emscripten.js";
import { ffiNapi } from "./boundaries/ffi-napi.js";
import { ffiRs } from "./boundaries/ffi-rs.js";
import { helpers } from "./boundaries/helpers.js";
import { koffi } from "./boundaries/koffi.js";
import { webAssembly } from "./boundaries/webassembly.js";
import { knownFunction, type KnownFunction } from "./known-functions.js";
import { hasFfiInSight } from "./signs.js";

const BOUNDARIES: readonly Boundary[] = [koffi, bun, deno, ffiNapi, ffiRs, webAssembly, helpers, emscripten];

/** A call that crosses into C. */
export interface ForeignCall {
  readonly node: CallNode;
  readonly name: string;
  readonly parameters: readonly CParameter[];
  readonly result: string | undefined;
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
    const binding = BOUNDARIES.reduce<Binding | undefined>(
      (found, boundary) => found ?? boundary(analysis, invocation),
      undefined,
    );
    if (!binding) return undefined;
    const {
      name = lastNameOf(invocation.callee) ?? "C",
      parameters = [],
      result,
      isVariadic = false,
      packed,
    } = binding;
    const args = packed ?? argumentsOf(analysis, invocation);
    return {
      node,
      name,
      parameters,
      result,
      isVariadic,
      args,
      isPacked: packed !== undefined,
      known: knownAs(binding, args),
    };
  },
  () => undefined,
);

/** A library's own `open` or `write` is told from libc's by its number of parameters. */
function knownAs(
  { name, known: helper, parameters, isVariadic }: Binding,
  args: ArgumentList,
): KnownFunction | undefined {
  const known = helper ?? (name === undefined ? undefined : knownFunction(name));
  const count = parameters?.length ?? args.items.length;
  if (!known?.format) return count === known?.arity ? known : undefined;
  // In WebAssembly the further arguments come as one pointer, so they cannot be checked.
  const isWebAssembly = !parameters || parameters.some(({ type }) => type === "number");
  if (isVariadic ? count !== known.arity : count < known.arity) return undefined;
  return isWebAssembly ? { ...known, format: undefined } : known;
}
