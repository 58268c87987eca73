// What may be remembered of the disk from one lint to the next.

/** Fewer lints than this are taken for an editor's or a script's, which may change a file between any two. */
const LINTS_IN_A_BATCH = 10;
/** Nobody saves a file and opens another this fast. */
const PAUSE_MS = 250;

const memories: Map<unknown, unknown>[] = [];
const lintedFiles = new Set<string>();
let lastStart = 0;

/**
 * Call this as the lint of a file starts. A batch, which is one file after another with no pause and none twice, is
 * taken to see one state of the disk. Any other lint looks again.
 */
export function startLint(file: string): void {
  const now = performance.now();
  if (lintedFiles.has(file) || now - lastStart > PAUSE_MS) lintedFiles.clear();
  lintedFiles.add(file);
  lastStart = now;
  if (lintedFiles.size <= LINTS_IN_A_BATCH) for (const memory of memories) memory.clear();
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
