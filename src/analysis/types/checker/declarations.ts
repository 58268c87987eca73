import type TypeScript from "typescript";
import { isProjectFile, type Compiler } from "../../../project/compiler.js";
import { moduleName } from "../../../project/project-file.js";
import { MAX_DEPTH } from "../../limits.js";
import { GLOBAL } from "../../origins/origin.js";
import type { LibraryPath } from "../type-info.js";

const KEYWORD_VALUE = /^(null|undefined|true|false)$/;

/** Follows imports and re-exports to the project's own declaration, or to the place where they leave the project. */
export function declarationOf(compiler: Compiler, node: TypeScript.Node): TypeScript.Node | LibraryPath | undefined {
  const { ts, checker } = compiler;
  let symbol = symbolOf(compiler, node);
  for (let depth = 0; symbol && symbol.flags & ts.SymbolFlags.Alias && depth < MAX_DEPTH; depth++) {
    const library = symbol.declarations?.[0] && libraryImportedBy(compiler, symbol.declarations[0]);
    if (library) return library;
    symbol = checker.getImmediateAliasedSymbol(symbol);
  }
  const declaration =
    symbol?.declarations?.findLast((candidate) => ts.isFunctionLike(candidate)) ?? symbol?.valueDeclaration;
  return declaration && isProjectFile(compiler, declaration.getSourceFile())
    ? valueOf(compiler, declaration)
    : undefined;
}

function symbolOf(compiler: Compiler, node: TypeScript.Node): TypeScript.Symbol | undefined {
  const { ts, checker } = compiler;
  const { parent } = node;
  const symbol = checker.getSymbolAtLocation(ts.isElementAccessExpression(node) ? node.argumentExpression : node);
  if (!ts.isBindingElement(parent) || (symbol && symbol.flags & ts.SymbolFlags.Alias)) return symbol;
  return propertyBoundBy(compiler, parent);
}

/** The property that `const { name } = object` reads. */
export function propertyBoundBy(
  { checker }: Compiler,
  element: TypeScript.BindingElement,
): TypeScript.Symbol | undefined {
  return checker.getTypeAtLocation(element.parent).getProperty((element.propertyName ?? element.name).getText());
}

function libraryImportedBy(compiler: Compiler, declaration: TypeScript.Declaration): LibraryPath | undefined {
  const { ts, checker } = compiler;
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  const specifier = (statement as TypeScript.ExportDeclaration | undefined)?.moduleSpecifier;
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
  const target = checker.getSymbolAtLocation(specifier)?.valueDeclaration;
  if (target && ts.isSourceFile(target) && isProjectFile(compiler, target)) return undefined;
  const isNamed = ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration);
  // A library's own files have no name outside it, so what it gathers from them goes by the library's.
  const library = specifier.text.startsWith(".") ? moduleDeclaring(compiler, declaration) : undefined;
  if (library && library !== GLOBAL && isNamed) return { module: library, path: `.${declaration.name.text}` };
  const name = isNamed ? (declaration.propertyName ?? declaration.name).text : "default";
  return { module: moduleName(specifier.text), path: name === "default" ? "" : `.${name}` };
}

/** The node to read on from. A primitive in an object literal is just an example of the property's type. */
function valueOf({ ts }: Compiler, declaration: TypeScript.Declaration): TypeScript.Node | undefined {
  if (ts.isSourceFile(declaration)) return undefined;
  if (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration)) return declaration.name;
  if (
    ts.isFunctionDeclaration(declaration) ||
    ts.isClassDeclaration(declaration) ||
    ts.isEnumDeclaration(declaration)
  ) {
    return declaration;
  }
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  if (ts.isClassLike(declaration.parent) || ts.isParameterPropertyDeclaration(declaration, declaration.parent)) {
    return declaration;
  }
  if (ts.isMethodDeclaration(declaration) || ts.isShorthandPropertyAssignment(declaration)) return declaration;
  if (ts.isPropertyAssignment(declaration)) {
    const isExample =
      ts.isLiteralExpression(declaration.initializer) || KEYWORD_VALUE.test(declaration.initializer.getText());
    return isExample ? undefined : declaration;
  }
  // CommonJS: `exports.name = value`.
  const assignment = ts.isBinaryExpression(declaration) ? declaration : declaration.parent;
  return ts.isBinaryExpression(assignment) && /^(module\.)?exports\b/.test(assignment.left.getText())
    ? assignment.right
    : undefined;
}

/** The library function or method that every signature of the type was declared as. */
export function libraryTypeOf(compiler: Compiler, type: TypeScript.Type): LibraryPath | undefined {
  const present = type.getNonNullableType();
  const [first, ...others] = (present.isUnion() ? present.types : [present]).map((member) => {
    const [signature] = [...member.getCallSignatures(), ...member.getConstructSignatures()];
    return signature?.declaration && libraryPathOf(compiler, signature.declaration);
  });
  return others.every((other) => other?.module === first?.module && other?.path === first?.path) ? first : undefined;
}

function libraryPathOf(compiler: Compiler, signature: TypeScript.Node): LibraryPath | undefined {
  const { ts } = compiler;
  const module = moduleDeclaring(compiler, signature);
  if (!module) return undefined;
  const nameOf = (node: TypeScript.Node): string =>
    ts.getNameOfDeclaration(node as TypeScript.Declaration)?.getText() ?? "";
  const declaration = ts.isFunctionTypeNode(signature) ? signature.parent : signature;
  if (ts.isTypeAliasDeclaration(declaration)) return { module, path: `<${nameOf(declaration)}>` };
  if (ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration)) {
    return { module, path: `.${nameOf(declaration)}` };
  }
  if (ts.isConstructorDeclaration(declaration)) return { module, path: `.${nameOf(declaration.parent)}` };
  const member = nameOf(declaration);
  return { module, path: `<${nameOf(declaration.parent)}>${member && `.${member}`}` };
}

function moduleDeclaring({ ts, program }: Compiler, node: TypeScript.Node): string | undefined {
  const file = node.getSourceFile();
  const ambient = ts.findAncestor(
    node,
    (outer): outer is TypeScript.ModuleDeclaration =>
      ts.isModuleDeclaration(outer) && (ts.isStringLiteral(outer.name) || outer.name.text === GLOBAL),
  );
  if (ambient) return moduleName(ambient.name.text);
  if (program.isSourceFileDefaultLibrary(file)) return GLOBAL;
  const name = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(file.fileName)?.[1];
  return name && !ts.isExternalModule(file) ? GLOBAL : name;
}
