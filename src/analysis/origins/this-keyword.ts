import { AST, isFunction, type Node } from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { inheritedFrom } from "./members.js";
import { originOf } from "./origin-of.js";
import { local, opaque, type Origin } from "./origin.js";

/** What `this` or `super` stands for. */
export function originOfThis(analysis: Analysis, keyword: Node): Origin {
  const self = selfAt(analysis, keyword);
  if (keyword.type === AST.ThisExpression) return { ...self, definition: keyword };
  if (self.kind !== "instance" && self.kind !== "local") return opaque(keyword);
  const isConstructorCall = keyword.parent?.type === AST.CallExpression;
  return { ...inheritedFrom(analysis, isConstructorCall ? { ...self, kind: "local" } : self), definition: keyword };
}

function selfAt(analysis: Analysis, keyword: Node): Origin {
  for (let node = keyword; node.parent; node = node.parent) {
    const { parent } = node;
    if (parent.type === AST.ClassBody) {
      const isStatic = node.type === AST.StaticBlock || ("static" in node && node.static);
      return { kind: isStatic ? "local" : "instance", node: parent.parent, definition: keyword };
    }
    if (!isFunction(node) || node.type === AST.ArrowFunctionExpression || parent.type === AST.MethodDefinition) {
      continue;
    }
    if (parent.type === AST.Property) return local(parent.parent);
    if (parent.type === AST.AssignmentExpression && parent.left.type === AST.MemberExpression) {
      return originOf(analysis, parent.left.object);
    }
    return { kind: "instance", node, definition: keyword };
  }
  return opaque(keyword);
}
