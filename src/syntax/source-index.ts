import { ASSIGNS, AST, keyOf, unwrap, type CallNode, type Node, type TSESTree } from "./ast.js";
import { append } from "./collections.js";
import { walk, type VisitorKeys } from "./traversal.js";

export interface MemberWrite {
  readonly object: Node;
  /** Undefined when the write is not a plain assignment. */
  readonly value: Node | undefined;
}

/** What the analysis looks up in a file, gathered in one walk. */
export interface Index {
  readonly calls: CallNode[];
  readonly returns: TSESTree.ReturnStatement[];
  readonly writes: Map<string, MemberWrite[]>;
}

/** The key under which writes to a computed property are filed. */
export const ANY_KEY = "*";

export function indexOf(program: TSESTree.Program, keys: VisitorKeys): Index {
  const index: Index = { calls: [], returns: [], writes: new Map() };
  const addWrite = (target: Node, value: Node | undefined): void => {
    const member = unwrap(target);
    if (member.type !== AST.MemberExpression) return;
    append(index.writes, keyOf(member) ?? ANY_KEY, { object: member.object, value });
  };
  walk(program, keys, (node) => {
    switch (node.type) {
      case AST.CallExpression:
      case AST.NewExpression:
        index.calls.push(node);
        if (node.arguments[0] && isBulkWrite(node.callee)) {
          append(index.writes, ANY_KEY, { object: node.arguments[0], value: undefined });
        }
        break;
      case AST.ReturnStatement:
        index.returns.push(node);
        break;
      case AST.AssignmentExpression:
        addWrite(node.left, ASSIGNS.test(node.operator) ? node.right : undefined);
        break;
      case AST.UpdateExpression:
        addWrite(node.argument, undefined);
        break;
      default:
    }
  });
  return index;
}

function isBulkWrite(callee: Node): boolean {
  if (callee.type !== AST.MemberExpression || callee.object.type !== AST.Identifier) return false;
  return callee.object.name === "Object" && /^(assign|definePropert)/.test(keyOf(callee) ?? "");
}
