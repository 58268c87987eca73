// Where an import leads on disk.
import { dirname, extname, isAbsolute, join, resolve, sep } from "node:path";
import type { NapiResolveOptions, ResolverFactory } from "oxc-resolver";
import { diskFile } from "./disk-files.js";
import { applyImportMap } from "./import-maps.js";
import { oncePerRun } from "./lint-run.js";
import { manifestOf } from "./manifests.js";
import { load } from "./native-packages.js";
import { outside, type ImportTarget } from "./project-file.js";
import { nearestFile, realPathOf } from "./read-file.js";
import { aliasesToSources, workspaceLinkFor } from "./workspace-builds.js";

const TYPESCRIPT = [".ts", ".tsx", ".mts", ".cts"];
const JAVASCRIPT = [".js", ".jsx", ".mjs", ".cjs"];

/** A file is sought in its importer's language first, so that a source and what was compiled from it do not mix. */
function optionsFor(isTypeScript: boolean): NapiResolveOptions {
  const inOrder = (typescript: string[], javascript: string[]): string[] =>
    isTypeScript ? [...typescript, ...javascript] : [...javascript, ...typescript];
  return {
    extensions: [...inOrder(TYPESCRIPT, JAVASCRIPT), ".d.ts"],
    extensionAlias: {
      ".js": [...inOrder([".ts", ".tsx"], [".js", ".jsx"]), ".d.ts"],
      ".jsx": inOrder([".tsx"], [".jsx"]),
      ".mjs": inOrder([".mts"], [".mjs"]),
      ".cjs": inOrder([".cts"], [".cjs"]),
    },
    conditionNames: ["source", "node", "import", "require"],
    mainFields: ["source", "main", "module"],
    nodePath: false,
  };
}

const nearestConfig = nearestFile("tsconfig.json", "jsconfig.json");

/** A resolver remembers its misses, so each run has its own. Its clones share what it knows of the disk. */
const firstResolver = oncePerRun<undefined, ResolverFactory | undefined>(() => {
  const api = load("oxc-resolver");
  return api && new api.ResolverFactory();
});

function resolversFor(isTypeScript: boolean): (config: string | undefined) => ResolverFactory | undefined {
  return oncePerRun((configFile: string | undefined) => {
    const own = configFile === undefined ? undefined : ({ configFile, references: "auto" } as const);
    const tsconfig = configFile?.endsWith("tsconfig.json") ? "auto" : own;
    return firstResolver(undefined)?.cloneWithOptions({ ...optionsFor(isTypeScript), tsconfig });
  });
}

const [fromTypeScript, fromJavaScript] = [resolversFor(true), resolversFor(false)];

/** One for each alias, since a resolver gives up at the first alias that leads nowhere. */
const sourceResolversFor = oncePerRun((link: string) =>
  aliasesToSources(link).map((alias) =>
    firstResolver(undefined)?.cloneWithOptions({
      ...optionsFor(true),
      alias,
      // A bundler makes `index.mjs` and `index.cjs` of `index.ts`.
      extensionAlias: { ".js": [".ts"], ".mjs": [".ts"], ".cjs": [".ts"] },
    }),
  ),
);

const targetsFrom = oncePerRun<string, Map<string, ImportTarget>>(() => new Map());

const targetsOf = oncePerRun<string, Map<string, ImportTarget>>(() => new Map());

export function resolveOnDisk(importer: string, specifier: string): ImportTarget {
  const target = targetsOf(importer).get(specifier) ?? sharedTarget(importer, specifier);
  targetsOf(importer).set(specifier, target);
  return target;
}

function sharedTarget(importer: string, written: string): ImportTarget {
  const folder = dirname(importer);
  const specifier = isPath(written) ? written : applyImportMap(folder, written);
  // A name means the same throughout a package, and a path the same from any folder.
  const config = isPath(specifier) ? undefined : nearestConfig(folder);
  const key = isPath(specifier)
    ? join(isAbsolute(specifier) ? "" : folder, specifier)
    : [specifier, config, manifestOf(importer)?.folder ?? folder].join();
  const targets = targetsFrom(extname(importer));
  const target = targets.get(key) ?? findTarget(importer, specifier, config);
  targets.set(key, target);
  return target.kind === "outside" && isPath(specifier) ? outside(written) : target;
}

function findTarget(importer: string, specifier: string, config: string | undefined): ImportTarget {
  const path = isPath(specifier) ? pathOf(importer, specifier) : pathOfBare(importer, specifier, config);
  const file = path === undefined ? undefined : diskFile(resolve(path));
  return file ? { kind: "file", file } : outside(specifier);
}

function isPath(specifier: string): boolean {
  return specifier.startsWith(".") || isAbsolute(specifier);
}

function pathOf(importer: string, specifier: string, config?: string): string | undefined {
  const resolverFor = JAVASCRIPT.includes(extname(importer)) ? fromJavaScript : fromTypeScript;
  return pathBy(resolverFor(config), importer, specifier);
}

function pathBy(resolver: ResolverFactory | undefined, importer: string, specifier: string): string | undefined {
  try {
    return resolver?.resolveFileSync(importer, specifier).path;
  } catch {
    return undefined;
  }
}

/** An alias from `paths` or `imports`, or a package of the workspace. An installed package is not read. */
function pathOfBare(importer: string, specifier: string, config: string | undefined): string | undefined {
  if (/^[a-z]+:/.test(specifier)) return undefined;
  // A config that is broken, or extends one that is not installed, fails every request.
  const path = (config === undefined ? undefined : pathOf(importer, specifier, config)) ?? pathOf(importer, specifier);
  if (path !== undefined && /[\\/]node_modules[\\/]/.test(path)) return undefined;
  const link = workspaceLinkFor(importer, specifier);
  // `paths` may lead somewhere other than the package of that name.
  if (link === undefined || path?.startsWith(realPathOf(link) + sep) === false) return path;
  const sources = sourceResolversFor(link).map((resolver) => pathBy(resolver, importer, specifier));
  return sources.find((source) => source?.endsWith(".ts")) ?? path;
}
