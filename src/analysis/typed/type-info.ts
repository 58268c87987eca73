import type TypeScript from "typescript";
import type { Analysis } from "../analysis.js";
import { AST, enclosingFunction, type Node } from "../ast.js";
import { writesOf } from "../bindings.js";
import type { TypeInfo } from "../type-info.js";
import type { Compiler } from "./compiler.js";
import { declarationOf, libraryTypeOf } from "./declarations.js";
import { formatMarkOf, marksOfCall } from "./marks.js";
import { programMentions, wordsNear } from "./mentions.js";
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
        return expected && formatMarkOf(compiler, expected);
      }),
    mentions: (pattern, reach) => programMentions(compiler.program, pattern, reach),
    mentionsNear: (pattern, word) => wordsNear(compiler.program, pattern).has(word),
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

function mayBeVariadic({ ts, checker }: Compiler, callee: TypeScript.Type): boolean {
  if (callee.flags & ts.TypeFlags.Any) return true;
  const type = callee.getNonNullableType();
  const takesList = ({ declaration, parameters }: TypeScript.Signature): boolean => {
    const last = parameters.at(-1);
    if (!last || !declaration) return false;
    const list = checker.getTypeOfSymbol(last).getNonNullableType();
    const isJavaScript = /\.[cm]?jsx?$/.test(declaration.getSourceFile().fileName);
    return (
      ts.hasRestParameter(declaration) ||
      checker.isArrayLikeType(list) ||
      (isJavaScript && /\barguments\b/.test(declaration.getText()))
    );
  };
  return [...type.getCallSignatures(), ...type.getConstructSignatures()].some(takesList);
}
