import { LOG_LEVELS } from "../../dialects/dialect.js";
import {
  annotationOf,
  AST,
  isClass,
  isFunction,
  isStringLiteral,
  keyOf,
  lastNameOf,
  methodCallOf,
  unwrap,
  type CallNode,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import type { Variable } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { typeOf } from "../types/type-of.js";
import { followWithChecker } from "./across-files.js";
import { originOfType } from "./from-types.js";
import { memberOf } from "./members.js";
import { external, GLOBAL, local, moduleName, opaque, type Origin } from "./origin.js";
import { isPolyfill } from "./polyfills.js";
import { originOfThis } from "./this-keyword.js";
import {
  assignedTo,
  declaredParameter,
  isReassigned,
  patternPath,
  soleReturn,
  soleValue,
  writesOf,
} from "./variables.js";

/** The helpers that compilers wrap a `require` in. */
const INTEROP_HELPER =
  /^_*(importDefault|importStar|toESM|interopRequire(Default|Wildcard)|interop(Default|Namespace)\w*|interop_require_\w+)(\$\d+)?$/;
const LOG_LEVEL = new RegExp(`^(${LOG_LEVELS})$`);
const LOADERS = new Set(["global.require", "module.createRequire()", "global.process.getBuiltinModule"]);

export function originOf(analysis: Analysis, expression: Node): Origin {
  const node = unwrap(expression);
  const origin = node.type === AST.Identifier ? originOfName(analysis, node) : originOfCompound(analysis, node);
  if (origin.kind !== "opaque" || expression.type !== AST.TSAsExpression) return origin;
  return originOfType(analysis, expression.typeAnnotation, origin.definition);
}

export function definitionOf(analysis: Analysis, node: Node): Node {
  return originOf(analysis, node).definition;
}

function originOfName(analysis: Analysis, identifier: TSESTree.Identifier): Origin {
  const variable = analysis.variableOf(identifier);
  if (variable?.defs.length) return originOfVariable(analysis, variable);
  if (identifier.name === "arguments") return opaque(identifier);
  return memberOf(analysis, external(GLOBAL, "", identifier), identifier.name, identifier);
}

const originOfCompound = memoized((analysis, node: Node): Origin => {
  switch (node.type) {
    case AST.MemberExpression: {
      const key = keyOf(node) ?? computedKeyOf(analysis, node);
      if (key === undefined) return opaque(node);
      const origin = memberOf(analysis, originOf(analysis, node.object), key, node);
      return origin.definition === node && origin.kind !== "local" ? followWithChecker(analysis, node, origin) : origin;
    }
    case AST.CallExpression:
    case AST.NewExpression: {
      const result = resultOf(analysis, node);
      return result.definition === node ? result : { ...result, definition: node };
    }
    case AST.AwaitExpression:
      return { ...originOf(analysis, node.argument), definition: node };
    case AST.ImportExpression:
      return isStringLiteral(node.source) ? external(moduleName(node.source.value), "", node) : opaque(node);
    case AST.AssignmentExpression:
      return node.operator === "=" ? originOf(analysis, node.right) : opaque(node);
    case AST.ThisExpression:
    case AST.Super:
      return originOfThis(analysis, node);
    default:
      return local(node);
  }
}, opaque);

/** The key in `log[level]`. A logger's levels all take the same arguments, so one of them stands for the rest. */
function computedKeyOf(analysis: Analysis, { property, object }: TSESTree.MemberExpression): string | undefined {
  if (originOf(analysis, object).kind !== "external") return undefined;
  const keys = typeOf(analysis, property)?.map(({ text }) => text ?? "");
  return keys?.length === 1 || keys?.every((key) => LOG_LEVEL.test(key)) ? keys[0] || undefined : undefined;
}

function moduleWrappedBy(call: CallNode): Node | undefined {
  const [first] = call.arguments;
  return first && INTEROP_HELPER.test(lastNameOf(call.callee) ?? "") ? first : undefined;
}

function resultOf(analysis: Analysis, call: CallNode): Origin {
  const [first] = call.arguments;
  const method = methodCallOf(call);
  if (method?.name === "bind") {
    return { kind: "bound", target: method.object, leading: call.arguments.slice(1), definition: call };
  }
  const wrapped = moduleWrappedBy(call);
  if (wrapped) return originOf(analysis, wrapped);

  const callee = originOf(analysis, call.callee);
  if (callee.kind === "external") {
    const name = callee.module + callee.path;
    if (first && isStringLiteral(first) && LOADERS.has(name)) return external(moduleName(first.value), "", call);
    if (first && name === "global.Object.freeze") return originOf(analysis, first);
    return external(callee.module, `${callee.path}()`, call, [...callee.calls, call]);
  }
  // AMD and bundles pass `require` in as a parameter.
  if (first && isStringLiteral(first) && call.callee.type === AST.Identifier && call.callee.name === "require") {
    return declaredParameter(callee.definition) ? external(moduleName(first.value), "", call) : opaque(call);
  }
  if (callee.kind !== "local") return opaque(call);
  if (call.type === AST.NewExpression) return { kind: "instance", node: callee.node, definition: call };
  if (!isFunction(callee.node)) return opaque(call);
  const returned = soleReturn(analysis, callee.node);
  const origin = returned ? originOf(analysis, returned) : opaque(call);
  return origin.kind === "opaque" ? originOfType(analysis, callee.node.returnType?.typeAnnotation, call) : origin;
}

const originOfVariable = memoized(
  (analysis, variable: Variable): Origin => {
    // Overloads come before the implementation, and a namespace or an interface may share its name.
    const declared = variable.defs.findLast(({ node }) => isFunction(node) || isClass(node)) ?? variable.defs[0];
    const name = declared?.name as Node;
    const declaration = declared?.node as Node;
    const imported = importedBy(declaration);
    if (imported) return followWithChecker(analysis, name, imported);
    const writes = writesOf(variable);

    if (declaration.type === AST.VariableDeclarator) {
      const origin = originOfWrites(analysis, writes) ?? opaque(name);
      return origin.kind === "opaque" ? originOfType(analysis, annotationOf(name), origin.definition) : origin;
    }
    if (isReassigned(variable, name)) {
      return originOfType(analysis, annotationOf(name), writes.at(-1) ?? name);
    }
    if ("id" in declaration && declaration.id === name) return local(declaration);
    return originOfParameter(analysis, name);
  },
  (variable) => opaque(variable.identifiers[0] ?? variable.scope.block),
);

/** A library's function is always there, so the stand-in that would replace a missing one never does. */
function originOfWrites(analysis: Analysis, writes: readonly Node[]): Origin | undefined {
  const sole = soleValue(writes, assignedTo);
  if (sole) return originOfWrite(analysis, sole);
  const [first, ...later] = writes;
  const origin =
    first && later.every((write) => isPolyfill(write) || isRewrapped(write))
      ? originOfWrite(analysis, first)
      : undefined;
  return origin?.kind === "external" ? origin : undefined;
}

/** `name = __toESM(name)`, which a bundler puts after a `require`. */
function isRewrapped(write: Node): boolean {
  const value = assignedTo(write);
  const wrapped = value?.type === AST.CallExpression ? moduleWrappedBy(value) : undefined;
  return wrapped?.type === AST.Identifier && wrapped.name === lastNameOf(write);
}

function originOfWrite(analysis: Analysis, target: Node): Origin {
  const path = patternPath(target);
  const value = path && assignedTo(path.pattern);
  if (!value) return opaque(target);
  const origin = path.keys.reduce((object, key) => memberOf(analysis, object, key, target), originOf(analysis, value));
  const isProjectFile = origin.kind === "external" && origin.module.startsWith(".");
  return isProjectFile || (origin.kind === "opaque" && path.keys.length > 0)
    ? followWithChecker(analysis, target, origin)
    : origin;
}

function originOfParameter(analysis: Analysis, name: Node): Origin {
  const path = patternPath(name);
  if (!path) return opaque(name);
  let origin = originOfType(analysis, annotationOf(path.pattern), name);
  const parameter = declaredParameter(path.pattern);
  const call = parameter?.owner.parent;
  if (origin.kind === "opaque" && parameter && call?.type === AST.CallExpression && call.callee !== parameter.owner) {
    const callee = originOf(analysis, call.callee);
    if (callee.kind === "external") {
      origin = { ...callee, path: `${callee.path}{${String(parameter.index)}}`, definition: name };
    }
  }
  return path.keys.reduce((object, key) => memberOf(analysis, object, key, name), origin);
}

function importedBy(declaration: Node): Origin | undefined {
  if (declaration.type === AST.TSImportEqualsDeclaration) {
    const reference = declaration.moduleReference;
    if (reference.type !== AST.TSExternalModuleReference) return opaque(declaration);
    return external(moduleName(reference.expression.value), "", declaration);
  }
  if (declaration.parent?.type !== AST.ImportDeclaration) return undefined;
  const name = declaration.type === AST.ImportSpecifier ? keyOf({ key: declaration.imported }) : undefined;
  const path = name === undefined || name === "default" ? "" : `.${name}`;
  return external(moduleName(declaration.parent.source.value), path, declaration);
}
