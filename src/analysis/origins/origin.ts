import type { Export } from "../../dialects/dialect.js";
import { AST, isClass, isFunction, isNullish, type CallNode, type Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import { MAX_ARMS, MAX_DEPTH } from "../limits.js";

/** An import of one of the project's files that a value was reached through. */
export interface Import {
  readonly importer: Source;
  readonly specifier: string;
  readonly file: Source;
  /** From the module to the value, spelled as an `External` path is. */
  readonly path: string;
}

interface Made {
  /**
   * The expression or declaration that the value was first given a name for. Aliases, properties and imports
   * are followed to reach it; calls are not entered. For a parameter it is the parameter's own identifier.
   */
  readonly definition: Node;
  /** Nearest first. */
  readonly via?: readonly Import[];
}

/**
 * A value from outside the project. Its path starts at the module, or at `global`:
 * `.name` reads a property, `()` calls or constructs, `<Name>` is any value declared with the module's type `Name`,
 * and `{0}` is the first parameter of a callback given to the function so far. So `pino().child({}).info` is
 * `().child().info` in the module `pino`.
 */
export interface External extends Made {
  readonly kind: "external";
  readonly module: string;
  readonly path: string;
  /** The node of each `()` in the path, where there is one to see. */
  readonly calls: readonly CallNode[];
  /** The first type argument of the path's `<Name>`: `typeof symbols` in `DynamicLibrary<typeof symbols>`. */
  readonly typeArgument?: Node;
}

/** A function, class, object, literal or other expression of the project; a type that describes one; or a module. */
export interface Local extends Made {
  readonly kind: "local";
  readonly node: Node;
}

/** An object made by a class or a constructor function of the project. */
export interface Instance extends Made {
  readonly kind: "instance";
  readonly node: Node;
}

/** The result of `target.bind(self, ...leading)`. */
export interface Bound extends Made {
  readonly kind: "bound";
  readonly target: Node;
  readonly leading: readonly Node[];
}

export interface Opaque extends Made {
  readonly kind: "opaque";
}

/** One of several values: the sides of a conditional, the writes of a variable, the returns of a function. */
export interface Choice extends Made {
  readonly kind: "choice";
  readonly arms: readonly Arm[];
}

export type Arm = External | Local | Instance | Bound | Opaque;

/** Where a value comes from. */
export type Origin = Arm | Choice;

export const GLOBAL = "global";

export function opaque(definition: Node): Opaque {
  return { kind: "opaque", definition };
}

export function local(node: Node): Local {
  return { kind: "local", node, definition: node };
}

export function external(module: string, path: string, definition: Node, calls: readonly CallNode[] = []): External {
  return { kind: "external", module, path, calls, definition };
}

export function armsOf(origin: Origin): readonly Arm[] {
  return origin.kind === "choice" ? origin.arms : [origin];
}

/**
 * A `null` is left out, since nothing can be read from it or called on it. Data stays a choice even with one arm,
 * so that no text or number is taken for a constant by way of a cache or a parameter.
 */
export function choiceOf(options: readonly Origin[], definition: Node): Origin {
  const arms: Arm[] = [];
  for (const arm of options.flatMap(armsOf)) {
    if ((arm.kind === "local" && isNullish(arm.node)) || arms.some((other) => isSame(arm, other))) continue;
    if (arms.push(arm) > MAX_ARMS) return opaque(definition);
  }
  const [first = opaque(definition), second] = arms;
  return second || isData(first) ? { kind: "choice", arms, definition } : { ...first, definition };
}

function isData(arm: Arm): boolean {
  return arm.kind === "local" && !isFunction(arm.node) && !isClass(arm.node) && arm.node.type !== AST.Program;
}

function isSame(left: Arm, right: Arm): boolean {
  if (left.kind === "external" && right.kind === "external") {
    return left.module === right.module && left.path === right.path && left.calls.at(-1) === right.calls.at(-1);
  }
  if (left.kind !== right.kind) return false;
  return left.kind === "opaque" || ("node" in left && "node" in right ? left.node === right.node : left === right);
}

/** Whether any of what the value can be is out of sight. */
export function isPartlyOpaque(origin: Origin): boolean {
  return armsOf(origin).some(({ kind }) => kind === "opaque");
}

/** Gives `result`, which is one `step` on from `start`, the imports that led to `start`. */
export function reachedFrom(start: Pick<Origin, "via">, step: string, result: Origin): Origin {
  if (!start.via) return result;
  const earlier = step ? start.via.map((each) => ({ ...each, path: each.path + step })) : start.via;
  return { ...result, via: [...earlier, ...(result.via ?? [])].slice(0, MAX_DEPTH) };
}

export function isExport(origin: Origin, { from, path }: Export): origin is External {
  return origin.kind === "external" && from.includes(origin.module) && path.test(origin.path);
}

/** The dotted name of a global, with `()` for each call: `Buffer.from()`. Node's modules that mirror one count. */
export function globalName(origin: Origin): string | undefined {
  if (origin.kind !== "external") return undefined;
  if (origin.module === "process") return `process${origin.path}`;
  return [GLOBAL, "buffer", "util"].includes(origin.module)
    ? origin.path.replace(/^\.|^<(\w+)>/, (_, type?: string) => (type ? `${type}()` : ""))
    : undefined;
}
