import type { Analysis } from "../analysis/analysis.js";
import { elementsOf, type ArgumentList, type Invocation } from "../analysis/calls/invocation.js";
import { memberOf } from "../analysis/origins/members.js";
import { definitionOf, originOf } from "../analysis/origins/origin-of.js";
import type { Origin } from "../analysis/origins/origin.js";
import { constantStringOf } from "../analysis/text/texts-of.js";
import { isCall, lastNameOf, type Node } from "../syntax/ast.js";
import type { KnownFunction } from "./known-functions.js";

export interface CParameter {
  /** As the FFI spells it, with any direction (`_Out_ int *`), or empty when it cannot be read. */
  readonly type: string;
  readonly name?: string;
}

/** A C function as an FFI declares it. */
export interface Binding {
  /** The symbol, where the binding names one. */
  readonly name: string | undefined;
  /** Undefined where the FFI declares none, as WebAssembly does not. */
  readonly parameters?: readonly CParameter[];
  readonly result?: string;
  /** Further arguments follow as pairs of a type and a value. */
  readonly isVariadic?: boolean;
  /** The arguments, when the call does not simply list them. */
  readonly packed?: ArgumentList;
  /** For one of the FFI's own helpers, which the table of C functions does not have. */
  readonly known?: KnownFunction;
}

/** Recognizes the calls of one FFI. */
export type Boundary = (analysis: Analysis, invocation: Invocation) => Binding | undefined;

/** The expression behind a property of a declaration such as `{ args: [...] }`. */
export function propertyOf(analysis: Analysis, object: Node | undefined, key: string): Node | undefined {
  const origin: Origin | undefined = object && memberOf(analysis, originOf(analysis, object), key, object);
  return origin?.definition === object ? undefined : origin?.definition;
}

/** A C type, written as a string or as a member such as `FFIType.cstring`. */
export function typeNameOf(analysis: Analysis, node: Node | undefined): string {
  if (!node) return "";
  const origin = originOf(analysis, node);
  const member = origin.kind === "external" ? /\.(?:FFIType|DataType|types)\.(\w+)$/.exec(origin.path)?.[1] : undefined;
  const definition = definitionOf(analysis, node);
  if (isCall(definition) && /^(in)?out$/.test(lastNameOf(definition.callee) ?? "")) return "_Out_ void *";
  return member ?? constantStringOf(analysis, node) ?? "";
}

export function parametersFrom(analysis: Analysis, list: Node | undefined): CParameter[] | undefined {
  const elements = list && elementsOf(analysis, definitionOf(analysis, list));
  return elements && !elements.spread
    ? elements.items.map(({ node, element }) => ({ type: element ? "" : typeNameOf(analysis, node) }))
    : undefined;
}
