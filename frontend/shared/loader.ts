import { Lru } from './lru';

const RETRY_MS = 3000;

const MOST_WAITING = 200;

/** Fetches what is asked for, newest wish first, and keeps it. What was scrolled past long ago is never fetched. */
export class Loader<V> {
  private readonly kept: Lru<string, V>;
  private readonly atOnce: number;
  private readonly load: (key: string) => Promise<V>;
  private readonly onLoaded: () => void;
  private readonly busy = new Set<string>();
  private readonly failures = new Set<string>();
  private waiting: string[] = [];
  private active = 0;

  /** @param atOnce a browser makes only six requests at a time, which all loaders share */
  constructor(
    capacity: number,
    atOnce: number,
    load: (key: string) => Promise<V>,
    onLoaded: () => void,
    release?: (value: V) => void,
  ) {
    this.kept = new Lru(capacity, release);
    this.atOnce = atOnce;
    this.load = load;
    this.onLoaded = onLoaded;
  }

  /** The value if it is here; otherwise it is fetched. */
  get(key: string): V | undefined {
    const value = this.kept.get(key);
    if (value === undefined && !this.busy.has(key)) {
      this.waiting = [...this.waiting.filter((other) => other !== key).slice(-MOST_WAITING), key];
      queueMicrotask(() => this.next());
    }
    return value;
  }

  peek(key: string): V | undefined {
    return this.kept.get(key);
  }

  /** Whether the last try failed. The next follows in a few seconds, if it is still asked for. */
  failed(key: string): boolean {
    return this.failures.has(key);
  }

  /** Forgets the wishes that have not started. */
  forget(): void {
    this.waiting = [];
  }

  clear(): void {
    this.forget();
    this.kept.clear();
  }

  get idle(): boolean {
    return this.active === 0 && this.waiting.length === 0;
  }

  private async next(): Promise<void> {
    const key = this.active < this.atOnce ? this.waiting.pop() : undefined;
    if (key === undefined) return;
    this.busy.add(key);
    this.active++;
    try {
      this.kept.set(key, await this.load(key));
      this.busy.delete(key);
      this.failures.delete(key);
      this.onLoaded();
    } catch {
      this.failures.add(key);
      this.onLoaded();
      setTimeout(() => {
        this.busy.delete(key);
        this.onLoaded();
      }, RETRY_MS);
    } finally {
      this.active--;
      void this.next();
    }
  }
}
