import type { Analysis } from "../../analysis/analysis.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { AST, keyOf, type Node } from "../../syntax/ast.js";

/** The value of one key in an object of options. */
export function optionOf(analysis: Analysis, options: Node | undefined, key: string): Node | "absent" | "unknown" {
  if (!options) return "absent";
  const object = definitionOf(analysis, options);
  if (object.type !== AST.ObjectExpression) return "unknown";
  const entry = object.properties.findLast((property) => property.type !== AST.Property || keyOf(property) === key);
  if (!entry) return "absent";
  return entry.type === AST.Property ? entry.value : "unknown";
}
