import { createHash } from "node:crypto";

/** Orders by a hash of the seed and each item's key, so that a draw does not depend on which packages ran before. */
export function shuffle<T>(items: readonly T[], seed: string, keyOf: (item: T) => string): T[] {
  return items
    .map((item) => ({
      item,
      rank: createHash("sha256")
        .update(`${seed} ${keyOf(item)}`)
        .digest()
        .readUInt32BE(),
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
