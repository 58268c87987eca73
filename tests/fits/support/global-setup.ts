import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { CHECKOUT, install, pack, run } from "./commands.js";
import { TOOLCHAINS } from "./toolchains.js";

declare module "vitest" {
  interface ProvidedContext {
    /** Holds one folder a toolchain. */
    workspace: string;
    repository: string;
    tarball: string;
    /** What npm warned of as it installed each toolchain. */
    warnings: Record<string, string[]>;
  }
}

/** A copy takes in uncommitted work, and building it leaves the checkout's `dist` alone. */
async function commitCopyOfCheckout(repository: string): Promise<void> {
  const listed = await run(CHECKOUT, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0")) {
    if (file && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(repository, file));
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  await run(repository, "git", ["init"]);
  await run(repository, "git", ["add", "."]);
  await run(repository, "git", [...author, "commit", "--message", "Copy the checkout"]);
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), "printf-fits-")));
  const removeWorkspace = (): Promise<void> => rm(workspace, { recursive: true, force: true });
  try {
    const repository = join(workspace, "repository");
    await commitCopyOfCheckout(repository);
    symlinkSync(join(CHECKOUT, "node_modules"), join(repository, "node_modules"), "junction");
    const tarball = await pack(repository, workspace);

    const installs = Object.entries(TOOLCHAINS).map(async ([name, versions]) => {
      const folder = join(workspace, name);
      mkdirSync(folder);
      writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies: versions }));
      return [name, await install(folder, [tarball])] as const;
    });
    // No install may still be writing when a failure removes the workspace.
    await Promise.allSettled(installs);
    project.provide("warnings", Object.fromEntries(await Promise.all(installs)));
    project.provide("workspace", workspace);
    project.provide("repository", repository);
    project.provide("tarball", tarball);
    return removeWorkspace;
  } catch (error) {
    await removeWorkspace();
    throw error;
  }
}
