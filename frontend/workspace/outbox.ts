import { describe, getJson, isPassing, postJson, Refused } from '../shared/http';
import { difference } from './bout-algebra';
import { overrules, rebase } from './rebase';
import { fetchScheme, Scheme } from './scheme';
import { refusals, setAside } from './set-aside';
import type { Bout, Edit } from './types';

export type SaveState = 'saved' | 'saving' | 'offline' | 'signed-out';

const MOST_REBASES = 3;
const RETRY_MS = 2000;
let lastStamp = 0;

/**
 * Edits to one subject's bouts in one set that the server has not yet acknowledged. Each is written to the browser's
 * storage before it is sent, and they go out in order. The server knows each by its id, so sending one twice is harmless.
 * One that is refused is set aside, and the others go on without it.
 */
export class Outbox {
  state: SaveState = 'saved';
  /** Counts the edits that were not stored just as they were made, so that what the page shows is out of date. */
  surprises = 0;
  /** The browser refused to store an edit, so that it would not outlive this page. */
  volatile = false;
  private readonly account: number;
  private readonly prefix: string;
  private readonly route: string;
  private readonly onChange: () => void;
  private queue: { key: string; edit: Edit }[];
  private sending?: Promise<void>;
  private retry = 0;

  /** @param route where the edits go, such as `subjects/1/sets/2` */
  constructor(account: number, route: string, onChange: () => void) {
    this.prefix = `${prefixOf(account)}${route} `;
    this.account = account;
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
    void this.flush();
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
        await this.sendOrSetAside(next.key, next.edit);
        localStorage.removeItem(next.key);
        this.queue = this.queue.filter((entry) => entry !== next);
        this.show('saving');
      }
      this.volatile = false;
      this.show('saved');
    } catch (error) {
      this.show(isPassing(error) ? 'offline' : 'signed-out');
      this.retry = window.setTimeout(() => this.flush(), RETRY_MS);
    }
  }

  private async sendOrSetAside(key: string, edit: Edit): Promise<void> {
    try {
      await this.send(edit, edit, MOST_REBASES);
    } catch (error) {
      if (isPassing(error) || (error instanceof Refused && error.status === 401)) throw error;
      setAside(this.account, this.route, key.slice(this.prefix.length), edit, describe(error));
      this.surprises++;
    }
  }

  /** A refused id has not been used up, so the edit goes again under it, fitted to what is stored. */
  private async send(made: Edit, { chosen, ...fitted }: Edit, rebases: number): Promise<void> {
    try {
      await postJson(`${this.route}/edits${chosen === undefined ? '' : `?chosen=${chosen}`}`, fitted);
    } catch (error) {
      if (!(error instanceof Refused) || error.status !== 409 || rebases === 0) throw error;
      const [stored, { layers, labels }] = await Promise.all([
        getJson<Bout[]>(`${this.route}/bouts`),
        fetchScheme(this.route.split('/')[1] ?? ''),
      ]);
      const scheme = new Scheme(layers, labels);
      const refused = refusals(this.account, `${this.route} `).map(({ edit }) => edit);
      if (overrules(stored, made, refused, scheme)) {
        throw new Refused(409, 'This time was changed in another tab or by someone else.');
      }
      this.surprises++;
      await this.send(made, { ...made, ...difference(stored, rebase(stored, made, scheme)) }, rebases - 1);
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
