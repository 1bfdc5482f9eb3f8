import { recall, remember } from '../shared/memory';
import type { Scheme } from './scheme';
import type { Label } from './types';

const DIGITS = [...'1234567890'];
const MOST_REMEMBERED = 500;
const MOST_LIKELY = 3;

interface Kept {
  history: number[];
  keys: Record<string, number>;
}

/**
 * Lends the number keys that the scheme leaves free to recent and likely-next labels. It goes by this person's own
 * picks alone, so it gives nothing away in a blind task. A label keeps its key for as long as it has one.
 */
export class QuickKeys {
  private readonly name: string;
  private readonly scheme: Scheme;
  private history: number[];
  private keys: Record<string, number>;

  /** @param given the labels of the person's bouts so far, for a browser that has seen none of their picks */
  constructor(name: string, scheme: Scheme, given: readonly number[]) {
    this.name = `quick keys ${name}`;
    this.scheme = scheme;
    const { history = given.slice(-MOST_REMEMBERED), keys = {} } = recall<Kept>(this.name);
    this.history = history;
    this.keys = keys;
    this.arrange();
  }

  /** The latest first. */
  get recent(): number[] {
    return [...new Set([...this.history].reverse())];
  }

  /** What has most often followed the latest pick. */
  get likely(): number[] {
    const counts = new Map<number, number>();
    const last = this.history.at(-1);
    this.history.forEach((id, at) => {
      if (at > 0 && this.history[at - 1] === last && id !== last) counts.set(id, (counts.get(id) ?? 0) + 1 + at / 1e6);
    });
    return [...counts]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_LIKELY)
      .map(([id]) => id);
  }

  /** In the order of the keys. */
  get lent(): Label[] {
    return DIGITS.flatMap((key) => this.withKey(key) ?? []);
  }

  withKey(key: string): Label | undefined {
    const id = this.keys[key];
    return DIGITS.includes(key) && id !== undefined ? this.scheme.label(id) : undefined;
  }

  keyOf(label: Label): string {
    return label.hotkey || (DIGITS.find((key) => this.keys[key] === label.id) ?? '');
  }

  picked(label: Label): void {
    this.history = [...this.history, label.id].slice(-MOST_REMEMBERED);
    this.arrange();
    remember<Kept>(this.name, { history: this.history, keys: this.keys });
  }

  /** For when the scheme has changed, too. */
  arrange(): void {
    const free = DIGITS.filter((key) => !this.scheme.withKey(key));
    const wanted = [...new Set([...this.likely, ...this.recent])]
      .filter((id) => !this.scheme.label(id).retired && !this.scheme.label(id).hotkey)
      .slice(0, free.length);
    const held = Object.entries(this.keys).filter(([key, id]) => free.includes(key) && wanted.includes(id));
    const vacant = free.filter((key) => !held.some(([taken]) => taken === key));
    const fresh = wanted.filter((id) => !held.some(([, holder]) => holder === id));
    this.keys = Object.fromEntries([...held, ...fresh.map((id, at) => [vacant[at], id])]);
  }
}
