import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";

export const CHECKOUT = resolve(import.meta.dirname, "../../..");

/** `NODE_PATH` would lend the installs other packages, and a git hook's variables would point git at the checkout. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|NODE_ENV|GIT_(DIR|INDEX_FILE|WORK_TREE))$/.test(name)),
);

/** What the command prints. Throws, with all of its output, on an exit status that is not accepted. */
export async function run(cwd: string, command: string, args: string[], accepted = [0]): Promise<string> {
  const child = spawn(command, args, { cwd, env: ENVIRONMENT, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  if (accepted.includes(status)) return stdout;
  throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
}

export async function install(folder: string, packages: string[]): Promise<void> {
  await run(folder, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", "--save-exact", ...packages]);
}

/** Returns the path of the tarball. */
export async function pack(folder: string, destination: string): Promise<string> {
  const output = await run(folder, "npm", ["pack", "--silent", "--pack-destination", destination]);
  return resolve(destination, output.trim().split("\n").at(-1) ?? "");
}
