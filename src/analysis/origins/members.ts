import { AST, isClass, isNullish, isStringLiteral, keyOf, type Node, type TSESTree } from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import { ANY_KEY, type MemberWrite } from "../../syntax/source-index.js";
import { memoized, type Analysis } from "../analysis.js";
import { MAX_DEPTH } from "../limits.js";
import { originOfType } from "./from-types.js";
import { declaredMember } from "./member-declarations.js";
import { originOf } from "./origin-of.js";
import { external, GLOBAL, opaque, type External, type Instance, type Local, type Origin } from "./origin.js";
import { soleValue } from "./variables.js";

const GLOBAL_OBJECTS = new Set(["globalThis", "window", "global", "self"]);

/** The origin of the property `key` of a value. `at` is the expression that reads it. */
export function memberOf(analysis: Analysis, object: Origin, key: string, at: Node): Origin {
  let owner = object;
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    if (owner.kind === "external") return externalMember(analysis, owner, key, at);
    if (owner.kind !== "local" && owner.kind !== "instance") break;
    const own = ownMember(analysis, owner, key, at);
    if (own) return own;
    owner = inheritedFrom(analysis, owner);
  }
  return opaque(at);
}

function externalMember(analysis: Analysis, object: External, key: string, at: Node): Origin {
  const isSelf = !object.path && (object.module === GLOBAL ? GLOBAL_OBJECTS.has(key) : key === "default");
  if (isSelf) return { ...object, definition: at };
  const [write, otherWrite] = object.calls.length === 0 ? writesOn(analysis, object, key, at) : [];
  const isOwnExport = object.module === GLOBAL && /^(\.module)?\.exports$/.test(object.path);
  if (isOwnExport && write?.value && !otherWrite) return originOf(analysis, write.value);
  return write && key !== "exports" ? opaque(at) : external(object.module, `${object.path}.${key}`, at, object.calls);
}

function ownMember(analysis: Analysis, owner: Local | Instance, key: string, at: Node): Origin | undefined {
  const { node } = owner;
  if (key === "prototype" && owner.kind === "local") return { kind: "instance", node, definition: at };
  const spread = node.type === AST.ObjectExpression ? throughSpread(analysis, node, key, at) : undefined;
  if (spread) return spread;
  const declared = declaredMember(owner, key);
  const values = writesOn(analysis, owner, key, node).map((write) => write.value);
  if (declared?.value) values.push(declared.value);
  if (!declared && values.length === 0) return undefined;

  const isOpen = owner.kind === "local" && writesOn(analysis, owner, ANY_KEY, node).length > 0;
  const value = isOpen ? undefined : soleValue(values, (candidate) => candidate);
  // A null, or a number in an array, is there to be overwritten: by another file, or by C.
  const isPlaceholder =
    value &&
    (isNullish(value) || (node.type === AST.ArrayExpression && value.type === AST.Literal && !isStringLiteral(value)));
  const origin = value && !isPlaceholder ? originOf(analysis, value) : opaque(at);
  return origin.kind === "opaque" ? originOfType(analysis, declared?.annotation, at) : origin;
}

/** The property as the last spread that may have it gives it, unless the literal's own comes later. */
function throughSpread(
  analysis: Analysis,
  object: TSESTree.ObjectExpression,
  key: string,
  at: Node,
): Origin | undefined {
  for (const entry of object.properties.toReversed()) {
    if (entry.type === AST.Property) {
      if ((keyOf(entry) ?? key) === key) return undefined;
      continue;
    }
    const inner = originOf(analysis, entry.argument);
    const isFlat =
      inner.kind === "local" &&
      inner.node.type === AST.ObjectExpression &&
      inner.node.properties.every(({ type }) => type === AST.Property);
    const found = isFlat ? ownMember(analysis, inner, key, at) : opaque(at);
    if (found) return found;
  }
  return undefined;
}

export function inheritedFrom(analysis: Analysis, owner: Local | Instance): Origin {
  if (!isClass(owner.node) || !owner.node.superClass) return opaque(owner.node);
  const base = originOf(analysis, owner.node.superClass);
  if (owner.kind === "local") return base;
  if (base.kind === "external") return { ...base, path: `${base.path}()` };
  return base.kind === "local" ? { ...base, kind: "instance" } : base;
}

/** The assignments to `key` of the object, in the file that `near` stands in. */
function writesOn(analysis: Analysis, object: External | Local | Instance, key: string, near: Node): MemberWrite[] {
  const writes = analysis.sourceOf(near).writesTo(key);
  if (writes.length === 0) return [];
  return writesByObject(analysis, writes)[object.kind].get(identityOf(object)) ?? [];
}

type WritesByObject = Record<Exclude<Origin["kind"], "bound" | "opaque">, Map<Node | string, MemberWrite[]>>;

const noWrites = (): WritesByObject => ({ external: new Map(), local: new Map(), instance: new Map() });

const writesByObject = memoized((analysis, writes: readonly MemberWrite[]): WritesByObject => {
  const groups = noWrites();
  for (const write of writes) {
    const object = originOf(analysis, write.object);
    if (object.kind !== "bound" && object.kind !== "opaque") append(groups[object.kind], identityOf(object), write);
  }
  return groups;
}, noWrites);

function identityOf(object: External | Local | Instance): Node | string {
  return object.kind === "external" ? object.module + object.path : object.node;
}
