// Addresses that reach C inside other memory: in an `argv`, or as a field of a struct.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import { withConversions } from "../../analysis/bytes/buffer-writes.js";
import { withoutPointer } from "../../analysis/bytes/bytes-of.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { nameGiven, readsOf } from "../../analysis/origins/variables.js";
import {
  AST,
  enclosingFunction,
  isCall,
  isFunction,
  lastNameOf,
  methodCallOf,
  withWrappers,
  type CallNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import type { Variable } from "../../syntax/source.js";
import { looksLikeLength } from "../length/beside.js";
import type { CStringUse } from "../uses.js";

const WORDS = /^Big(Ui|I)nt64Array$/;
const STORES_WORD = /^(setBig(Ui|I)nt64|write(Big)?U?[iI]nt64[LB]E)$/;
const STORES_NUMBER = /^(set|write)(Big)?U?[iI]nt(16|32|64)([LB]E)?$/;

/** `view.setBigUint64(0, BigInt(ptr(bytes)), true)` */
export function storedStringAt(analysis: Analysis, call: CallNode): CStringUse[] {
  const isStored =
    withoutPointer(analysis, call) !== call &&
    reachesMemory(analysis, call) &&
    !storesLength(analysis, blockAround(call));
  return isStored ? [{ call, callee: "C", argument: call, isBare: true, isStored }] : [];
}

/** The statements that fill one piece of memory. Those in a loop or a callback fill only a part of it. */
function blockAround(node: Node): Node {
  const { parent } = node;
  if (!parent) return node;
  const isPart = /^(For|While)/.test(parent.type) || (isFunction(parent) && isCall(parent.parent));
  return node.type === AST.BlockStatement && !isPart ? node : blockAround(parent);
}

function makesWords(node: Node): boolean {
  return isCall(node) && WORDS.test(lastNameOf(methodCallOf(node)?.object ?? node.callee) ?? "");
}

const reachesMemory: (analysis: Analysis, value: Node) => boolean = memoized(
  (analysis, value: Node): boolean => {
    const node = withConversions(value);
    const { parent } = node;
    const name = nameGiven(node);
    if (name) return isNameStored(analysis, name);
    if (!parent) return false;
    if (parent.type === AST.AssignmentExpression) {
      return parent.left.type === AST.MemberExpression && makesWords(definitionOf(analysis, parent.left.object));
    }
    if (parent.type === AST.ArrayExpression) {
      return (
        !parent.elements.some((other) => other && other !== node && looksLikeLength(analysis, other)) &&
        reachesMemory(analysis, parent)
      );
    }
    if (parent.type === AST.SpreadElement || parent.type === AST.ConditionalExpression) {
      return reachesMemory(analysis, parent);
    }
    if (parent.type === AST.ReturnStatement || isFunction(parent)) {
      // args.map((arg) => BigInt(ptr(encode(arg))))
      const callback = enclosingFunction(node);
      const mapping = callback && withWrappers(callback).parent;
      return (
        mapping !== undefined &&
        /^(map|from)$/.test(methodCallOf(mapping)?.name ?? "") &&
        (makesWords(mapping) || reachesMemory(analysis, mapping))
      );
    }
    if (!isCall(parent)) return false;
    const method = methodCallOf(parent);
    if (method?.name === "value") return reachesMemory(analysis, parent);
    if (method?.name === "push") return method.object.type === AST.Identifier && isNameStored(analysis, method.object);
    return makesWords(parent) || STORES_WORD.test(method?.name ?? "");
  },
  () => false,
);

function isNameStored(analysis: Analysis, name: TSESTree.Identifier): boolean {
  const variable = analysis.variableOf(name);
  return variable !== undefined && isVariableStored(analysis, variable);
}

const isVariableStored: (analysis: Analysis, variable: Variable) => boolean = memoized(
  (analysis, { identifiers: [name] }: Variable) =>
    name !== undefined && readsOf(analysis, name).some((read) => reachesMemory(analysis, read)),
  () => false,
);

/** `view.setUint32(8, size, true)`: the struct may have a field for the length. */
const storesLength = memoized(
  (analysis, scope: Node) => {
    let isFound = false;
    analysis.sourceOf(scope).walk((node) => {
      const method = methodCallOf(node);
      const byCall =
        method && STORES_NUMBER.test(method.name)
          ? method.call.arguments[method.name.startsWith("set") ? 1 : 0]
          : undefined;
      const value =
        node.type === AST.AssignmentExpression && node.left.type === AST.MemberExpression && node.left.computed
          ? node.right
          : byCall;
      isFound ||= value !== undefined && looksLikeLength(analysis, value);
    }, scope);
    return isFound;
  },
  () => true,
);
