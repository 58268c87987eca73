import type TypeScript from "typescript";
import { STRINGS, type Kind } from "../../../dialects/kinds.js";
import type { ProjectFiles } from "../../../project/program-files.js";
import type { Node } from "../../../syntax/ast.js";
import { typeOfExpression } from "../syntactic/expression-type.js";
import type { TypeInfo } from "../type-info.js";
import { isAlways } from "../value-type.js";
import type { Compiler } from "./compiler.js";
import { declarationOf, libraryTypeOf } from "./declarations.js";
import { isJavaScript } from "./javascript.js";
import { formatMarkOf, marksOfCall } from "./marks.js";
import { namesNear, programMentions } from "./mentions.js";
import { declarationIfSetElsewhere } from "./narrowing.js";
import { isUntrusted } from "./untrusted-types.js";
import { valueTypeOf } from "./value-types.js";

const PLAIN_KINDS: readonly Kind[] = [...STRINGS, "number", "fraction"];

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
      ask(declarationIfSetElsewhere(analysis, node) ?? node, (counterpart) => {
        const type = valueTypeOf(compiler, typeAt(counterpart));
        // Most values are text or numbers, which TypeScript code does not use as a stand-in for something else.
        const isSettled = !isJavaScript(compiler, counterpart) && (!type || isAlways(type, PLAIN_KINDS));
        return isSettled || !isUntrusted(analysis, compiler, files, node) ? type : typeOfExpression(analysis, node);
      }),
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

function mayBeVariadic(compiler: Compiler, callee: TypeScript.Type): boolean {
  const { ts } = compiler;
  if (callee.flags & ts.TypeFlags.Any) return true;
  const type = callee.getNonNullableType();
  const takesList = ({ declaration }: TypeScript.Signature): boolean => {
    if (!declaration || ts.isJSDocSignature(declaration)) return false;
    const [second, last] = [declaration.parameters[1], declaration.parameters.at(-1)];
    if (last?.dotDotDotToken) return true;
    if (isJavaScript(compiler, declaration)) return second !== undefined || /\barguments\b/.test(declaration.getText());
    return second !== undefined && /\]$|Array</.test(last?.getText() ?? "");
  };
  return [...type.getCallSignatures(), ...type.getConstructSignatures()].some(takesList);
}
