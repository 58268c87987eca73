import { AST, isCall, keyOf, unwrap, type Node, type TSESTree } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { assignedTo, patternPath, soleValue, writesOf } from "./variables.js";

/** Aliases that are spelled out for one reference. */
const MAX_SPELLINGS = 8;

/** Stands for a computed key. */
export const ANY_STEP = ".[]";

/**
 * A reference as it is written, and then with each alias in its file spelled out, as paths are in `origin.ts`.
 * After `const jobs = this.log.child({})`, `jobs.info` is also `this.log.child().info`.
 */
export const spellingsOf = memoized(
  (analysis, reference: Node): readonly string[] => {
    const spellings: string[] = [];
    let path = "";
    let next: Node | undefined = reference;
    while (next && spellings.length < MAX_SPELLINGS) {
      const node = unwrap(next);
      if (node.type === AST.Identifier) {
        spellings.push(node.name + path);
        const alias = aliasOf(analysis, node);
        [next, path] = [alias?.value, (alias?.path ?? "") + path];
      } else if (node.type === AST.MemberExpression) {
        const key = keyOf(node);
        const step = key === undefined ? ANY_STEP : `.${key}`;
        const isOwnField = unwrap(node.object).type === AST.ThisExpression;
        if (isOwnField) spellings.push(`this${step}${path}`);
        [next, path] = isOwnField ? [fieldValueOf(analysis, node, key ?? ""), path] : [node.object, step + path];
      } else if (isCall(node)) [next, path] = [node.callee, `()${path}`];
      else if (node.type === AST.LogicalExpression) next = node.operator === "&&" ? node.right : node.left;
      else next = node.type === AST.AwaitExpression ? node.argument : undefined;
    }
    return spellings;
  },
  () => [],
);

function aliasOf(analysis: Analysis, name: TSESTree.Identifier): { value?: Node; path: string } | undefined {
  const variable = analysis.variableOf(name);
  const write =
    variable?.defs[0]?.node.type === AST.VariableDeclarator ? soleValue(writesOf(variable), assignedTo) : undefined;
  const found = write && patternPath(write);
  return found && { value: assignedTo(found.pattern), path: found.keys.map((key) => `.${key}`).join("") };
}

function fieldValueOf(analysis: Analysis, field: Node, key: string): Node | undefined {
  const [write, other] = analysis.sourceOf(field).writesTo(key);
  return write && !other && unwrap(write.object).type === AST.ThisExpression ? write.value : undefined;
}
