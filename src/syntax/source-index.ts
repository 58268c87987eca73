import { AST, type CallNode, type Node, type TSESTree } from "./ast.js";
import { append } from "./collections.js";
import { writesByCall, writeTo, type MemberWrite } from "./member-writes.js";
import { walk, type VisitorKeys } from "./traversal.js";

/** What the analysis looks up in a file, gathered in one walk. */
export interface Index {
  readonly calls: CallNode[];
  /** Each string literal, and each piece of a template. */
  readonly texts: { readonly node: Node; readonly text: string }[];
  readonly returns: TSESTree.ReturnStatement[];
  readonly writes: Map<string, MemberWrite[]>;
}

export function indexOf(program: TSESTree.Program, keys: VisitorKeys): Index {
  const index: Index = { calls: [], texts: [], returns: [], writes: new Map() };
  const addWrite = (write: MemberWrite): void => {
    append(index.writes, write.key, write);
  };
  walk(program, keys, (node) => {
    switch (node.type) {
      case AST.CallExpression:
        index.calls.push(node);
        if (node.arguments.length > 1) writesByCall(node).forEach(addWrite);
        break;
      case AST.NewExpression:
        index.calls.push(node);
        break;
      case AST.Literal:
        if (typeof node.value === "string") index.texts.push({ node, text: node.value });
        break;
      case AST.TemplateElement:
        index.texts.push({ node, text: node.value.cooked ?? node.value.raw });
        break;
      case AST.ReturnStatement:
        index.returns.push(node);
        break;
      case AST.AssignmentExpression:
        writeTo(node.left, node.operator, node.right).forEach(addWrite);
        break;
      case AST.UpdateExpression:
        writeTo(node.argument, node.operator).forEach(addWrite);
        break;
      default:
    }
  });
  return index;
}
