/** A map that drops what was used least recently, so that memory stays flat. */
export class Lru<K, V> {
  private readonly entries = new Map<K, V>();
  private readonly capacity: number;
  private readonly release: (value: V) => void;

  constructor(capacity: number, release: (value: V) => void = () => {}) {
    this.capacity = capacity;
    this.release = release;
  }

  get(key: K): V | undefined {
    const value = this.entries.get(key);
    if (value !== undefined) {
      this.entries.delete(key);
      this.entries.set(key, value);
    }
    return value;
  }

  set(key: K, value: V): void {
    this.entries.set(key, value);
    for (const [oldest, dropped] of this.entries) {
      if (this.entries.size <= this.capacity) break;
      this.entries.delete(oldest);
      this.release(dropped);
    }
  }

  clear(): void {
    this.entries.forEach(this.release);
    this.entries.clear();
  }
}
