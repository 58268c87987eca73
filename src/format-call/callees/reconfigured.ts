// Options that make a library read its arguments another way, such as pino's `logMethod` hook.
import type { Analysis } from "../../analysis/analysis.js";
import { findMember } from "../../analysis/origins/members.js";
import { originOf } from "../../analysis/origins/origin-of.js";
import type { External } from "../../analysis/origins/origin.js";
import { projectSearch, type Presence } from "../../analysis/project-search.js";
import type { Callee, Option } from "../../dialects/dialect.js";
import { AST, isCall, keyOf, lastNameOf, type CallNode, type Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";

const searches = new Map<Option, (analysis: Analysis) => Presence>();

function searchFor(option: Option): (analysis: Analysis) => Presence {
  const sign = new RegExp(`\\b${option.key}\\b`);
  const search =
    searches.get(option) ?? projectSearch({ extent: "package", sign, isIn: (source) => sets(source, option) });
  searches.set(option, search);
  return search;
}

function sets(source: Source, { key, method }: Option, root?: Node): boolean {
  let isSet = !root && !method && source.writesTo(key).length > 0;
  source.walk((node, { parent: holder }) => {
    if (node.type !== AST.Property || keyOf(node) !== key) return;
    isSet ||= method === undefined || (holder !== undefined && isCall(holder) && lastNameOf(holder.callee) === method);
  }, root);
  return isSet;
}

export function isReconfigured(
  analysis: Analysis,
  { reconfiguredBy = [] }: Callee,
  { calls: [creation] }: External,
): boolean {
  return reconfiguredBy.some(
    (option) => isGivenAt(analysis, option, creation) ?? searchFor(option)(analysis) === "present",
  );
}

/** Undefined unless the options are in plain sight: then any file of the package could have given it. */
function isGivenAt(analysis: Analysis, option: Option, creation: CallNode | undefined): boolean | undefined {
  if (!creation || option.method) return undefined;
  const [options] = creation.arguments;
  const object = options && originOf(analysis, options);
  if (!object) return false;
  if (object.kind !== "local" || object.node.type !== AST.ObjectExpression) return undefined;
  if (sets(analysis.sourceOf(object.node), option, object.node)) return true;
  return [option.key, ...(option.under ?? [])].some((key) => findMember(analysis, object, key, object.node))
    ? undefined
    : false;
}
