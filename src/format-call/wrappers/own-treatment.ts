// What the body of a function shows about a format that it is given, when it is no wrapper that can be followed.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import { invocationOf } from "../../analysis/calls/invocation.js";
import { functionOf } from "../../analysis/calls/own-functions.js";
import { isNamedAsFormatter, isSpelledAsLogger, splitAtLevel } from "../../analysis/name-guesses.js";
import { armsOf, type Origin } from "../../analysis/origins/origin.js";
import { spellingsOf } from "../../analysis/origins/spellings.js";
import { readsOf, readsOfArguments } from "../../analysis/origins/variables.js";
import {
  AST,
  bindingOf,
  hasBody,
  isCall,
  methodCallOf,
  parametersOf,
  type FunctionNode,
  type Node,
} from "../../syntax/ast.js";
import { findPlainFormat } from "../arguments/plain-format.js";

/** `takes-none`: it cannot see what follows the format. `adds`: it has values of its own for the placeholders. */
export type Treatment = "takes-none" | "adds" | "unknown";

export function treatmentOfFormat(analysis: Analysis, callee: Origin, index: number): Treatment {
  const functions = armsOf(callee).flatMap((arm) => functionOf(analysis, arm) ?? []);
  return (
    functions
      .filter(hasBody)
      .map((fn) => treatmentsIn(analysis, fn)(index))
      .find((each) => each !== "unknown") ?? "unknown"
  );
}

const treatmentsIn = memoized<FunctionNode, (index: number) => Treatment>(
  (analysis, fn) => {
    const known = new Map<number, Treatment>();
    return (index) => {
      // The first answer also ends a recursion.
      if (!known.has(index)) known.set(index, "unknown").set(index, treatmentIn(analysis, fn, index));
      return known.get(index) ?? "unknown";
    };
  },
  () => () => "unknown",
);

function treatmentIn(analysis: Analysis, fn: FunctionNode, index: number): Treatment {
  const parameters = parametersOf(fn);
  const readsAt = (parameter: Node | undefined): readonly Node[] => {
    const binding = parameter && bindingOf(parameter);
    return binding ? readsOf(analysis, binding) : [];
  };
  const rest = parameters.find(({ type }) => type === AST.RestElement);
  const lists = [...readsAt(rest), ...readsOfArguments(analysis, fn)];
  const named = parameters[index] === rest ? [] : readsAt(parameters[index]);
  if (named.length > 0 && lists.length === 0 && index === parameters.length - 1) return "takes-none";

  const format = holdersOf(analysis, fn, [...named, ...lists]);
  const values = holdersOf(analysis, fn, [...parameters.slice(index + 1).flatMap(readsAt), ...lists]);
  return [...format].some((holder) => addsAt(analysis, holder, (node) => !values.has(node))) ? "adds" : "unknown";
}

/** The reads, each expression around one, and the same for each variable that such an expression is stored in. */
function holdersOf(analysis: Analysis, fn: FunctionNode, reads: readonly Node[]): Set<Node> {
  const holders = new Set(reads);
  for (const { parent } of holders) {
    if (!parent || parent === fn) continue;
    const target =
      parent.type === AST.VariableDeclarator
        ? parent.id
        : parent.type === AST.AssignmentExpression
          ? parent.left
          : undefined;
    if (target?.type === AST.Identifier) for (const read of readsOf(analysis, target)) holders.add(read);
    else if (!/Statement$|Declarator$/.test(parent.type)) holders.add(parent);
  }
  return holders;
}

/** Whether the function puts a value of its own after the format where `holder` stands. */
function addsAt(analysis: Analysis, holder: Node, isOwn: (node: Node) => boolean): boolean {
  const { parent } = holder;
  if (parent?.type === AST.MemberExpression && parent.object === holder) {
    return addsByMethod(analysis, parent.parent, isOwn);
  }
  const list: readonly (Node | null)[] =
    parent?.type === AST.ArrayExpression ? parent.elements : parent && isCall(parent) ? parent.arguments : [];
  const at = list.indexOf(holder);
  if (!parent || at === -1) return false;
  // console.log("[%s] " + format, this.name, ...args)
  const taken = findPlainFormat(analysis, [{ node: holder }])?.needs ?? 0;
  const hasOwn = list.slice(at + 1).filter((node) => node && isOwn(node)).length > taken;
  if (!isCall(parent)) return hasOwn;

  const { callee, origin, written } = invocationOf(analysis, parent);
  const place = written.indexOf(holder);
  if (place !== -1 && treatmentOfFormat(analysis, origin, place) === "adds") return true;
  const mayFormat = spellingsOf(analysis, callee).some((name) => isSpelledAsLogger(name) || splitAtLevel(name));
  return hasOwn && (mayFormat || isNamedAsFormatter(callee) || functionOf(analysis, origin) !== undefined);
}

/** `args.push(this.name)` or `format.replace("%s", this.name)` */
function addsByMethod(analysis: Analysis, call: Node, isOwn: (node: Node) => boolean): boolean {
  const method = methodCallOf(call);
  const [first, second, third] = method?.call.arguments ?? [];
  if (!method || !first) return false;
  if (method.name === "push" || method.name === "concat") return method.call.arguments.some(isOwn);
  if (method.name === "splice") return third !== undefined && isOwn(third);
  const pattern =
    first.type === AST.Literal && "regex" in first
      ? first.regex.pattern
      : findPlainFormat(analysis, [{ node: first }])?.text;
  return /^replace(All)?$/.test(method.name) && /%[^%]/.test(pattern ?? "") && second !== undefined && isOwn(second);
}
