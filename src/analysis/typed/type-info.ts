import type TypeScript from "typescript";
import type { Analysis } from "../analysis.js";
import { AST, enclosingFunction, type Node } from "../ast.js";
import { writesOf } from "../bindings.js";
import type { TypeInfo } from "../type-info.js";
import type { Compiler } from "./compiler.js";
import { declarationOf, libraryTypeOf } from "./declarations.js";
import { formatMarkOf, marksOfCall } from "./marks.js";
import { namesNear, programMentions } from "./mentions.js";
import type { ProjectFiles } from "./project-files.js";
import { valueTypeOf } from "./value-types.js";

export function typedInfo(compiler: Compiler, files: ProjectFiles): TypeInfo {
  /** Nodes that a framework's parser made up have no counterpart. */
  function ask<Answer>(node: Node, question: (counterpart: TypeScript.Node) => Answer): Answer | undefined {
    const counterpart = files.toTypeScript(node);
    return counterpart && question(counterpart);
  }
  const typeAt = (node: TypeScript.Node): TypeScript.Type => compiler.checker.getTypeAtLocation(node);

  return {
    hasChecker: true,
    typeOf: (analysis, node) =>
      ask(declarationIfSetElsewhere(analysis, node) ?? node, (counterpart) =>
        valueTypeOf(compiler, typeAt(counterpart)),
      ),
    declarationOf(node) {
      const declaration = ask(node, (counterpart) => declarationOf(compiler, counterpart));
      return declaration && "kind" in declaration ? files.fromTypeScript(declaration) : declaration;
    },
    libraryTypeOf: (callee) => ask(callee, (counterpart) => libraryTypeOf(compiler, typeAt(counterpart))),
    mayBeVariadic: (callee) => ask(callee, (counterpart) => mayBeVariadic(compiler, typeAt(counterpart))) ?? false,
    marksOf: (_analysis, call) =>
      ask(call, (counterpart) => marksOfCall(compiler, counterpart as TypeScript.CallExpression)),
    expectedFormatAt: (_analysis, node) =>
      ask(node, (counterpart) => {
        const expected = compiler.checker.getContextualType(counterpart as TypeScript.Expression);
        return (
          expected &&
          formatMarkOf(compiler, (expected.isUnion() && compiler.checker.getAwaitedType(expected)) || expected)
        );
      }),
    mentions: (words, reach) =>
      ask(files.linted.source.program, (linted) =>
        programMentions(compiler.program, linted.getSourceFile(), words, reach),
      ) ?? false,
    declaresNear: (words, name) => namesNear(compiler.program, words).has(name),
    sourceOf: (node) => files.fileOf(node).source,
  };
}

/** The checker narrows a variable to its last assignment even when a callback may have set it since. */
function declarationIfSetElsewhere(analysis: Analysis, node: Node): Node | undefined {
  const variable = node.type === AST.Identifier ? analysis.variableOf(node) : undefined;
  const [declared] = variable?.identifiers ?? [];
  if (!variable || !declared) return undefined;
  const { parent } = declared;
  if (parent.type === AST.VariableDeclarator && parent.parent.kind === "const") return undefined;
  const home = enclosingFunction(declared);
  return writesOf(variable).some((write) => enclosingFunction(write) !== home) ? declared : undefined;
}

function mayBeVariadic({ ts }: Compiler, callee: TypeScript.Type): boolean {
  if (callee.flags & ts.TypeFlags.Any) return true;
  const type = callee.getNonNullableType();
  const takesList = ({ declaration }: TypeScript.Signature): boolean => {
    if (!declaration || ts.isJSDocSignature(declaration)) return false;
    const [second, last] = [declaration.parameters[1], declaration.parameters.at(-1)];
    if (last?.dotDotDotToken) return true;
    const isJavaScript = /\.[cm]?jsx?$/.test(declaration.getSourceFile().fileName);
    if (isJavaScript) return second !== undefined || /\barguments\b/.test(declaration.getText());
    return second !== undefined && /\]$|Array</.test(last?.getText() ?? "");
  };
  return [...type.getCallSignatures(), ...type.getConstructSignatures()].some(takesList);
}
