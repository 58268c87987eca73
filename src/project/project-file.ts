import type { Source } from "../syntax/source.js";

/** Another file of the project, which is not parsed until it is opened. */
export interface ProjectFile {
  readonly path: string;
  readonly text: string;
  /** Undefined for a file that does not parse, as one that is being typed does not. */
  parse(): Source | undefined;
}

/** Where an import leads. */
export type ImportTarget =
  | { readonly kind: "file"; readonly file: ProjectFile }
  /** A package, or anything else that is not to be read: a file that is missing, unreadable or too large. */
  | { readonly kind: "outside"; readonly module: string };

/** Reduces the ways to spell a module to one: `node:util`, `npm:pino@10` and Deno's URLs. */
export function moduleName(specifier: string): string {
  if (/^https?:.*\/std(@[^/]+)?\/fmt\/printf\.ts$|^std\/fmt\/printf\.ts$/.test(specifier)) return "@std/fmt/printf";
  const versioned = /^(?:npm:|jsr:|https:\/\/esm\.sh\/)\/?((?:@[^/]+\/)?[^@/]+)(?:@[^/]+)?(.*)$/.exec(specifier);
  return versioned ? versioned.slice(1).join("") : specifier.replace(/^node:/, "");
}

export function outside(specifier: string): ImportTarget {
  return { kind: "outside", module: moduleName(specifier) };
}
