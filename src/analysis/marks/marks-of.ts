import { dirname, resolve } from "node:path";
import { AST, keyOf, lastNameOf, unwrap, type FunctionNode, type Node } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import type { Invocation } from "../calls/invocation.js";
import { functionOf } from "../calls/own-functions.js";
import { originOf } from "../origins/origin-of.js";
import { moduleName } from "../origins/origin.js";
import type { Named } from "../settings.js";
import type { Marks } from "../types/type-info.js";
import { anyOf } from "../words.js";
import { marksOfFunction } from "./from-annotations.js";

/** Shows that a file has a mark, or is the one that defines them. */
export const MARK_WORDS = anyOf(["printf", "@cstr"], /-printf\/types|__printfFormat|@printf|@cstring/);

const ownMarks = memoized<FunctionNode, Marks | undefined>(marksOfFunction, () => undefined);

/** What the user has said of a callee: in the settings, in its JSDoc, or in its parameters' types. */
export function marksOf(analysis: Analysis, invocation: Invocation): Marks | undefined {
  const { functions, cStrings } = analysis.settings;
  const formatter = functions.find((entry) => isNamed(analysis, invocation, entry));
  const strings = cStrings.find((entry) => isNamed(analysis, invocation, entry));
  if (formatter ?? strings) {
    const format = formatter && {
      dialect: formatter.dialect.name,
      index: formatter.formatIndex,
      argumentsInArray: false,
    };
    return { format, cStrings: strings?.parameters ?? [] };
  }
  if (!analysis.types.mentions(MARK_WORDS, "dependencies")) return undefined;
  const isDirect = invocation.callee === invocation.node.callee;
  const bySignature = isDirect ? analysis.types.marksOf(analysis, invocation.node) : undefined;
  const fn = functionOf(analysis, invocation.origin);
  return bySignature ?? (fn && ownMarks(analysis, fn));
}

function isNamed(analysis: Analysis, { callee, origin }: Invocation, { name, from }: Named): boolean {
  const source = analysis.sourceOf(callee);
  const written = dottedName(callee)?.replace(/^this\./, "");
  const imported = originOf(analysis.untyped, callee);
  const path = imported.kind === "external" ? imported.path.replaceAll("()", "") : undefined;
  if (from === undefined) return written === name.replace(/^this\./, "") || path === `.${name}`;

  const isFrom = (file: string): boolean => withoutExtension(file) === withoutExtension(resolve(analysis.cwd, from));
  if (imported.kind === "external") {
    const isRelative = imported.module.startsWith(".");
    const isModule =
      imported.module === moduleName(from) ||
      (isRelative && isFrom(resolve(analysis.cwd, dirname(source.filename), imported.module)));
    // The first part of the name may be what the user calls the default export.
    if (isModule) return path === `.${name}` || path === name.replace(/^[^.]+/, "");
  }
  const isDefinedThere = isFrom(resolve(analysis.cwd, analysis.sourceOf(origin.definition).filename));
  return isDefinedThere && origin.kind === "local" && lastNameOf(callee) === name.split(".").at(-1);
}

function withoutExtension(file: string): string {
  return file.replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, "");
}

function dottedName(reference: Node): string | undefined {
  const names: (string | undefined)[] = [];
  let node = unwrap(reference);
  for (; node.type === AST.MemberExpression; node = unwrap(node.object)) names.unshift(keyOf(node));
  names.unshift(node.type === AST.ThisExpression ? "this" : lastNameOf(node));
  return names.includes(undefined) ? undefined : names.join(".");
}
