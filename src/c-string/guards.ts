import { memoized, type Analysis } from "../analysis/analysis.js";
import { isSameValue } from "../analysis/bytes/identity.js";
import { anyWithin, isZero, mentionsNul, seeksNul as testsForNul } from "../analysis/bytes/nul-mentions.js";
import { functionOf } from "../analysis/calls/own-functions.js";
import { isNamedAsAssertion } from "../analysis/name-guesses.js";
import { originOf } from "../analysis/origins/origin-of.js";
import { readsOf } from "../analysis/origins/variables.js";
import { constantStringOf } from "../analysis/text/texts-of.js";
import { numberOf } from "../analysis/types/constant-number.js";
import { AST, isCall, isWithin, keyOf, rootOf, unwrap, withWrappers, type Node } from "../syntax/ast.js";
import type { Variable } from "../syntax/source.js";

/** A place where the program looks for a NUL in some text. */
export interface NulTest {
  readonly node: Node;
  readonly subject: Node;
  /** Set when it only asks whether there is a NUL, or one at the end; then, whether it is true if so. */
  readonly meansPresent?: boolean;
}

export function nulTestsOn(analysis: Analysis, text: Node): readonly NulTest[] {
  const root = rootOf(text);
  const variable = root.type === AST.Identifier ? analysis.variableOf(root) : undefined;
  const isAbout = ({ subject }: NulTest): boolean =>
    root === unwrap(text) ? subject.type === AST.Identifier : isSameValue(analysis, subject, text);
  return variable ? nulTestsUnder(analysis, variable).filter(isAbout) : [];
}

/** The tests on a variable, and on its properties. */
const nulTestsUnder = memoized(
  (analysis, { identifiers: [name] }: Variable): readonly NulTest[] =>
    (name ? readsOf(analysis, name) : []).flatMap((read) => {
      const tests: NulTest[] = [];
      for (let subject: Node | undefined = read; subject;) {
        const test = testOf(analysis, subject);
        if (test) tests.push(test);
        const { parent }: Node = withWrappers(subject);
        subject = parent?.type === AST.MemberExpression && unwrap(parent.object) === subject ? parent : undefined;
      }
      return tests;
    }),
  () => [],
);

const branches = anyWithin((_analysis, { type }) => type === AST.IfStatement || type === AST.ThrowStatement);

function testOf(analysis: Analysis, subject: Node): NulTest | undefined {
  const { parent } = withWrappers(subject);
  if (parent && isCall(parent)) {
    // A pattern or a function that is given the text, and is about NULs.
    const checker = functionOf(analysis, originOf(analysis, parent.callee));
    const isCheck =
      parent.parent.type !== AST.VariableDeclarator &&
      !isCall(parent.parent) &&
      parent.parent.type !== AST.ReturnStatement;
    const isAboutNul = (): boolean =>
      checker
        ? testsForNul(analysis, checker) ||
          (branches(analysis, checker) && [checker, parent.callee].some((node) => mentionsNul(analysis, node)))
        : mentionsNul(analysis, parent.callee);
    return isCheck && isAboutNul() ? { node: parent, subject } : undefined;
  }
  if (parent?.type !== AST.MemberExpression) return undefined;

  const call = parent.parent;
  const method = keyOf(parent) ?? "";
  const seeksNul =
    isCall(call) && call.arguments[0] !== undefined && constantStringOf(analysis, call.arguments[0]) === "\0";
  if (seeksNul && call.arguments.length === 1 && /^(includes|endsWith)$/.test(method)) {
    return { node: call, subject, meansPresent: true };
  }

  let whole: Node = parent;
  while (whole.parent.type === AST.MemberExpression || (isCall(whole.parent) && whole.parent.callee === whole)) {
    whole = whole.parent;
  }
  const comparison =
    whole.parent.type === AST.BinaryExpression && /^([=!]==?|[<>]=?)$/.test(whole.parent.operator)
      ? whole.parent
      : undefined;
  if (seeksNul && method === "indexOf" && comparison?.left === call) {
    const test = `${comparison.operator.slice(0, 2)}${String(numberOf(analysis, comparison.right))}`;
    if (/^(==-1|<0|!=-1|>=0|>-1)$/.test(test)) {
      return { node: comparison, subject, meansPresent: !/^(==|<)/.test(test) };
    }
  }
  // text.charCodeAt(last) === 0, bytes.at(-1) === 0, bytes[last] !== 0, bytes.includes(0)
  const readsUnit = /^(charCodeAt|codePointAt|at)$/.test(method) || parent.computed;
  const looksForNul =
    seeksNul ||
    ((whole !== parent || comparison !== undefined) && mentionsNul(analysis, comparison ?? whole)) ||
    (readsUnit && comparison !== undefined && (isZero(comparison.right) || method.includes("ode"))) ||
    (/^(includes|(lastI|i)ndexOf)$/.test(method) && isCall(call) && isZero(call.arguments[0]));
  return looksForNul && !/^(concat|replace(All)?|split|pad\w+)$/.test(method)
    ? { node: comparison ?? whole, subject }
    : undefined;
}

/** What a test lets through to `use`: only text with a NUL, only text without one, or either. */
export function letsThrough({ node, meansPresent }: NulTest, use: Node): "with" | "without" | undefined {
  if (meansPresent === undefined) return undefined;
  let [condition, isTrueIfPresent] = [node, meansPresent];
  const through = (whenTrue: boolean): "with" | "without" => (whenTrue === isTrueIfPresent ? "with" : "without");
  let joinedBy: string | undefined;
  for (let { parent } = condition; parent; parent = condition.parent) {
    if (parent.type === AST.UnaryExpression && parent.operator === "!" && !joinedBy) isTrueIfPresent = !isTrueIfPresent;
    else if (
      parent.type === AST.BinaryExpression &&
      parent.right.type === AST.Literal &&
      parent.right.value === false &&
      !joinedBy
    ) {
      isTrueIfPresent = isTrueIfPresent === parent.operator.startsWith("!");
    } else if (parent.type === AST.LogicalExpression && (joinedBy ?? parent.operator) === parent.operator) {
      joinedBy = parent.operator;
    } else if (parent.type !== AST.ChainExpression) break;
    condition = parent;
  }
  const { parent } = condition;
  if (parent && isCall(parent)) {
    return isNamedAsAssertion(parent.callee) && joinedBy !== "||" ? through(true) : undefined;
  }
  if (parent?.type !== AST.IfStatement) return undefined;
  if (isWithin(use, parent.consequent)) return joinedBy === "||" ? undefined : through(true);
  const isSkipped =
    (exits(parent.consequent) && isWithin(use, parent.parent)) ||
    (parent.alternate !== null && isWithin(use, parent.alternate));
  return isSkipped && joinedBy !== "&&" ? through(false) : undefined;
}

function exits(statement: Node): boolean {
  const last = statement.type === AST.BlockStatement ? statement.body.at(-1) : statement;
  return last !== undefined && [AST.ThrowStatement, AST.ReturnStatement, AST.ContinueStatement].includes(last.type);
}
