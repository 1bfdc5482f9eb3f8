import { describe, isPassing, postJson, Refused } from '../shared/http';
import type { Edit } from './types';

export type SaveState = 'saved' | 'saving' | 'offline' | 'signed-out' | 'conflict' | 'refused';

const RETRY_MS = 2000;
let lastStamp = 0;

/**
 * Edits to one subject's bouts in one set that the server has not yet acknowledged. Each is written to the browser's
 * storage before it is sent, and they go out in order. The server knows each by its id, so sending one twice is harmless.
 */
export class Outbox {
  state: SaveState = 'saved';
  reason = '';
  /** The browser refused to store an edit, so that it would not outlive this page. */
  volatile = false;
  private readonly prefix: string;
  private readonly route: string;
  private readonly onChange: () => void;
  private queue: { key: string; edit: Edit }[];
  private sending?: Promise<void>;
  private retry = 0;

  /** @param route where the edits go, such as `subjects/1/sets/2` */
  constructor(account: number, route: string, onChange: () => void) {
    this.prefix = `${prefixOf(account)}${route} `;
    this.route = route;
    this.onChange = onChange;
    this.queue = Object.keys(localStorage)
      .filter((key) => key.startsWith(this.prefix))
      .sort()
      .map((key) => ({ key, edit: JSON.parse(localStorage.getItem(key) ?? '') }));
  }

  /** Sends what earlier pages left behind for other subjects. */
  static sendLeftovers(account: number, except: string): void {
    const prefix = prefixOf(account);
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    for (const route of new Set(keys.map((key) => key.slice(prefix.length).split(' ')[0] ?? ''))) {
      if (route !== except) void new Outbox(account, route, () => {}).flush();
    }
  }

  get pending(): Edit[] {
    return this.queue.map(({ edit }) => edit);
  }

  /** Whether the first edit waits for the user's decision. */
  get blocked(): boolean {
    return this.state === 'conflict' || this.state === 'refused';
  }

  add(edit: Edit): void {
    // The clock may have been set back since an earlier page stored its edits.
    const newest = Number.parseInt(this.queue.at(-1)?.key.slice(this.prefix.length) ?? '0', 10);
    lastStamp = Math.max(lastStamp + 1, newest + 1, Date.now());
    const key = `${this.prefix}${lastStamp} ${edit.id}`;
    try {
      localStorage.setItem(key, JSON.stringify(edit));
    } catch {
      this.volatile = true;
    }
    this.queue.push({ key, edit });
    if (!this.blocked) void this.flush();
  }

  /** Puts these edits in the place of all that are pending. */
  replace(edits: readonly Edit[]): void {
    const old = this.queue;
    this.queue = [];
    this.state = 'saved';
    for (const edit of edits) this.add(edit);
    for (const { key } of old) localStorage.removeItem(key);
    this.onChange();
  }

  /** Resolves when all is sent, or something stands in the way. */
  flush(): Promise<void> {
    this.sending ??= this.sendAll().finally(() => {
      this.sending = undefined;
      if (this.state === 'saved' && this.queue.length > 0) void this.flush();
    });
    return this.sending;
  }

  private async sendAll(): Promise<void> {
    clearTimeout(this.retry);
    try {
      for (let next = this.queue[0]; next; next = this.queue[0]) {
        if (this.state === 'saved') this.show('saving');
        await postJson(`${this.route}/edits`, next.edit);
        localStorage.removeItem(next.key);
        this.queue = this.queue.filter((entry) => entry !== next);
        this.show('saving');
      }
      this.volatile = false;
      this.show('saved');
    } catch (error) {
      const status = error instanceof Refused ? error.status : 0;
      this.reason = describe(error);
      this.show(isPassing(error) ? 'offline' : status === 401 ? 'signed-out' : status === 409 ? 'conflict' : 'refused');
      if (!this.blocked) this.retry = window.setTimeout(() => this.flush(), RETRY_MS);
    }
  }

  private show(state: SaveState): void {
    this.state = state;
    this.onChange();
  }
}

function prefixOf(account: number): string {
  return `boutline edit ${account} `;
}
