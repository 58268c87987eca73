// Whether any file of the package sets up the logger that `winston.info(...)` goes to.
import { projectSearch } from "../../analysis/project-search.js";
import { AST, isCall, isStringLiteral, keyOf, type Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";

export const setupOfDefaultLogger = projectSearch({ extent: "package", sign: /winston/, isIn: setsUpDefault });

const isSetter = (keyed: Parameters<typeof keyOf>[0]): boolean =>
  ["configure", "add", undefined].includes(keyOf(keyed));

/** Whether the file reads `configure` or `add` from winston, or hands the module on. */
function setsUpDefault(source: Source): boolean {
  let isSetUp = false;
  source.walk((node, parent) => {
    isSetUp ||= isStringLiteral(node) && node.value === "winston" && usesOfImport(source, parent).some(maySetUp);
  });
  return isSetUp;
}

/** The specifiers of an import, the patterns that a `require` is stored in, and the reads of the module's name. */
function usesOfImport(source: Source, loader: Node): readonly Node[] {
  const stored = loader.parent?.type === AST.VariableDeclarator ? loader.parent.id : loader;
  const targets = loader.type === AST.ImportDeclaration ? loader.specifiers : isCall(loader) ? [stored] : [];
  return targets.flatMap((target): readonly Node[] => {
    if (target.type === AST.ObjectPattern) return target.properties;
    const name = "local" in target && target.type !== AST.ImportSpecifier ? target.local : target;
    if (name.type !== AST.Identifier) return [target];
    const references = source.variableAt(name, name.name)?.references ?? [];
    return references.filter((use) => use.isRead()).map(({ identifier }) => identifier);
  });
}

function maySetUp(use: Node): boolean {
  if (use.type === AST.ImportSpecifier) return isSetter({ key: use.imported });
  if (use.type === AST.Property) return isSetter(use);
  const { parent } = use;
  if (parent?.type === AST.MemberExpression) return isSetter(parent);
  // const { format } = winston;
  if (parent?.type === AST.VariableDeclarator && parent.id.type === AST.ObjectPattern) {
    return parent.id.properties.some(maySetUp);
  }
  return parent?.type !== AST.TSQualifiedName;
}
