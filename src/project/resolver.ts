// Where an import leads on disk.
import { isBuiltin } from "node:module";
import { basename, dirname, isAbsolute, resolve } from "node:path";
import type { NapiResolveOptions, ResolverFactory } from "oxc-resolver";
import { diskFile } from "./disk-files.js";
import { applyImportMap } from "./import-maps.js";
import { oncePerRun } from "./lint-run.js";
import { load } from "./native-packages.js";
import { outside, type ImportTarget } from "./project-file.js";
import { nearestFile } from "./read-file.js";

const OPTIONS: NapiResolveOptions = {
  extensions: [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts", ".d.ts"],
  // The source comes before what was compiled from it.
  extensionAlias: {
    ".js": [".ts", ".tsx", ".js", ".jsx", ".d.ts"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs"],
    ".cjs": [".cts", ".cjs"],
  },
  conditionNames: ["source", "node", "import", "require"],
  mainFields: ["source", "main", "module"],
  nodePath: false,
};

const nearestConfig = nearestFile("tsconfig.json", "jsconfig.json");

/** A resolver remembers its misses, so each run has its own. */
const resolverFor: (config: string | undefined) => ResolverFactory | undefined = oncePerRun(
  (config: string | undefined) => {
    if (config !== undefined) {
      const tsconfig = { configFile: config, references: "auto" } as const;
      return resolverFor(undefined)?.cloneWithOptions({
        ...OPTIONS,
        tsconfig: basename(config) === "tsconfig.json" ? "auto" : tsconfig,
      });
    }
    const api = load("oxc-resolver");
    return api && new api.ResolverFactory(OPTIONS);
  },
);

const targetsIn = oncePerRun<string, Map<string, ImportTarget>>(() => new Map());

export function resolveOnDisk(importer: string, specifier: string): ImportTarget {
  const targets = targetsIn(dirname(importer));
  const target = targets.get(specifier) ?? findTarget(importer, specifier);
  targets.set(specifier, target);
  return target;
}

function findTarget(importer: string, written: string): ImportTarget {
  if (isBuiltin(written)) return outside(written);
  const specifier = isPath(written) ? written : applyImportMap(dirname(importer), written);
  const path = isPath(specifier) ? pathOf(importer, specifier) : pathOfBare(importer, specifier);
  const file = path === undefined ? undefined : diskFile(resolve(path));
  return file ? { kind: "file", file } : outside(isPath(specifier) ? written : specifier);
}

function isPath(specifier: string): boolean {
  return specifier.startsWith(".") || isAbsolute(specifier);
}

function pathOf(importer: string, specifier: string, config?: string): string | undefined {
  try {
    return resolverFor(config)?.resolveFileSync(importer, specifier).path;
  } catch {
    return undefined;
  }
}

/** An alias from `paths` or `imports`, or a package of the workspace. An installed package is not read. */
function pathOfBare(importer: string, specifier: string): string | undefined {
  if (/^[a-z]+:/.test(specifier)) return undefined;
  const config = nearestConfig(dirname(importer));
  // A config that is broken, or extends one that is not installed, fails every request.
  const path = (config === undefined ? undefined : pathOf(importer, specifier, config)) ?? pathOf(importer, specifier);
  return path === undefined || /[\\/]node_modules[\\/]/.test(path) ? undefined : path;
}
