// What may be remembered of the disk from one lint to the next.
import { readFileSync } from "node:fs";

/** Fewer lints than this are taken for an editor's or a script's, which may change a file between any two. */
const LINTS_IN_A_BATCH = 10;
/** Where a lint has to remember this much, looking again is slow, and the third file in a row makes a batch. */
const LARGE_MEMORY = 500;
/** Nobody saves a file and opens another this fast. */
const PAUSE_MS = 250;

const memories: Map<unknown, unknown>[] = [];
const lintedFiles = new Set<string>();
let latest: { readonly file: string; readonly text: string } | undefined;
let idleBefore = 0;

/**
 * Call this as the lint of a file starts. A batch, which is one file after another with no pause and none twice, is
 * taken to see one state of the disk. Any other lint looks again.
 */
export function startLint(file: string, text: string): void {
  const idle = idleMs();
  const isFixPass = isPassOfFix(file, text);
  if ((lintedFiles.has(file) && !isFixPass) || idle - idleBefore > PAUSE_MS) lintedFiles.clear();
  lintedFiles.add(file);
  idleBefore = idle;
  if (!isFixPass) latest = { file, text };
  if (!isBatch()) for (const memory of memories) memory.clear();
}

function isBatch(): boolean {
  const remembered = memories.reduce((sum, { size }) => sum + size, 0);
  return lintedFiles.size > (remembered > LARGE_MEMORY ? 2 : LINTS_IN_A_BATCH);
}

/** Time at work is no pause, or a project that is slow to read would be read again for each file. */
function idleMs(): number {
  const { user, system } = process.cpuUsage();
  return performance.now() - (user + system) / 1000;
}

/** `--fix` lints the fixed text at once, and writes nothing until all files are done. */
function isPassOfFix(file: string, text: string): boolean {
  if (file !== latest?.file || text === latest.text) return false;
  try {
    return readFileSync(file, "utf8").replace(/^\uFEFF/, "") === latest.text;
  } catch {
    return false;
  }
}

/** Remembers what `look` finds on disk, until `startLint` sees that the disk may have changed. */
export function oncePerRun<Key, Value>(look: (key: Key) => Value): (key: Key) => Value {
  const memory = new Map<Key, Value>();
  memories.push(memory);
  return (key) => {
    if (!memory.has(key)) memory.set(key, look(key));
    return memory.get(key) as Value;
  };
}
