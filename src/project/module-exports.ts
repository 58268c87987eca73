// What an ES module's own statements export. CommonJS exports are writes to an object, and are read as any others are.
import { AST, keyOf, type Node, type TSESTree } from "../syntax/ast.js";
import type { Source } from "../syntax/source.js";

export type Export =
  | { readonly kind: "own"; readonly node: Node }
  /** With no `name`, the whole module. */
  | { readonly kind: "forwarded"; readonly specifier: string; readonly name?: string };

export interface ModuleExports {
  readonly named: ReadonlyMap<string, Export>;
  /** The specifier of each `export * from`. */
  readonly stars: readonly string[];
  /** TypeScript's `export = value`. */
  readonly assigned?: Node;
}

const tables = new WeakMap<Source, ModuleExports>();

export function exportsOf(source: Source): ModuleExports {
  const table = tables.get(source) ?? readExports(source);
  tables.set(source, table);
  return table;
}

function readExports(source: Source): ModuleExports {
  const named = new Map<string, Export>();
  const stars: string[] = [];
  let assigned: Node | undefined;
  for (const statement of source.program.body) {
    if (statement.type === AST.TSExportAssignment) assigned = statement.expression;
    else if (statement.type === AST.ExportDefaultDeclaration) {
      named.set("default", { kind: "own", node: statement.declaration });
    } else if (statement.type === AST.ExportNamedDeclaration) {
      for (const [name, entry] of namedBy(source, statement)) named.set(name, entry);
    } else if (statement.type === AST.ExportAllDeclaration) {
      const specifier = statement.source.value;
      if (statement.exported) named.set(nameIn(statement.exported), { kind: "forwarded", specifier });
      else stars.push(specifier);
    }
  }
  return { named, stars, assigned };
}

function namedBy(
  source: Source,
  { declaration, specifiers, source: from }: TSESTree.ExportNamedDeclaration,
): [string, Export][] {
  if (declaration) {
    // A function's parameters are declared by it too.
    const id = "id" in declaration ? declaration.id : undefined;
    const names = id
      ? [id]
      : source.scopes.getDeclaredVariables(declaration).flatMap(({ identifiers }) => identifiers.slice(0, 1));
    return names.map((node) => [nameIn(node), { kind: "own", node }]);
  }
  return specifiers.map(({ local, exported }) => [
    nameIn(exported),
    from ? { kind: "forwarded", specifier: from.value, name: nameIn(local) } : { kind: "own", node: local },
  ]);
}

function nameIn(key: Node): string {
  return keyOf({ key }) ?? "";
}
