import type { Analysis } from "../analysis/analysis.js";
import type { ArgumentList, Invocation } from "../analysis/calls/invocation.js";
import type { Arm } from "../analysis/origins/origin.js";
import type { Signs } from "../dialects/dialect.js";
import type { Node } from "../syntax/ast.js";
import type { KnownFunction } from "./known-functions.js";

export interface CParameter {
  /** As the FFI spells it, with any direction (`_Out_ int *`), or empty when it cannot be read. */
  readonly type: string;
  readonly name?: string;
  /** The FFI throws if it is given a JavaScript string here: any string, or one with a NUL in it. */
  readonly refuses?: { readonly by: string; readonly text: "any" | "with-nul" };
}

/** A C function as an FFI declares it. */
export interface Binding {
  /** The symbol, where the binding names one. */
  readonly name: string | undefined;
  /** The path of its library. */
  readonly library?: Node;
  /** Undefined where the FFI declares none, as WebAssembly does not. */
  readonly parameters?: readonly CParameter[];
  /** With koffi's `!` if the FFI frees it. */
  readonly result?: string;
  /** The result goes to a callback. */
  readonly isAsync?: boolean;
  /** Further arguments follow as pairs of a type and a value. */
  readonly isVariadic?: boolean;
  /** The arguments, when the call does not simply list them. */
  readonly packed?: ArgumentList;
  /** For one of the FFI's own helpers, which the table of C functions does not have. */
  readonly known?: KnownFunction;
}

/** A call, with one of the values that its callee can be. */
export interface Site extends Invocation {
  readonly origin: Arm;
}

/** Recognizes the calls of one FFI. */
export interface Boundary {
  /** A file with none of these in sight is not searched. */
  readonly signs: Signs;
  readonly bindingAt: (analysis: Analysis, site: Site) => Binding | undefined;
}
