import type TypeScript from "typescript";
import { AST, enclosingFunction, type Node } from "../../../syntax/ast.js";
import type { Analysis } from "../../analysis.js";
import { writesOf } from "../../origins/variables.js";
import type { Compiler } from "./compiler.js";

/** The checker narrows a variable to its last assignment even when a callback may have set it since. */
export function declarationIfSetElsewhere(analysis: Analysis, node: Node): Node | undefined {
  const variable = node.type === AST.Identifier ? analysis.variableOf(node) : undefined;
  const [declared] = variable?.identifiers ?? [];
  if (!variable || !declared) return undefined;
  const { parent } = declared;
  if (parent.type === AST.VariableDeclarator && parent.parent.kind === "const") return undefined;
  const home = enclosingFunction(declared);
  return writesOf(variable).some((write) => enclosingFunction(write) !== home) ? declared : undefined;
}

/** The checker keeps a property narrowed across a call or an `await`, during which other code may set it. */
export function mayBeStale(
  analysis: Analysis,
  { checker }: Compiler,
  read: Node,
  counterpart: TypeScript.Node,
  property: TypeScript.Symbol,
): boolean {
  const declared = checker.getTypeOfSymbol(property);
  if (!declared.isUnion() || declared === checker.getTypeAtLocation(counterpart)) return false;
  const source = analysis.sourceOf(read);
  const [start] = (enclosingFunction(read) ?? source.program).range;
  const [end] = read.range;
  const firstMention = source.text.indexOf(`.${property.name}`, start);
  if (firstMention === -1) return false;
  return source.hasCallBetween(firstMention, end) || /\b(await|yield)\b/.test(source.text.slice(firstMention, end));
}
