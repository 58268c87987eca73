import type TypeScript from "typescript";
import type { Compiler } from "../../../project/compiler.js";

export function isJavaScript({ ts }: Compiler, node: TypeScript.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** A declaration in JavaScript with no type in its JSDoc. The checker types it by its first value, and nothing holds it to that. */
export function isUndocumented(compiler: Compiler, declaration: TypeScript.Node): boolean {
  const { ts } = compiler;
  if (!isJavaScript(compiler, declaration) || declaration.flags & ts.NodeFlags.JSDoc) return false;
  const whole = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  return !ts.getJSDocType(whole) && !ts.getJSDocReturnType(whole);
}

/** A class or a module is what it is, whatever its members hold. */
export function isUndocumentedValue(compiler: Compiler, symbol: TypeScript.Symbol): boolean {
  const { ts } = compiler;
  const isGuess = (declaration: TypeScript.Node): boolean =>
    !ts.isClassLike(declaration) && !ts.isSourceFile(declaration) && isUndocumented(compiler, declaration);
  return symbol.declarations?.[0] !== undefined && symbol.declarations.every(isGuess);
}
