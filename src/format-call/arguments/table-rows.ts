import type { Analysis } from "../../analysis/analysis.js";
import { elementsOf, typeOfArgument, type ArgumentList, type Invocation } from "../../analysis/calls/invocation.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import { typeOf } from "../../analysis/types/type-of.js";
import { union, type ValueType } from "../../analysis/types/value-type.js";
import { ARRAYS, type Kind } from "../../dialects/kinds.js";
import { AST, type Node, type TSESTree } from "../../syntax/ast.js";

/** The columns of a test table, each with the types that it has across the rows. */
export function rowsOf(analysis: Analysis, { origin }: Invocation, title: Node): ArgumentList {
  const unknown = { items: [], spread: title };
  if (origin.kind === "local" && origin.node.type === AST.TaggedTemplateExpression) {
    // The runners differ on a `%s` in the title of such a table.
    const hasPercent = textsOf(analysis, title).branches.some(({ value }) => value.includes("%"));
    return hasPercent
      ? unknown
      : { items: [{ node: title, element: { type: taggedRowType(analysis, origin.node.quasi) } }] };
  }
  const [table, ...others] = (origin.kind === "external" && origin.calls.at(-1)?.arguments) || [];
  const rows = table && others.length === 0 ? rowType(analysis, table) : undefined;
  if (!rows) return unknown;

  const columns = (types: readonly ValueType[]): ArgumentList => ({
    items: types.map((type) => ({ node: title, element: { type } })),
  });
  const isArray = ({ kind }: { kind: Kind }): boolean => ARRAYS.includes(kind);
  if (!rows.some(isArray)) return columns([rows]);
  // The runners differ on a table that mixes arrays with other rows.
  const shapes = rows.map((row) => row.elements?.());
  if (!shapes.every((shape) => shape !== undefined) || shapes.some(({ rest }) => rest)) return unknown;
  const width = Math.max(...shapes.map(({ fixed }) => fixed.length));
  return columns(
    Array.from({ length: width }, (_, column) =>
      union(shapes.filter(({ fixed }) => column < fixed.length).map(({ fixed }) => fixed[column])),
    ),
  );
}

function rowType(analysis: Analysis, table: Node): ValueType {
  const { items, spread } = elementsOf(analysis, table);
  const types = items.map((item) => typeOfArgument(analysis, item));
  if (!spread) return union(types);
  const more =
    spread === table ? typeOf(analysis, table)?.map((variant) => variant.elements?.().rest?.type) : undefined;
  return more && union([...types, ...more]);
}

/** The first line names the columns, and the values fill them row by row. */
function taggedRowType(analysis: Analysis, { quasis: [head], expressions }: TSESTree.TemplateLiteral): ValueType {
  const names = (head?.value.raw ?? "").replace(/\s/g, "").split("|");
  const property = (name: string): ValueType =>
    union(expressions.flatMap((value, at) => (names[at % names.length] === name ? [typeOf(analysis, value)] : [])));
  return [{ kind: "object", keys: () => names, property }];
}
