// A library that speaks a known dialect is a row of data. This turns rows into patterns of paths.
import type { Callee, Conditions, Signature, Version } from "./dialect.js";

/**
 * Pieces of a path as `analysis/origins/origin.ts` spells them, with spaces between the alternatives.
 * A lone `.` is the empty piece, and `*` is any part of a name.
 */
export type Paths = string;

/** How to get from a module to a value. */
export interface Route {
  /** Where it starts. The default is the module itself. */
  readonly objects?: Paths;
  /** What may follow any number of times, such as `.child()`. */
  readonly steps?: Paths;
}

export interface Row extends Route, Conditions, Partial<Signature> {
  /** The modules. The default is the library's name. */
  readonly from?: readonly string[];
  readonly library: string;
  readonly dialect: Signature["dialect"];
  /** What is called, from the object on. The default is the object itself. */
  readonly functions?: Paths;
  /** Other objects, each of which has one as its property `as`: a request has a `log`. */
  readonly heldBy?: Route & { readonly as: Paths };
  /** The library's types for the functions themselves. */
  readonly types?: Paths;
  readonly words?: readonly string[];
  /** What differs before each version, oldest first. */
  readonly older?: readonly (Partial<Signature> & { readonly until: Version })[];
  /** The package whose version counts, if it is not the library. */
  readonly versionOf?: string;
}

/** `.a .b` for `a b`. */
export function methods(names: string): Paths {
  return names.replace(/\S+/g, ".$&");
}

function anyOf(paths: Paths): string {
  const escaped = (path: string): string => path.replace(/[.(){}$]/g, "\\$&").replaceAll("*", String.raw`\w*`);
  return `(?:${paths
    .split(/\s+/)
    .map((path) => (path === "." ? "" : escaped(path)))
    .join("|")})`;
}

function patternOf({ objects, steps, heldBy, functions = ".", types }: Row): RegExp {
  const repeated = (paths?: Paths): string => (paths ? `${anyOf(paths)}*` : "");
  const starts = [
    ...(objects !== undefined || !heldBy ? [anyOf(objects ?? ".")] : []),
    ...(heldBy ? [anyOf(heldBy.objects ?? ".") + repeated(heldBy.steps) + anyOf(heldBy.as)] : []),
  ];
  const path = `(?:${starts.join("|")})${repeated(steps)}${anyOf(functions)}`;
  return new RegExp(`^(?:${path}${types ? `|${anyOf(types)}` : ""})$`);
}

/** One callee for each version, oldest first. */
export function calleesOf(row: Row): Callee[] {
  const { library, from = [library], formatIndex = 0, older = [], versionOf = library } = row;
  const newest: Callee = { ...row, from, formatIndex, path: patternOf(row) };
  return [
    ...older.map(({ until, ...changes }) => ({ ...newest, ...changes, until: { package: versionOf, version: until } })),
    newest,
  ];
}
