import { oncePerFile, type Analysis } from "../../analysis/analysis.js";
import type { Invocation } from "../../analysis/calls/invocation.js";
import { originOf } from "../../analysis/origins/origin-of.js";
import { globalName } from "../../analysis/origins/origin.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import { GJS } from "../../dialects/formatters.js";
import { GJS_IMPORTS, GJS_MODULES } from "../../dialects/gjs.js";
import { AST, keyOf, lastNameOf, methodCallOf } from "../../syntax/ast.js";
import type { Formatter } from "./formatter.js";

/** `"%s of %s".format(a, b)`. Elsewhere a string's `format` is the project's own, and may take `{0}`. */
export function gjsFormatter(analysis: Analysis, { node }: Invocation): Formatter | undefined {
  const method = methodCallOf(node);
  if (method?.name !== "format" || analysis.sourceOf(node) !== analysis.source || !runsOnGjs(analysis)) {
    return undefined;
  }
  // Not `GLib.DateTime.new_now_local().format("%H:%M")`.
  const isText = textsOf(analysis, method.object).branches.every(({ segments }) =>
    segments.some(({ kind }) => kind === "literal"),
  );
  return isText ? GJS : undefined;
}

const runsOnGjs = oncePerFile((analysis): boolean => {
  let isSeen = false;
  analysis.source.walk((node) => {
    if (node.type === AST.ImportDeclaration) {
      isSeen ||= GJS_MODULES.some((start) => node.source.value.startsWith(start));
    }
    if (node.type !== AST.MemberExpression || lastNameOf(node.object) !== "imports") return;
    isSeen ||= GJS_IMPORTS.includes(keyOf(node) ?? "") && globalName(originOf(analysis, node.object)) === "imports";
  });
  return isSeen;
});
