import type TypeScript from "typescript";
import type { Compiler } from "../../../project/compiler.js";
import {
  annotationOf,
  AST,
  isCall,
  isFunction,
  isNullish,
  unwrap,
  type Node,
  type TSESTree,
} from "../../../syntax/ast.js";
import type { Analysis } from "../../analysis.js";
import { MAX_DEPTH } from "../../limits.js";
import { isReassigned, patternPath } from "../../origins/variables.js";
import { propertyBoundBy } from "./declarations.js";
import { isJavaScript, isUndocumented, isUndocumentedValue } from "./javascript.js";
import { declarationIfSetElsewhere, mayBeStale } from "./narrowing.js";

/** The expressions that a type is taken from, or the verdict that it is a guess. */
type Grounds = readonly Node[] | "guess";

const WRITTEN_VALUES: readonly string[] = [AST.Literal, AST.ObjectExpression, AST.ArrayExpression];

/**
 * Whether the checker's type for an expression rests on something that the running program need not keep to. In
 * JavaScript that is a first value, as in `count = null`. In any file it is a narrowing that a call may have undone.
 */
export function isUntrusted(
  analysis: Analysis,
  compiler: Compiler,
  counterpartOf: (node: Node) => TypeScript.Node | undefined,
  expression: Node,
): boolean {
  const parts = new Set([expression]);
  for (const node of parts) {
    const counterpart = counterpartOf(node);
    const grounds = counterpart ? groundsOf(analysis, compiler, node, counterpart) : [];
    if (grounds === "guess" || parts.size > MAX_DEPTH) return true;
    // Read directly, such a variable has its declared type. What is made from it has the narrowed one.
    if (grounds.some((ground) => declarationIfSetElsewhere(analysis, ground))) return true;
    for (const ground of grounds) parts.add(ground);
  }
  return false;
}

function groundsOf(analysis: Analysis, compiler: Compiler, node: Node, counterpart: TypeScript.Node): Grounds {
  switch (node.type) {
    case AST.Identifier:
      return groundsOfName(analysis, compiler, node, counterpart);
    case AST.MemberExpression: {
      const symbol = compiler.checker.getSymbolAtLocation(counterpart);
      const isGuess =
        symbol && (isUndocumentedValue(compiler, symbol) || mayBeStale(analysis, compiler, node, counterpart, symbol));
      return isGuess ? "guess" : [node.object];
    }
    case AST.CallExpression:
    case AST.NewExpression:
      if (!isJavaScript(compiler, counterpart)) return node.type === AST.CallExpression ? [node.callee] : [];
      return isTypedByArgument(compiler, node, counterpart) ? "guess" : [node.callee];
    case AST.ObjectExpression:
    case AST.ArrayExpression:
      return isJavaScript(compiler, counterpart) ? "guess" : [];
    case AST.LogicalExpression:
      return [node.left, node.right];
    case AST.ConditionalExpression:
      return [node.consequent, node.alternate];
    case AST.AwaitExpression:
      return [node.argument];
    case AST.TSAsExpression:
    case AST.TSTypeAssertion:
      return [];
    default:
      if (isFunction(node)) return isUndocumented(compiler, counterpart) ? "guess" : [];
      return unwrap(node) === node ? [] : [unwrap(node)];
  }
}

function groundsOfName(
  analysis: Analysis,
  compiler: Compiler,
  name: TSESTree.Identifier,
  counterpart: TypeScript.Node,
): Grounds {
  const { ts, checker } = compiler;
  const symbol = checker.getSymbolAtLocation(counterpart);
  const variable = analysis.variableOf(name);
  const [definition] = variable?.defs ?? [];
  if (!symbol) return [];
  if (symbol.flags & ts.SymbolFlags.Alias) {
    return isUndocumentedValue(compiler, checker.getAliasedSymbol(symbol)) ? "guess" : [];
  }
  const lacksDocType = isUndocumentedValue(compiler, symbol);
  if (!variable || !definition || symbol.flags & ts.SymbolFlags.Function) return lacksDocType ? "guess" : [];

  const declarator = definition.node.type === AST.VariableDeclarator ? definition.node : undefined;
  if (isJavaScript(compiler, counterpart)) {
    // A parameter's JSDoc says what is passed, not what the function makes of it.
    if (!lacksDocType) return isReassigned(variable) && !declarator ? "guess" : [];
    if (isReassigned(variable) || hasDefault(definition.name)) return "guess";
  }
  if (!declarator || annotationOf(declarator.id)) return [];
  const element = symbol.valueDeclaration;
  const property = element && ts.isBindingElement(element) ? propertyBoundBy(compiler, element) : undefined;
  if (property && mayBeStale(analysis, compiler, definition.name, counterpart, property)) return "guess";
  const loop = declarator.parent.parent;
  return declarator.init ? [declarator.init] : loop.type === AST.ForOfStatement ? [loop.right] : [];
}

function hasDefault(name: Node): boolean {
  return (patternPath(name)?.pattern ?? name).parent?.type === AST.AssignmentPattern;
}

/** As `useState(null)` is. */
function isTypedByArgument({ checker }: Compiler, call: Node, counterpart: TypeScript.Node): boolean {
  const isFirstValue = (node: Node): boolean => WRITTEN_VALUES.includes(node.type) || isNullish(node);
  if (!isCall(call) || !call.arguments.some(isFirstValue)) return false;
  const signature = checker.getResolvedSignature(counterpart as TypeScript.CallExpression);
  const declared = signature?.declaration as TypeScript.SignatureDeclaration | undefined;
  return declared !== undefined && checker.getSignatureFromDeclaration(declared)?.typeParameters !== undefined;
}
