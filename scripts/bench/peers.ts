// Other plugins that analyse as much, for scale. They are installed apart, so that the project does not depend on them.
import type { Linter } from "eslint";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PEERS } from "../corpus/paths.js";
import { installPeers } from "../corpus/peers.js";

const VERSIONS = { "eslint-plugin-regexp": "3.3.3", "eslint-plugin-import-x": "4.20.3" };

export type Peer = keyof typeof VERSIONS;

export const BENCH_PEERS = Object.keys(VERSIONS) as Peer[];

export async function presetOf(peer: Peer): Promise<Linter.Config> {
  const folder = installPeers(join(PEERS, "bench"), VERSIONS);
  const loaded = (await import(createRequire(join(folder, "package.json")).resolve(peer))) as Record<
    "configs" | "default",
    never
  >;
  const { configs } = { ...(loaded.default as object), ...loaded } as { configs: Record<string, Linter.Config> };
  const preset = configs["flat/recommended"];
  if (!preset) throw new Error(`${peer} has no recommended preset.`);
  return preset;
}
