import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { folderOf, type CorpusPackage } from "./packages.js";
import { SOURCES } from "./paths.js";

/** Unpacks the published tarball. No dependency is installed and none of the package's code runs. */
export function install(corpusPackage: CorpusPackage): void {
  const folder = folderOf(corpusPackage);
  if (existsSync(folder)) return;
  const spec = `${corpusPackage.name}@${corpusPackage.version}`;
  console.error(`Fetching ${spec}`);

  // Renamed into place at the end, so that an interrupted run leaves no half package behind.
  mkdirSync(SOURCES, { recursive: true });
  const cwd = mkdtempSync(join(SOURCES, "download-"));
  try {
    const packed = execFileSync("npm", ["pack", spec, "--ignore-scripts", "--loglevel=error"], { cwd });
    const tarball = packed.toString().trim();
    mkdirSync(join(cwd, "unpacked"));
    execFileSync("tar", ["-xzf", tarball, "-C", "unpacked", "--strip-components=1", "--no-same-owner"], { cwd });
    renameSync(join(cwd, "unpacked"), folder);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
