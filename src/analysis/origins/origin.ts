import type { Export } from "../../dialects/dialect.js";
import type { CallNode, Node } from "../../syntax/ast.js";

interface Made {
  /**
   * The expression or declaration that the value was first given a name for. Aliases, properties and imports
   * are followed to reach it; calls are not entered. For a parameter it is the parameter's own identifier.
   */
  readonly definition: Node;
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
}

/** A function, class, object, literal or other expression of the project; or a type that describes one. */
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

/** Where a value comes from. */
export type Origin = External | Local | Instance | Bound | Opaque;

export const GLOBAL = "global";

export function opaque(definition: Node): Origin {
  return { kind: "opaque", definition };
}

export function local(node: Node): Origin {
  return { kind: "local", node, definition: node };
}

export function external(module: string, path: string, definition: Node, calls: readonly CallNode[] = []): External {
  return { kind: "external", module, path, calls, definition };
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

/** Reduces the ways to spell a module to one: `node:util`, `npm:pino@10` and Deno's URLs. */
export function moduleName(specifier: string): string {
  if (/^https?:.*\/std(@[^/]+)?\/fmt\/printf\.ts$|^std\/fmt\/printf\.ts$/.test(specifier)) return "@std/fmt/printf";
  const versioned = /^(?:npm|jsr):\/?((?:@[^/]+\/)?[^@/]+)(?:@[^/]+)?(.*)$/.exec(specifier);
  return versioned ? versioned.slice(1).join("") : specifier.replace(/^node:/, "");
}

/** A global such as `Math.max`. What a call returns, or a global type holds, could be anything. */
export function isPlatformFunction(origin: Origin): origin is External {
  return origin.kind === "external" && origin.module === GLOBAL && !/[<({]/.test(origin.path);
}
