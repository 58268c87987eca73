import { MAX_DEPTH } from "../../analysis/limits.js";
import { LEVEL_NAMES } from "../../dialects/loggers.js";
import { AST, isCall, lastNameOf, type Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";

/** Whether an option is given to a logger that is only logged to, and so is not one that is handed in elsewhere. */
export function isKeptToItself(source: Source, option: Node): boolean {
  let holder = option.parent;
  while (holder?.type === AST.ObjectExpression || holder?.type === AST.Property) holder = holder.parent;
  return holder !== undefined && isCall(holder) && isOnlyLoggedTo(source, holder, 0);
}

function isOnlyLoggedTo(source: Source, value: Node, depth: number): boolean {
  const { parent } = value;
  if (!parent || depth === MAX_DEPTH) return false;
  if (parent.type === AST.MemberExpression && parent.object === value) return isOnlyLoggedTo(source, parent, depth + 1);
  if (isCall(parent) && parent.callee === value) {
    const method = lastNameOf(value) ?? "";
    return method === "child" ? isOnlyLoggedTo(source, parent, depth + 1) : LEVEL_NAMES.has(method);
  }
  if (parent.type !== AST.VariableDeclarator || parent.id.type !== AST.Identifier) return false;
  const reads = source.variableAt(parent, parent.id.name)?.references.filter((use) => use.isRead());
  return (
    parent.parent.parent.type !== AST.ExportNamedDeclaration &&
    reads !== undefined &&
    // Going only forwards leaves no cycle.
    reads.every(
      ({ identifier }) => identifier.range[0] > parent.range[1] && isOnlyLoggedTo(source, identifier, depth + 1),
    )
  );
}
