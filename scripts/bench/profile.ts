import { Session, type Profiler } from "node:inspector/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PROJECT_ROOT } from "../corpus/paths.js";

const PLUGIN_CODE = pathToFileURL(join(PROJECT_ROOT, "dist")).href;

/** Starts a CPU profile. The function that it returns ends it, and gives the plugin's samples over all others. */
export async function startProfile(): Promise<() => Promise<number>> {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.start");
  return async () => {
    const { profile } = await session.post("Profiler.stop");
    const samples = profile.samples ?? [];
    const own = framesUnderPlugin(profile.nodes);
    const count = samples.filter((id) => own.has(id)).length;
    return count / (samples.length - count);
  };
}

/** The plugin's frames, and all that they call: the checker, the module loader and the rest. */
function framesUnderPlugin(nodes: readonly Profiler.ProfileNode[]): Set<number> {
  const childrenById = new Map(nodes.map(({ id, children }) => [id, children ?? []]));
  const ids = new Set(nodes.filter(({ callFrame }) => callFrame.url.startsWith(PLUGIN_CODE)).map(({ id }) => id));
  for (const id of ids) for (const child of childrenById.get(id) ?? []) ids.add(child);
  return ids;
}
