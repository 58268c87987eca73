// Where the value of a parameter comes from: its type, the library that calls the function, or its callers.
import {
  AST,
  isCall,
  methodCallOf,
  withWrappers,
  type CallNode,
  type FunctionNode,
  type Node,
} from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import { originOfDeclared } from "./from-types.js";
import { originOfDocumentedParameter } from "./jsdoc-types.js";
import { memberOf } from "./members.js";
import { originOf } from "./origin-of.js";
import { choiceOf, opaque, type Origin } from "./origin.js";
import { declaredParameter, isReassigned, patternPath, readsOf, type Parameter } from "./variables.js";

export function originOfParameter(analysis: Analysis, name: Node): Origin {
  const path = patternPath(name);
  if (!path) return opaque(name);
  const parameter = declaredParameter(path.pattern) ?? withDefault(path.pattern);
  const documented =
    parameter && path.keys.length > 0 && originOfDocumentedParameter(analysis, parameter, path.keys, name);
  if (documented) return documented;

  let origin = originOfDeclared(analysis, path.pattern, name);
  if (origin.kind === "opaque" && parameter && !parameter.isRest) {
    origin = fromCallbackOwner(analysis, parameter, name) ?? fromCallers(analysis, parameter, path.pattern, name);
  }
  return path.keys.reduce((object, key) => memberOf(analysis, object, key, name), origin);
}

/** `({ log } = {}) => ...` */
function withDefault(pattern: Node): Parameter | undefined {
  return pattern.parent?.type === AST.AssignmentPattern ? declaredParameter(pattern.parent) : undefined;
}

function fromCallbackOwner(analysis: Analysis, { owner, index }: Parameter, name: Node): Origin | undefined {
  // server.route({ handler(request) {} })
  const options = owner.parent.type === AST.Property ? owner.parent.parent : undefined;
  const call =
    options?.parent.type === AST.CallExpression && methodCallOf(options.parent)?.name === "route"
      ? options.parent
      : owner.parent;
  if (call.type !== AST.CallExpression || call.callee === owner) return undefined;
  const method = methodCallOf(call);
  // A promise stands for its value, as it does with `await`.
  if (method?.name === "then" && index === 0 && call.arguments[0] === owner) {
    return choiceOf([originOf(analysis, method.object)], name);
  }
  const callee = originOf(analysis, call.callee);
  return callee.kind === "external"
    ? { ...callee, path: `${callee.path}{${String(index)}}`, definition: name }
    : undefined;
}

function fromCallers(analysis: Analysis, { owner, index }: Parameter, pattern: Node, name: Node): Origin {
  const calls = everyCallOf(analysis, owner);
  if (!calls) return opaque(name);
  const passed = calls.flatMap(({ arguments: args }) => args[index] ?? []);
  if (pattern.parent?.type === AST.AssignmentPattern) passed.push(pattern.parent.right);
  return choiceOf(
    passed.map((argument) => originOf(analysis, argument)),
    name,
  );
}

/** The calls of a function that is neither exported nor handed on, so that there can be no others. */
const everyCallOf = memoized(
  (analysis, fn: FunctionNode): readonly CallNode[] | undefined => {
    const uses = usesOfCallable(
      analysis,
      fn.parent.type === AST.MethodDefinition && fn.parent.kind === "constructor" ? fn.parent.parent.parent : fn,
    );
    const calls = uses.flatMap((use) =>
      use.parent && isCall(use.parent) && use.parent.callee === use ? use.parent : [],
    );
    const isPlain = calls.every((call) => call.arguments.every(({ type }) => type !== AST.SpreadElement));
    return isPlain && calls.length > 0 && calls.length === uses.length ? calls : undefined;
  },
  () => undefined,
);

/** An export, or anything else that hides a use, stands in the list as the function itself. */
function usesOfCallable(analysis: Analysis, callable: Node): readonly Node[] {
  const written = withWrappers(callable);
  const holder = written.parent?.type === AST.VariableDeclarator ? written.parent : undefined;
  const isDeclaration = callable.type === AST.FunctionDeclaration || callable.type === AST.ClassDeclaration;
  const ownName = "id" in callable && callable.id?.type === AST.Identifier ? callable.id : undefined;
  const name = holder?.id ?? (isDeclaration ? ownName : undefined);
  const inner = ownName ? readsOf(analysis, ownName).map(withWrappers) : [];
  if (name?.type !== AST.Identifier) return [written, ...inner];

  const statement = holder?.parent ?? callable;
  const source = analysis.sourceOf(callable);
  // A class has its name twice: inside its body, and outside it.
  const variable = source.variableAt(statement.parent ?? statement, name.name);
  if (!variable || isReassigned(variable, name) || statement.parent?.type.startsWith("Export")) return [written];
  const outer = variable.references.filter((use) => use.isRead()).map(({ identifier }) => withWrappers(identifier));
  return [...new Set([...outer, ...inner])];
}
