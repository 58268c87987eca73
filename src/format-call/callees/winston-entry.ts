// What a winston format of the project's own does with the entry that it is given.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import { definitionOf, originOf } from "../../analysis/origins/origin-of.js";
import { armsOf, globalName, isExport } from "../../analysis/origins/origin.js";
import { declaredParameter } from "../../analysis/origins/variables.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import {
  AST,
  hasBody,
  isCall,
  isFunction,
  keyOf,
  type CallNode,
  type FunctionNode,
  type Node,
} from "../../syntax/ast.js";

/** It may read the `arguments` after the message, or write the finished `line`. */
type Use = "arguments" | "line";

const USE_OF_SYMBOL: Readonly<Record<string, Use>> = { splat: "arguments", message: "line" };
const LISTS_SYMBOLS = /^(Object\.getOwnPropertySymbols|Reflect\.(ownKeys|get))$/;

/** For the function that `callee` is, and those that it calls. */
export const entryUsesOf: (analysis: Analysis, callee: Node) => ReadonlySet<Use> = memoized(
  (analysis, callee: Node): ReadonlySet<Use> =>
    new Set(
      armsOf(originOf(analysis, callee)).flatMap((arm) =>
        arm.kind === "local" && isFunction(arm.node) && hasBody(arm.node)
          ? [...usesIn(analysis, arm.node)]
          : ["arguments" as const],
      ),
    ),
  () => new Set<Use>(["arguments"]),
);

const usesIn = memoized(
  (analysis, fn: FunctionNode): ReadonlySet<Use> => {
    const uses = new Set<Use>();
    analysis.sourceOf(fn).walk((node) => {
      for (const use of isCall(node) ? usesByCall(analysis, fn, node) : usesByKey(analysis, node)) uses.add(use);
    }, fn);
    return uses;
  },
  // A function that calls itself does nothing new.
  () => new Set<Use>(),
);

/** `entry[SPLAT]`, `entry.splat` and `({ [Symbol.for("splat")]: rest }) => ...` */
function usesByKey(analysis: Analysis, node: Node): readonly Use[] {
  if (node.type !== AST.MemberExpression && node.type !== AST.Property) return [];
  if (keyOf(node) === "splat") return ["arguments"];
  if (!node.computed) return [];
  const key = originOf(analysis, node.type === AST.Property ? node.key : node.property);
  if (key.kind !== "external") return [];
  const [name] = key.calls[0]?.arguments ?? [];
  const symbol = isExport(key, { from: ["triple-beam"], path: /^\.\w+$/ })
    ? key.path.slice(1).toLowerCase()
    : name && globalName(key) === "Symbol.for()"
      ? textsOf(analysis, name).branches[0]?.value
      : undefined;
  // A key from another package may be either symbol.
  return symbol === undefined ? (key.calls.length === 0 ? ["arguments"] : []) : [USE_OF_SYMBOL[symbol] ?? []].flat();
}

function usesByCall(analysis: Analysis, fn: FunctionNode, call: CallNode): readonly Use[] {
  const callee = originOf(analysis, call.callee);
  if (callee.kind === "local") return isFunction(callee.node) ? [...entryUsesOf(analysis, call.callee)] : [];
  const name = globalName(callee);
  // Node's inspect shows symbols, and nothing else of the platform does.
  const showsSymbols = name === undefined || LISTS_SYMBOLS.test(name) || /^(inspect|format|console\.)/.test(name);
  return showsSymbols && call.arguments.some((argument) => isEntry(analysis, fn, argument)) ? ["arguments"] : [];
}

/** The entry, or the rest of it in `({ message, ...rest })`, which has its symbols too. */
function isEntry(analysis: Analysis, fn: FunctionNode, argument: Node): boolean {
  if (argument.type !== AST.Identifier) return false;
  const declared = analysis.variableOf(argument)?.identifiers[0];
  const isRest = declared?.parent.type === AST.RestElement && declared.parent.parent.type === AST.ObjectPattern;
  const parameter = declaredParameter(declared ?? argument) ?? declaredParameter(definitionOf(analysis, argument));
  return isRest || parameter?.owner === fn;
}
