import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Installs other plugins in a folder of their own, unless they are there already, and gives the folder. */
export function installPeers(folder: string, versions: Readonly<Record<string, string>>): string {
  const isInstalled = ([name, version]: [string, string]): boolean => {
    const manifest = join(folder, "node_modules", name, "package.json");
    return (
      existsSync(manifest) && (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version === version
    );
  };
  if (Object.entries(versions).every(isInstalled)) return folder;
  console.error("Installing the peers");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies: versions }));
  execFileSync("npm", ["install", "--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--loglevel=error"], {
    cwd: folder,
  });
  return folder;
}
