// Where the value of a variable comes from.
import {
  annotationOf,
  AST,
  isClass,
  isFunction,
  keyOf,
  lastNameOf,
  type Node,
  type TSESTree,
} from "../../syntax/ast.js";
import type { Variable } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { followWithChecker } from "./across-files.js";
import { originOfDeclared, originOfType } from "./from-types.js";
import { memberOf } from "./members.js";
import { moduleWrappedBy, originOfImport } from "./modules.js";
import { originOf } from "./origin-of.js";
import { choiceOf, external, GLOBAL, isPartlyOpaque, local, opaque, reachedFrom, type Origin } from "./origin.js";
import { originOfParameter } from "./parameters.js";
import { isPolyfill } from "./polyfills.js";
import { assignedTo, isReassigned, patternPath, soleValue, writesOf } from "./variables.js";

export function originOfName(analysis: Analysis, identifier: TSESTree.Identifier): Origin {
  const variable = analysis.variableOf(identifier);
  if (variable?.defs.length) return originOfVariable(analysis, variable);
  if (identifier.name === "arguments") return opaque(identifier);
  if (identifier.name === "undefined") return local(identifier);
  return memberOf(analysis, external(GLOBAL, "", identifier), identifier.name, identifier);
}

const originOfVariable = memoized(
  (analysis, variable: Variable): Origin => {
    // Overloads come before the implementation, and a namespace or an interface may share its name.
    const declared = variable.defs.findLast(({ node }) => isFunction(node) || isClass(node)) ?? variable.defs[0];
    const name = declared?.name as Node;
    const declaration = declared?.node as Node;
    const imported = importedBy(analysis, declaration);
    if (imported) return imported.via ? imported : followWithChecker(analysis, name, imported);
    const writes = writesOf(variable);

    if (declaration.type === AST.VariableDeclarator) {
      const origin = originOfWrites(analysis, writes, name);
      const typed = isPartlyOpaque(origin) ? originOfDeclared(analysis, name, origin.definition) : origin;
      return typed === origin || typed.kind === "opaque" ? origin : reachedFrom(origin, "", typed);
    }
    if (isReassigned(variable, name)) return originOfType(analysis, annotationOf(name), writes.at(-1) ?? name);
    if ("id" in declaration && declaration.id === name) return local(declaration);
    return originOfParameter(analysis, name);
  },
  (variable) => opaque(variable.identifiers[0] ?? variable.scope.block),
);

function originOfWrites(analysis: Analysis, writes: readonly Node[], name: Node): Origin {
  const sole = soleValue(writes, assignedTo);
  if (sole) return originOfWrite(analysis, sole);
  const [first, ...later] = writes;
  // A library's function is always there, so the stand-in that would replace a missing one never does.
  const isKept = (write: Node, { kind }: Origin): boolean =>
    isRewrapped(write) || (kind === "external" && isPolyfill(write));
  const initial = first && originOfWrite(analysis, first);
  if (initial && later.every((write) => isKept(write, initial))) return initial;
  return choiceOf(
    writes.map((write) => originOfWrite(analysis, write)),
    name,
  );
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
  return origin.kind === "opaque" && path.keys.length > 0 ? followWithChecker(analysis, target, origin) : origin;
}

function importedBy(analysis: Analysis, declaration: Node): Origin | undefined {
  if (declaration.type === AST.TSImportEqualsDeclaration) {
    const reference = declaration.moduleReference;
    const isRequire = reference.type === AST.TSExternalModuleReference;
    return isRequire ? originOfImport(analysis, reference.expression, declaration) : opaque(declaration);
  }
  if (declaration.parent?.type !== AST.ImportDeclaration) return undefined;
  const module = originOfImport(analysis, declaration.parent.source, declaration);
  if (declaration.type === AST.ImportNamespaceSpecifier) return module;
  const name = declaration.type === AST.ImportSpecifier ? keyOf({ key: declaration.imported }) : undefined;
  return memberOf(analysis, module, name ?? "default", declaration);
}
