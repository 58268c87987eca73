import ts from "typescript";
import { lastName, unwrap } from "./syntax.js";

const MAX_DEPTH = 12;
const INTEROP_HELPER = /^(__importDefault|__importStar|__toESM|_interopRequire\w+)$/;

/**
 * Spells out where an expression comes from, such as `debug:()` or `util:.format` or `global:.console.log`.
 * It follows imports, `require` and initialisers within one file and, on purpose, shares no code with the plugin.
 * The checker only says which declaration a name refers to.
 */
export function originOf(expression: ts.Expression, checker: ts.TypeChecker, depth = 0): string | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const follow = (inner: ts.Expression | undefined): string | undefined => inner && originOf(inner, checker, depth + 1);
  const node = unwrap(expression);

  if (ts.isPropertyAccessExpression(node)) return member(follow(node.expression), node.name.text);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const [first] = node.arguments ?? [];
    if (lastName(node.expression) === "require") return moduleRoot(first);
    if (INTEROP_HELPER.test(lastName(node.expression))) return follow(first);
    return follow(node.expression)?.concat("()");
  }
  if (!ts.isIdentifier(node)) return undefined;

  const declaration = checker
    .getSymbolAtLocation(node)
    ?.declarations?.find((each) => each.getSourceFile() === node.getSourceFile() && !ts.isIdentifier(each));
  if (!declaration) return `global:.${node.text}`;
  if (ts.isVariableDeclaration(declaration)) return follow(declaration.initializer);
  if (ts.isBindingElement(declaration) && ts.isVariableDeclaration(declaration.parent.parent)) {
    return member(follow(declaration.parent.parent.initializer), importedName(declaration));
  }
  const root = moduleRoot(ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier);
  return ts.isImportSpecifier(declaration) ? member(root, importedName(declaration)) : root;
}

function importedName({ propertyName, name }: ts.BindingElement | ts.ImportSpecifier): string {
  return (propertyName ?? name).getText();
}

function moduleRoot(specifier: ts.Expression | undefined): string | undefined {
  return specifier && ts.isStringLiteralLike(specifier) ? `${specifier.text.replace(/^node:/, "")}:` : undefined;
}

function member(owner: string | undefined, name: string): string | undefined {
  return name === "default" ? owner : owner?.concat(".", name);
}
