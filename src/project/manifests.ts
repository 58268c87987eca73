// What the `package.json` files around a file say: its dependencies, and their versions.
import { dirname, join } from "node:path";
import { oncePerRun } from "./lint-run.js";
import { asObject, nearestFile, readJson, type JsonObject } from "./read-file.js";

export interface Manifest {
  readonly folder: string;
  readonly name: string | undefined;
  /** The range of each package that the code needs at run time. */
  readonly dependencies: ReadonlyMap<string, string>;
  readonly devDependencies: ReadonlyMap<string, string>;
}

/** A major and a minor. The minor is `Infinity` where a range leaves it to the newest. */
export type Version = readonly [major: number, minor: number];

const nearestManifest = nearestFile("package.json");

function rangesIn(json: JsonObject, ...fields: string[]): Map<string, string> {
  const entries = fields.flatMap((field) => Object.entries(asObject(json[field])));
  return new Map(entries.map(([name, range]) => [name, typeof range === "string" ? range : ""]));
}

const manifestAround: (folder: string) => Manifest | undefined = oncePerRun((start: string) => {
  const path = nearestManifest(start);
  const json = path === undefined ? undefined : readJson(path);
  if (path === undefined || !json) return undefined;
  const folder = dirname(path);
  // `{ "type": "module" }` in a build's folder is no package.
  const isOnlyMarker = Object.keys(json).join() === "type" && dirname(folder) !== folder;
  if (isOnlyMarker) return manifestAround(dirname(folder));
  return {
    folder,
    name: typeof json.name === "string" ? json.name : undefined,
    dependencies: rangesIn(json, "peerDependencies", "optionalDependencies", "dependencies"),
    devDependencies: rangesIn(json, "devDependencies"),
  };
});

/** The nearest `package.json`. `file` is an absolute path. */
export function manifestOf(file: string): Manifest | undefined {
  return manifestAround(dirname(file));
}

/** The version of a package that `file` gets: the installed one, else the newest that its range allows. */
export function versionOf(file: string, name: string): Version | undefined {
  let range: string | undefined;
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const installed = readJson(join(folder, "node_modules", name, "package.json"))?.version;
    if (typeof installed === "string") {
      return newestIn(range === undefined || allowsMajor(range, installed) ? installed : range);
    }
    const manifest = manifestAround(folder);
    range ??= manifest?.dependencies.get(name) ?? manifest?.devDependencies.get(name);
    if (dirname(folder) === folder) return range === undefined ? undefined : newestIn(range);
  }
}

/** A copy in a folder further up, of a major that the range rules out, is some other package's. */
function allowsMajor(range: string, installed: string): boolean {
  return range.split("||").some((part) => [undefined, newestIn(installed)?.[0]].includes(newestIn(part)?.[0]));
}

/** Reads `5.17.0`, `^5.1`, `~1.0.3`, `5.x`, `npm:pino@5` and `^4 || ^5`. Any other range may mean the newest. */
function newestIn(range: string): Version | undefined {
  const last =
    range
      .replace(/^npm:.*@/, "")
      .split("||")
      .at(-1)
      ?.trim() ?? "";
  const [, operator, major, minor] = /^([~^=]?)\s*v?(\d+)(?:\.(\d+))?\S*$/.exec(last) ?? [];
  if (major === undefined) return undefined;
  const isMinorFixed = minor !== undefined && (operator !== "^" || major === "0");
  return [Number(major), isMinorFixed ? Number(minor) : Infinity];
}
