import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";

export const CHECKOUT = resolve(import.meta.dirname, "../../..");

/** `NODE_PATH` would lend the installs other packages, and a git hook's variables would point git at the checkout. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|NODE_ENV|GIT_(DIR|INDEX_FILE|WORK_TREE))$/.test(name)),
);

export interface Output {
  stdout: string;
  stderr: string;
}

/** Throws, with all of the output, on an exit status that is not accepted. */
export async function capture(cwd: string, command: string, args: string[], accepted = [0]): Promise<Output> {
  const child = spawn(command, args, { cwd, env: ENVIRONMENT, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  if (accepted.includes(status)) return { stdout, stderr };
  throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
}

/** What the command prints. */
export async function run(cwd: string, command: string, args: string[], accepted = [0]): Promise<string> {
  return (await capture(cwd, command, args, accepted)).stdout;
}

/** Returns npm's warnings. */
export async function install(folder: string, packages: string[]): Promise<string[]> {
  // `npm run --silent` hands its log level down.
  const flags = ["--prefer-offline", "--no-audit", "--no-fund", "--save-exact", "--loglevel=warn"];
  const { stderr } = await capture(folder, "npm", ["install", ...flags, ...packages]);
  return stderr.split("\n").filter((line) => /^npm warn/i.test(line));
}

/** Returns the path of the tarball. */
export async function pack(folder: string, destination: string): Promise<string> {
  const output = await run(folder, "npm", ["pack", "--silent", "--pack-destination", destination]);
  return resolve(destination, output.trim().split("\n").at(-1) ?? "");
}
