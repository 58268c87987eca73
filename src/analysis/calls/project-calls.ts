// How the rest of the project calls a function, for verdicts that its example decides.
import { scriptsAround } from "../../project/package-scripts.js";
import type { ProjectFile } from "../../project/project-file.js";
import { AST, lastNameOf, withWrappers, type CallNode, type FunctionNode, type Node } from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import type { Source } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { originOf } from "../origins/origin-of.js";
import { functionOf } from "./own-functions.js";

/** The linted file, and the scripts of its package that have the name in them: no other can call a function by it. */
export function filesNaming(analysis: Analysis, name: string, maxBytes: number = Infinity): Source[] {
  const scripts = scriptsNaming(analysis, name).filter(({ text }) => text.length <= maxBytes);
  return [...new Set([analysis.source, ...scripts.flatMap((file) => analysis.project.open(file) ?? [])])];
}

const scriptsNaming = memoized(
  ({ source, project }: Analysis, name: string): readonly ProjectFile[] => {
    const scripts = project.followsImports ? scriptsAround(source.filename, "package") : undefined;
    return scripts?.filter(({ text }) => text.includes(name)) ?? [];
  },
  () => [],
);

/** What a function is declared or stored under. */
export function nameOfFunction(fn: FunctionNode): Node | undefined {
  const { parent } = withWrappers(fn);
  if (parent?.type === AST.VariableDeclarator) return parent.id;
  if (parent?.type === AST.AssignmentExpression) return parent.left;
  if (parent && "key" in parent) return parent.key;
  return "id" in fn ? (fn.id ?? undefined) : undefined;
}

export function callsInProject(analysis: Analysis, fn: FunctionNode): CallNode[] {
  const id = nameOfFunction(fn);
  const name = id?.type === AST.PrivateIdentifier ? `#${id.name}` : id && lastNameOf(id);
  if (name === undefined) return [];
  return [...new Set([analysis.sourceOf(fn), ...filesNaming(analysis, name)])]
    .flatMap((source) => callsByName(analysis, source).get(name) ?? [])
    .filter(({ callee }) => functionOf(analysis, originOf(analysis, callee)) === fn);
}

const callsByName = memoized(
  (_analysis, { calls }: Source) => groupBy(calls, ({ callee }) => lastNameOf(callee)),
  () => new Map<string | undefined, CallNode[]>(),
);

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}
