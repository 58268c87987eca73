import type { Analysis } from "../analysis/analysis.js";
import type { ArgumentList } from "../analysis/calls/invocation.js";
import { typeNameOf } from "./declarations.js";

/** Gives each argument its declared C type. With `pairs`, every type is written just before its value. */
export function withCTypes(analysis: Analysis, args: ArgumentList, cTypes: "pairs" | readonly string[]): ArgumentList {
  const { items } = args;
  if (cTypes !== "pairs") {
    // An asynchronous call ends in a callback, which is not C's.
    return { ...args, items: items.slice(0, cTypes.length).map((item, index) => ({ ...item, cType: cTypes[index] })) };
  }
  const pairs = items.flatMap((type, index) => {
    const value = index % 2 === 0 ? items[index + 1] : undefined;
    return value ? [{ ...value, cType: type.element ? "" : typeNameOf(analysis, type.node) }] : [];
  });
  return { ...args, items: pairs };
}
