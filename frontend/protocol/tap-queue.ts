import { describe, getJson, isPassing, postJson, Refused } from '../shared/http';
import { randomId } from '../shared/random-id';
import {
  type Fix,
  guessUs,
  measure,
  type Placed,
  place,
  placeAtOnce,
  type Reading,
  read,
  steady,
} from './server-clock';
import { type Action, after, type Sheet, type Tap } from './sheet';

export type Connection = 'connecting' | 'online' | 'offline' | 'signed-out' | 'shut-out';

export interface Address {
  readonly account: number;
  readonly study: number;
  readonly visit: number;
}

interface Entry {
  readonly id: string;
  readonly order: number;
  readonly action: Action;
  readonly moment: Reading;
  readonly before: Fix;
  /** Set once, so that a tap that is sent again has the same time. */
  placed?: Placed;
  refusal?: string;
}

const RETRY_MS = 2000;
const CHECK_MS = 10_000;
const TIMEOUT_MS = 8000;
const onShow = new Set<number>();

/**
 * One visit's taps that the server does not have yet. Each is written to the browser's storage before it is sent, and
 * they go out in order. One that is refused is set aside with its reason, until the user has it tried again or dropped.
 */
export class TapQueue {
  connection: Connection = 'connecting';
  /** Why the server does not give the sheet. */
  reason = '';
  /** The browser refused to store a tap, so that it would not outlive this page. */
  volatile = false;
  private readonly prefix: string;
  private readonly visit: number;
  private readonly onChange: () => void;
  private entries: Entry[];
  private stored?: Sheet;
  private fix?: Fix;
  private exchanging?: Promise<void>;
  private timer = 0;
  private open = false;

  constructor({ account, study, visit }: Address, onChange: () => void) {
    this.prefix = `${prefixOf(account)}${study} ${visit} `;
    this.visit = visit;
    this.onChange = onChange;
    this.entries = Object.keys(localStorage)
      .filter((key) => key.startsWith(this.prefix))
      .map((key): Entry => JSON.parse(localStorage.getItem(key) ?? ''))
      .sort((a, b) => a.order - b.order);
  }

  /** Sends what closed run sheets left behind, and tells of each that still has taps afterwards. */
  static async sendLeftovers(account: number, onLeft: (study: number, visit: number) => void): Promise<void> {
    const prefix = prefixOf(account);
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    for (const sheet of new Set(keys.map((key) => key.slice(prefix.length, key.lastIndexOf(' '))))) {
      const [study = 0, visit = 0] = sheet.split(' ').map(Number);
      if (onShow.has(visit)) continue;
      const queue = new TapQueue({ account, study, visit }, () => {});
      await queue.exchange();
      if (queue.entries.length > 0) onLeft(study, visit);
    }
  }

  /** With the waiting taps in it. There is none until the server has been heard once. */
  get sheet(): Sheet | undefined {
    return this.stored && this.waiting.reduce(after, this.stored);
  }

  get waiting(): Tap[] {
    return this.entries.filter((entry) => !entry.refusal).map(tapOf);
  }

  get refused(): { tap: Tap; reason: string }[] {
    return this.entries.flatMap((entry) => (entry.refusal ? [{ tap: tapOf(entry), reason: entry.refusal }] : []));
  }

  /** Whether the tablet has slept, or had its clock set, since the server's was last measured. */
  get disturbed(): boolean {
    return this.fix !== undefined && !steady(this.fix, read());
  }

  nowUs(): number {
    return this.fix ? guessUs(read(), this.fix) : 0;
  }

  /** Keeps the sheet and the clock current until it is stopped. */
  start(): void {
    this.open = true;
    onShow.add(this.visit);
    void this.exchange();
  }

  stop(): void {
    this.open = false;
    onShow.delete(this.visit);
    clearTimeout(this.timer);
  }

  /** All of them happen at this one moment. */
  add(...actions: Action[]): void {
    const moment = read();
    const before = this.fix;
    if (!before) throw new Error('A tap was offered before the sheet');
    for (const action of actions) {
      const order = Math.max(Date.now(), (this.entries.at(-1)?.order ?? 0) + 1);
      const entry: Entry = { id: randomId(), order, action, moment, before, placed: placeAtOnce(moment, before) };
      this.entries.push(entry);
      this.keep(entry);
    }
    this.onChange();
    void this.exchange();
  }

  /** In their first order, and with their first times. */
  retryRefused(): void {
    for (const entry of this.entries) {
      entry.refusal = undefined;
      this.keep(entry);
    }
    this.onChange();
    void this.exchange();
  }

  drop(id: string): void {
    localStorage.removeItem(this.prefix + id);
    this.entries = this.entries.filter((entry) => entry.id !== id);
    this.volatile &&= this.entries.length > 0;
    this.onChange();
  }

  /** Resolves when all is sent, or something stands in the way. */
  exchange(): Promise<void> {
    this.exchanging ??= this.sendAll().finally(() => {
      this.exchanging = undefined;
      const pauseMs = this.connection !== 'online' ? RETRY_MS : this.waiting.length > 0 ? 0 : CHECK_MS;
      if (this.open) this.timer = window.setTimeout(() => this.exchange(), pauseMs);
    });
    return this.exchanging;
  }

  private async sendAll(): Promise<void> {
    clearTimeout(this.timer);
    try {
      if (this.connection !== 'online' || !this.next()?.placed) {
        await this.setClock();
        this.stored = await getJson<Sheet>(`visits/${this.visit}/sheet`, AbortSignal.timeout(TIMEOUT_MS));
      }
      for (let entry = this.next(); entry?.placed; entry = this.next()) await this.send(entry);
      this.connection = 'online';
    } catch (error) {
      this.reason = describe(error);
      this.connection = isPassing(error) ? 'offline' : isSignedOut(error) ? 'signed-out' : 'shut-out';
      if (this.connection === 'shut-out') this.refuse(this.entries, this.reason);
    }
    this.onChange();
  }

  /** A tap made meanwhile waits for the next fix, since it needs one from after it. */
  private async setClock(): Promise<void> {
    const unplaced = this.entries.filter((entry) => !entry.placed);
    const fix = await measure(this.fix);
    this.fix = fix;
    for (const entry of unplaced) {
      entry.placed = place(entry.moment, entry.before, fix);
      this.keep(entry);
    }
  }

  private async send(entry: Entry): Promise<void> {
    try {
      this.stored = await postJson<Sheet>(`visits/${this.visit}/taps`, tapOf(entry), TIMEOUT_MS);
      this.drop(entry.id);
    } catch (error) {
      if (isPassing(error) || isSignedOut(error)) throw error;
      this.refuse([entry], describe(error));
      this.stored = await getJson<Sheet>(`visits/${this.visit}/sheet`, AbortSignal.timeout(TIMEOUT_MS));
    }
  }

  private next(): Entry | undefined {
    return this.entries.find((entry) => !entry.refusal);
  }

  private refuse(entries: readonly Entry[], reason: string): void {
    for (const entry of entries) {
      entry.refusal ??= reason;
      this.keep(entry);
    }
  }

  private keep(entry: Entry): void {
    try {
      localStorage.setItem(this.prefix + entry.id, JSON.stringify(entry));
    } catch {
      this.volatile = true;
    }
  }
}

function tapOf({ id, action, placed, moment, before }: Entry): Tap {
  return { ...action, id, ...(placed ?? { atUs: guessUs(moment, before), doubtful: false }) };
}

function isSignedOut(error: unknown): boolean {
  return error instanceof Refused && error.status === 401;
}

function prefixOf(account: number): string {
  return `boutline tap ${account} `;
}
