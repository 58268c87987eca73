import { isKnownModule } from "../../dialects/registry.js";
import { AST, keyOf, lastNameOf, type Node } from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { memberOf } from "./members.js";
import { originOf } from "./origin-of.js";
import { external, GLOBAL, local, opaque, reachedFrom, type Origin } from "./origin.js";

/** Asks the checker where a name is declared, once the file itself can say no more. */
export function followWithChecker(analysis: Analysis, node: Node, soFar: Origin): Origin {
  if (soFar.kind === "external" && (soFar.module === GLOBAL || soFar.calls.length > 0)) return soFar;
  const declaration = analysis.checker?.declarationOf(node);
  if (!declaration) return soFar;
  if ("module" in declaration && "path" in declaration) {
    // The file's own way into a library is the more exact: it has the subpath and the namespaces.
    const isExact =
      soFar.kind === "external" &&
      (isKnownModule(soFar.module) || `${soFar.module}/`.startsWith(`${declaration.module}/`));
    return isExact ? soFar : external(declaration.module, declaration.path, soFar.definition);
  }
  const origin = originOfDeclaration(analysis, declaration);
  return origin.kind === "opaque" && soFar.kind !== "opaque" ? soFar : reachedFrom(soFar, "", origin);
}

function originOfDeclaration(analysis: Analysis, declaration: Node): Origin {
  const member = declaration.type === AST.TSParameterProperty ? declaration.parent.parent : declaration;
  if (member.parent?.type === AST.ClassBody && "key" in member) {
    const owner = member.parent.parent;
    const key = declaration.type === AST.TSParameterProperty ? lastNameOf(declaration.parameter) : keyOf(member);
    const object: Origin =
      "static" in member && member.static ? local(owner) : { kind: "instance", node: owner, definition: owner };
    return key === undefined ? opaque(declaration) : memberOf(analysis, object, key, declaration);
  }
  return originOf(analysis, declaration.type === AST.Property ? declaration.value : declaration);
}
