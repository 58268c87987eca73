// Where the value of a property comes from.
import { AST, isCall, isClass, isFunction, isNullish, isStringLiteral, unwrap, type Node } from "../../syntax/ast.js";
import { ANY_KEY, type MemberWrite } from "../../syntax/member-writes.js";
import { memoized, type Analysis } from "../analysis.js";
import { MAX_ARMS, MAX_DEPTH } from "../limits.js";
import { originOfType } from "./from-types.js";
import { originOfDocumented } from "./jsdoc-types.js";
import { declaredMember, spreadsOver } from "./member-declarations.js";
import { exportOf, moduleValueOf } from "./modules.js";
import { originOf } from "./origin-of.js";
import {
  armsOf,
  choiceOf,
  GLOBAL,
  globalName,
  isPartlyOpaque,
  opaque,
  reachedFrom,
  type External,
  type Instance,
  type Local,
  type Origin,
} from "./origin.js";
import { originOfReturned } from "./results.js";
import { soleValue } from "./variables.js";
import { writesOn } from "./writes.js";

const GLOBAL_OBJECTS = new Set(["globalThis", "window", "global", "self"]);

/** The origin of the property `key` of a value. `at` is the expression that reads it. */
export function memberOf(analysis: Analysis, object: Origin, key: string, at: Node): Origin {
  if (key === "default" && object.via?.[0]?.path === "") return defaultExportOf(analysis, object, at);
  return findMember(analysis, object, key, at) ?? reachedFrom(object, `.${key}`, opaque(at));
}

/** A CommonJS module that sets no `default` is its own default export. */
function defaultExportOf(analysis: Analysis, module: Origin, at: Node): Origin {
  const isWritten =
    (module.kind === "external" || module.kind === "local") && writesOn(analysis, module, "default", at).length > 0;
  const isListed = module.kind === "local" && [AST.Program, AST.ObjectExpression].includes(module.node.type);
  const found = isWritten || isListed ? lookUp(analysis, module, "default", at) : undefined;
  return found ? reachedFrom(module, "", found) : module;
}

/** Undefined where the value surely has no such property of its own. */
export function findMember(analysis: Analysis, object: Origin, key: string, at: Node): Origin | undefined {
  const found = lookUp(analysis, object, key, at);
  return found && reachedFrom(object, `.${key}`, found);
}

function lookUp(analysis: Analysis, object: Origin, key: string, at: Node): Origin | undefined {
  let owner = object;
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    if (owner.kind === "external") return externalMember(analysis, owner, key, at);
    if (owner.kind === "choice") {
      return choiceOf(
        owner.arms.map((arm) => lookUp(analysis, arm, key, at) ?? opaque(at)),
        at,
      );
    }
    if (owner.kind !== "local" && owner.kind !== "instance") break;
    const own = ownMember(analysis, owner, key, at);
    if (own ?? [AST.Program, AST.ObjectExpression].includes(owner.node.type)) return own;
    owner = inheritedFrom(analysis, owner);
    // `Base = class extends Base {}` is among its own bases.
    if (owner.kind === "choice") break;
  }
  return opaque(at);
}

/** The origin of `object[key]`, whatever the key: what a table holds, or a cache is given. */
export function anyMemberOf(analysis: Analysis, object: Origin, at: Node): Origin {
  const values = armsOf(object).flatMap((owner): readonly (Node | undefined)[] => {
    const entries =
      owner.kind === "local" && owner.node.type === AST.ObjectExpression ? owner.node.properties : undefined;
    if (owner.kind === "bound" || owner.kind === "opaque" || !(entries ?? globalName(owner) === "Object.create()")) {
      return [undefined];
    }
    if (entries && entries.length > MAX_ARMS) return [undefined];
    const listed = entries?.map((entry) =>
      entry.type === AST.Property && entry.kind === "init" ? entry.value : undefined,
    );
    return [
      ...(listed ?? []),
      ...writesOn(analysis, owner, ANY_KEY, at)
        .slice(0, MAX_ARMS + 1)
        .map(({ value }) => value),
    ];
  });
  return choiceOf(originsOf(analysis, values, at), at);
}

function originsOf(analysis: Analysis, values: readonly (Node | null | undefined)[], at: Node): Origin[] {
  return values.length > MAX_ARMS
    ? [opaque(at)]
    : values.map((value) => (value ? originOf(analysis, value) : opaque(at)));
}

function externalMember(analysis: Analysis, object: External, key: string, at: Node): Origin {
  const isGlobalScope = object.module === GLOBAL && !object.path;
  if (isGlobalScope ? GLOBAL_OBJECTS.has(key) : !object.path && key === "default") return { ...object, definition: at };
  if (key === "exports" && (isGlobalScope || globalName(object) === "module")) {
    return choiceOf([moduleValueOf(analysis, analysis.sourceOf(at))], at);
  }
  const written = writesOn(analysis, object, key, at).map(({ value }) => value);
  // Others may set what a library or the platform shares. What the project has made is its own.
  if (written.length > 0) return object.calls.length > 0 ? choiceOf(originsOf(analysis, written, at), at) : opaque(at);
  // for (const level of levels) log[level] = wrap(level);
  const setsMethod = ({ value }: MemberWrite): boolean =>
    value !== undefined && (isFunction(unwrap(value)) || isCall(unwrap(value)));
  const isCalled = at.parent?.type === AST.CallExpression && at.parent.callee === at;
  if (isCalled && !isGlobalScope && writesOn(analysis, object, ANY_KEY, at).some(setsMethod)) return opaque(at);
  return { ...object, path: `${object.path}.${key}`, definition: at, via: undefined };
}

