/** Keeps values up to a total size. The one that was used longest ago goes first. */
export class BoundedCache<Key, Value> {
  private readonly entries = new Map<Key, { value: Value; size: number }>();
  private size = 0;

  constructor(private readonly limit: number) {}

  get(key: Key, make: () => Value, sizeOf: (value: Value) => number): Value {
    let entry = this.entries.get(key);
    if (!entry) {
      const value = make();
      entry = { value, size: sizeOf(value) };
      this.size += entry.size;
    }
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.size > this.limit) this.evict();
    return entry.value;
  }

  private evict(): void {
    for (const [key, { size }] of this.entries) {
      if (this.size <= this.limit) return;
      this.entries.delete(key);
      this.size -= size;
    }
  }
}
