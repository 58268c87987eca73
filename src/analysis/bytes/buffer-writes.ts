import {
  AST,
  isCall,
  isConcatenation,
  keyOf,
  lastNameOf,
  methodCallOf,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
import { usesOf } from "../origins/variables.js";
import { constantStringOf } from "../text/texts-of.js";
import { numberOf } from "../types/constant-number.js";

/** A copy of text or bytes to the start of a buffer. */
export interface Fill {
  readonly content: Node;
  /** Set when the content is text, and then the name of its encoding. */
  readonly encoding?: string;
  /** The copy adds a NUL itself. */
  readonly terminates?: true;
}

export type Change = Fill | "other";

const CHANGING_METHOD = /^(write\w*|set|fill|copyWithin|reverse|sort|swap\d+)$/;

/** What the program writes into the buffer that `made` makes. */
export function changesTo(analysis: Analysis, made: Node): Change[] {
  return usesOf(analysis, made).flatMap((use): Change[] => {
    const { parent } = use;
    if (parent?.type === AST.CallExpression) return copiedInto(analysis, parent, use);
    if (parent?.type !== AST.MemberExpression || parent.object !== use) return [];
    const outer = parent.parent;
    if (outer.type === AST.UpdateExpression || (outer.type === AST.AssignmentExpression && outer.left === parent)) {
      return ["other"];
    }
    const key = keyOf(parent) ?? "";
    // A second view of the same memory may be written through.
    if (key === "subarray" || key === "slice") {
      return isCall(outer) && changesTo(analysis, outer).length > 0 ? ["other"] : [];
    }
    return isCall(outer) && CHANGING_METHOD.test(key) ? [writtenBy(analysis, key, outer.arguments)] : [];
  });
}

function isAtStart(analysis: Analysis, offset: Node | undefined): boolean {
  return !offset || numberOf(analysis, offset) === 0;
}

function writtenBy(analysis: Analysis, method: string, [content, ...rest]: readonly Node[]): Change {
  if (!content || (method !== "set" && method !== "write")) return "other";
  const last = rest.at(-1);
  const encoding = last && constantStringOf(analysis, last);
  const [offset, limit] = encoding === undefined ? rest : rest.slice(0, -1);
  if (!isAtStart(analysis, offset) || limit) return "other";
  return method === "set" ? { content } : { content, encoding: encoding ?? "utf8" };
}

function copiedInto(analysis: Analysis, call: TSESTree.CallExpression, target: Node): Change[] {
  const method = methodCallOf(call);
  const [first, second, third] = call.arguments;
  if (method?.name === "encodeInto" && first && second === target) return [{ content: first, encoding: "utf8" }];
  if (method?.name !== "copy" || first !== target) return [];
  return [isAtStart(analysis, second) && !third ? { content: method.object } : "other"];
}

/** What the program writes at the address that `made` gives: in WebAssembly's memory, or through C. */
export function changesAt(analysis: Analysis, made: Node): Change[] {
  return usesOf(analysis, made).flatMap((pointer): Change[] => {
    const call = pointer.parent;
    if (!call || !isCall(call)) return [];
    const name = lastNameOf(call.callee) ?? "";
    const [first, second] = call.arguments;
    if (name === "subarray" && first === pointer) return changesTo(analysis, call);
    if (/^_?strcpy$/.test(name) && first === pointer && second) {
      return [{ content: second, encoding: "utf8", terminates: true }];
    }
    if (!first || second !== pointer) return [];
    if (name === "stringToUTF8") return [{ content: first, encoding: "utf8", terminates: true }];
    if (name === "set" || name === "writeArrayToMemory") return [{ content: first }];
    return name === "Uint8Array" || name === "from" ? changesTo(analysis, call) : [];
  });
}

/** Whether the program stores a zero at an offset from the address that `made` gives: `heap[pointer + length] = 0`. */
export function hasZeroStore(analysis: Analysis, made: Node): boolean {
  return usesOf(analysis, made).some(({ parent: sum }) => {
    const store =
      sum && isConcatenation(sum) && sum.parent.type === AST.MemberExpression ? sum.parent.parent : undefined;
    return store?.type === AST.AssignmentExpression && numberOf(analysis, store.right) === 0;
  });
}

/** Whether the fill always runs, and before anything else is done with the buffer. */
export function isFilledFirst(analysis: Analysis, made: Node, { content }: Fill): boolean {
  const statementOf = (node: Node): Node =>
    node.parent && !/Statement$|Declaration$/.test(node.type) ? statementOf(node.parent) : node;
  const filling = statementOf(content);
  const isPassedEarlier = (use: Node): boolean =>
    use.parent?.type === AST.CallExpression &&
    use.range[1] < filling.range[0] &&
    !/^(subarray|from)$/.test(lastNameOf(use.parent.callee) ?? "");
  const isInTry = filling.parent?.parent?.type === AST.TryStatement;
  return (isInTry || filling.parent === statementOf(made).parent) && !usesOf(analysis, made).some(isPassedEarlier);
}