function ownMember(analysis: Analysis, owner: Local | Instance, key: string, at: Node): Origin | undefined {
  const { node } = owner;
  if (key === "prototype" && owner.kind === "local") return { kind: "instance", node, definition: at };
  const exported = node.type === AST.Program ? lookUpIn(analysis, node, key, at) : undefined;
  if (exported) return exported;

  const spread = spreadInto(analysis, node, key, at);
  const declared = spread.isCertain ? undefined : declaredMember(owner, key);
  const writes = writesOn(analysis, owner, key, at);
  const values = [...writes.map(({ value }) => value), ...(declared?.value ? [declared.value] : [])];
  const others = [
    ...spread.origins,
    ...looselyWritten(analysis, owner, key, at, declared !== undefined || values.length > 0),
  ];
  if (declared?.getter) others.push(choiceOf([originOfReturned(analysis, declared.getter)], at));
  const [onlyOther, secondOther] = others;
  if (!declared && values.length === 0 && !secondOther) return onlyOther;

  const sole = onlyOther ? undefined : soleValue(values, (value) => value);
  const origin = sole
    ? isPlaceholder(sole, node)
      ? opaque(at)
      : originOf(analysis, sole)
    : choiceOf([...originsOf(analysis, values, at), ...others], at);
  if (!isPartlyOpaque(origin)) return origin;
  const typed = declared?.annotation
    ? originOfType(analysis, declared.annotation, at)
    : originOfDocumented(analysis, declared?.field ?? writes[0]?.object.parent?.parent ?? undefined, at);
  return typed && typed.kind !== "opaque" ? typed : origin.kind === "opaque" ? { ...origin, definition: at } : origin;
}

/** A null, or a number in an array, is there to be overwritten: by another file, or by C. */
function isPlaceholder(value: Node, owner: Node): boolean {
  return (
    isNullish(value) || (owner.type === AST.ArrayExpression && value.type === AST.Literal && !isStringLiteral(value))
  );
}

/** What the spreads after a literal's own entry for `key` may give it, down to the first that surely does. */
function spreadInto(
  analysis: Analysis,
  object: Node,
  key: string,
  at: Node,
): { origins: Origin[]; isCertain: boolean } {
  const origins: Origin[] = [];
  for (const spread of object.type === AST.ObjectExpression ? spreadsOver(object, key) : []) {
    const found = lookUpIn(analysis, spread, key, at);
    if (!found) continue;
    origins.push(found);
    if (found.kind !== "opaque" && originOf(analysis, spread).kind === "local") {
      return { origins, isCertain: true };
    }
  }
  return { origins, isCertain: false };
}

/** What `Object.assign(object, other)` and `object[name] = value` may have put under `key`. */
function looselyWritten(analysis: Analysis, owner: Local | Instance, key: string, at: Node, hasOwn: boolean): Origin[] {
  // Object.assign(this, options), which is not there to replace a method.
  if (hasOwn && owner.kind === "instance") return [];
  const writes = writesOn(analysis, owner, ANY_KEY, at);
  const stored = writes.filter(({ copiedFrom }) => !copiedFrom).map(({ value }) => value);
  const origins = stored.length > 0 ? [choiceOf(originsOf(analysis, stored, at), at)] : [];
  for (const { copiedFrom, isReExport = owner.node.type === AST.Program } of writes) {
    const found = copiedFrom && !(isReExport && hasOwn) ? lookUpIn(analysis, copiedFrom, key, at) : undefined;
    // A name can come through only one `export *`.
    if (isReExport && found?.via && found.kind !== "opaque") return [found];
    if (found) origins.push(found);
  }
  return origins;
}

interface Question {
  /** An expression whose properties are copied, or a module's program. */
  readonly holder: Node;
  readonly key: string;
}

const questions = new WeakMap<Node, Map<string, Question>>();

/** Copies and re-exports may go round in a cycle, which only a remembered question can notice. */
function lookUpIn(analysis: Analysis, holder: Node, key: string, at: Node): Origin | undefined {
  const byKey = questions.get(holder) ?? new Map<string, Question>();
  const question = byKey.get(key) ?? { holder, key };
  questions.set(holder, byKey.set(key, question));
  const found = answer(analysis, question);
  return found?.definition === holder ? { ...found, definition: at } : found;
}

const answer = memoized(
  (analysis, { holder, key }: Question): Origin | undefined =>
    holder.type === AST.Program
      ? exportOf(analysis, analysis.sourceOf(holder), key)
      : findMember(analysis, originOf(analysis, holder), key, holder),
  ({ holder }) => opaque(holder),
);

export function inheritedFrom(analysis: Analysis, owner: Local | Instance): Origin {
  const { node } = owner;
  if (node.type === AST.TSInterfaceBody) {
    const [base, other] = node.parent.extends;
    return base && !other ? originOfType(analysis, base, node) : opaque(node);
  }
  if (!isClass(node) || !node.superClass) return opaque(node);
  const base = originOf(analysis, node.superClass);
  if (owner.kind === "local") return base;
  if (base.kind === "external") return { ...base, path: `${base.path}()` };
  return base.kind === "local" ? { ...base, kind: "instance" } : opaque(node);
}
