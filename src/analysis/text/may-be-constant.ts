import {
  AST,
  isCall,
  isStringLiteral,
  keyOf,
  lastNameOf,
  methodCallOf,
  rootOf,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import type { MemberWrite } from "../../syntax/member-writes.js";
import { memoized, type Analysis } from "../analysis.js";
import { isNamedAsEscaper, isNamedAsTranslator } from "../name-guesses.js";
import { originOf } from "../origins/origin-of.js";
import { globalName } from "../origins/origin.js";
import { spellingsOf } from "../origins/spellings.js";
import { declaredParameter } from "../origins/variables.js";
import { everyValueGiven } from "./every-value.js";
import { textsOf } from "./texts-of.js";

/** Whether text that cannot be read may still be the author's: an import, a table, a translation, a choice of literals. */
export function mayBeConstant(analysis: Analysis, node: Node): boolean {
  if (isCall(node)) {
    const name = lastNameOf(node.callee) ?? "";
    const escapesPercent =
      /^(replace(All)?|join)$/.test(name) &&
      node.arguments.some((each) => isStringLiteral(each) && each.value === "%%");
    return escapesPercent || isNamedAsTranslator(node.callee) || isNamedAsEscaper(node.callee);
  }
  if (node.type === AST.LogicalExpression) return isAuthored(analysis, node.left) && isAuthored(analysis, node.right);

  const origin = originOf(analysis, node);
  if (origin.definition.type === AST.PropertyDefinition) return true;
  const root = originOf(analysis, rootOf(node));
  const imported = [root, origin].find(
    (each) => each.kind === "external" && each.calls.length === 0 && !/[<{]/.test(each.path),
  );
  if (imported) return !globalName(imported)?.startsWith("process");
  // `config.banner`, where another file has made `config` in a way that cannot be followed.
  if (root.via && root.kind !== "external" && origin.definition === node) return true;
  if (node.type === AST.MemberExpression) return isTable(analysis, node.object) || isSetToLiteral(analysis, node);
  return (
    node.type === AST.Identifier && (isOnlyGivenConstants(analysis, node) || runsOverTable(analysis, origin.definition))
  );
}

function isAuthored(analysis: Analysis, node: Node | null | undefined): boolean {
  if (!node) return false;
  if (node.type === AST.ObjectExpression) return isTable(analysis, node);
  return textsOf(analysis, node).branches.every(({ segments }) => segments.every(({ kind }) => kind !== "runtime"));
}

function isTable(analysis: Analysis, object: Node): boolean {
  const table = originOf(analysis, object);
  if (table.kind !== "local") {
    return table.definition.type === AST.MemberExpression && isAuthored(analysis, table.definition);
  }
  return holdsOnlyAuthored(analysis, table.node);
}

const holdsOnlyAuthored = memoized(
  (analysis, node: Node): boolean => {
    if (node.type === AST.ArrayExpression) {
      return node.elements.length > 0 && node.elements.every((element) => isAuthored(analysis, element));
    }
    if (node.type !== AST.ObjectExpression) return node.type === AST.TSEnumDeclaration;
    return (
      node.properties.length > 0 &&
      node.properties.every((entry) => entry.type !== AST.Property || isAuthored(analysis, entry.value))
    );
  },
  () => true,
);

/** The variable of a `for...of`, or the parameter of a callback, that is given each entry of a table. */
function runsOverTable(analysis: Analysis, name: Node): boolean {
  const loop = name.parent?.type === AST.VariableDeclarator ? name.parent.parent.parent : undefined;
  if (loop?.type === AST.ForOfStatement) return isTable(analysis, loop.right);
  const parameter = declaredParameter(name);
  const method = parameter?.index === 0 ? methodCallOf(parameter.owner.parent) : undefined;
  return method !== undefined && isTable(analysis, method.object);
}

/** A property that the file sets to a word of its own tends to hold one of a few such words. */
function isSetToLiteral(analysis: Analysis, member: TSESTree.MemberExpression): boolean {
  const writes = analysis.sourceOf(member).writesTo(keyOf(member) ?? "");
  return writes.length > 0 && objectsGivenWords(analysis, writes).has(spellingOf(analysis, member.object));
}

function spellingOf(analysis: Analysis, object: Node): string {
  return spellingsOf(analysis, object)[0] ?? object.type;
}

const objectsGivenWords = memoized(
  (analysis, writes: readonly MemberWrite[]): ReadonlySet<string> =>
    new Set(
      writes.flatMap(({ object, value }) =>
        value && isStringLiteral(value) && value.value !== "" ? spellingOf(analysis, object) : [],
      ),
    ),
  () => new Set<string>(),
);

const isOnlyGivenConstants = everyValueGiven(isAuthored, true);
