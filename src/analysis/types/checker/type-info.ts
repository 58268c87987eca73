import type TypeScript from "typescript";
import { STRINGS, type Kind } from "../../../dialects/kinds.js";
import type { ProgramFiles } from "../../../project/program-files.js";
import type { Project } from "../../../project/project.js";
import type { Node } from "../../../syntax/ast.js";
import { typeOfExpression } from "../syntactic/expression-type.js";
import type { Checker } from "../type-info.js";
import { isAlways } from "../value-type.js";
import { declarationOf, libraryTypeOf } from "./declarations.js";
import { isJavaScript } from "./javascript.js";
import { formatMarkOf, marksOfCall } from "./marks.js";
import { declarationIfSetElsewhere } from "./narrowing.js";
import { isUntrusted } from "./untrusted-types.js";
import { valueTypeOf } from "./value-types.js";

const PLAIN_KINDS: readonly Kind[] = [...STRINGS, "number", "fraction"];

export function checkerOf(files: ProgramFiles, project: Project): Checker {
  const { compiler } = files;
  const counterpartOf = (node: Node): TypeScript.Node | undefined => files.toTypeScript(project.sourceOf(node), node);
  const typeAt = (node: TypeScript.Node): TypeScript.Type => compiler.checker.getTypeAtLocation(node);
  function ask<Answer>(node: Node, question: (counterpart: TypeScript.Node) => Answer): Answer | undefined {
    const counterpart = counterpartOf(node);
    try {
      return counterpart && question(counterpart);
    } catch {
      // The checker fails its own assertions on some CommonJS, and then it cannot tell.
      return undefined;
    }
  }

  return {
    typeOf(analysis, node) {
      const answer = ask(declarationIfSetElsewhere(analysis, node) ?? node, (counterpart) => ({
        counterpart,
        type: valueTypeOf(compiler, typeAt(counterpart)),
      }));
      if (!answer) return typeOfExpression(analysis, node);
      const { counterpart, type } = answer;
      // Most values are text or numbers, which TypeScript code does not use as a stand-in for something else.
      const isSettled = !isJavaScript(compiler, counterpart) && (!type || isAlways(type, PLAIN_KINDS));
      return isSettled || (type && !isUntrusted(analysis, compiler, counterpartOf, node))
        ? type
        : typeOfExpression(analysis, node);
    },
    declarationOf(node) {
      const declaration = ask(node, (counterpart) => declarationOf(compiler, counterpart));
      if (!declaration || !("kind" in declaration)) return declaration;
      const source = project.open(files.fileFor(declaration.getSourceFile()));
      return source && files.fromTypeScript(source, declaration);
    },
    libraryTypeOf: (callee) => ask(callee, (counterpart) => libraryTypeOf(compiler, typeAt(counterpart))),
    marksOf: (call) => ask(call, (counterpart) => marksOfCall(compiler, counterpart as TypeScript.CallExpression)),
    expectedFormatAt: (node) =>
      ask(node, (counterpart) => {
        const expected = compiler.checker.getContextualType(counterpart as TypeScript.Expression);
        return (
          expected &&
          formatMarkOf(compiler, (expected.isUnion() && compiler.checker.getAwaitedType(expected)) || expected)
        );
      }),
  };
}
