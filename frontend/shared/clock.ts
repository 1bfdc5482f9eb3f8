import { DAY, HOUR, MINUTE, SECOND, type Span } from './spans';

const STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500].map((ms) => ms * 1000),
  ...[1, 2, 5, 10, 15, 30].map((n) => n * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((n) => n * MINUTE),
  ...[1, 2, 3, 6, 12].map((n) => n * HOUR),
  ...[1, 2, 7, 14, 28, 91, 364].map((n) => n * DAY),
];

export interface Tick {
  readonly us: number;
  readonly text: string;
}

/** Shows instants in the study's zone, whatever the browser's. */
export class Clock {
  private readonly days: Intl.DateTimeFormat;
  private readonly offsets: Intl.DateTimeFormat | undefined;
  private readonly fixedOffsetUs: number;
  private readonly known = new Map<number, number>();

  /** @param zone a name such as Europe/Berlin, or a fixed offset such as +02:00 */
  constructor(zone: string) {
    this.days = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', weekday: 'short', day: 'numeric', month: 'short' });
    const fixed = /^(Z|(UTC|UT|GMT)?[+-]\d\d:\d\d.*)$/.test(zone);
    this.fixedOffsetUs = parseOffset(zone);
    this.offsets = fixed ? undefined : new Intl.DateTimeFormat('en-GB', { timeZone: zone, timeZoneName: 'longOffset' });
  }

  day(us: number): string {
    return this.days.format(this.wall(us));
  }

  /** @param resolutionUs the smallest difference that should show */
  time(us: number, resolutionUs = SECOND): string {
    const end = resolutionUs < SECOND ? 23 : resolutionUs < MINUTE ? 19 : 16;
    return this.wall(us).toISOString().slice(11, end);
  }

  full(us: number, resolutionUs = SECOND): string {
    return `${this.day(us)} ${this.wall(us).getUTCFullYear()}, ${this.time(us, resolutionUs)}`;
  }

  /** Round local times within the span, at least `gapUs` apart. */
  ticks(span: Span, gapUs: number): Tick[] {
    const step = STEPS.find((candidate) => candidate >= gapUs) ?? Math.ceil(gapUs / DAY) * DAY;
    const ticks: Tick[] = [];
    const first = Math.floor((span.startUs + this.offsetUs(span.startUs)) / step) * step;
    for (let local = first; ; local += step) {
      const us = local - this.offsetUs(local - this.offsetUs(local));
      if (us >= span.endUs) return ticks;
      if (us >= span.startUs) ticks.push({ us, text: local % DAY === 0 ? this.day(us) : this.time(us, step) });
    }
  }

  private wall(us: number): Date {
    return new Date(Math.floor((us + this.offsetUs(us)) / 1000));
  }

  private offsetUs(us: number): number {
    if (!this.offsets) return this.fixedOffsetUs;
    const quarter = Math.floor(us / (15 * MINUTE));
    let offset = this.known.get(quarter);
    if (offset === undefined) {
      offset = parseOffset(this.offsets.format(new Date(us / 1000)));
      this.known.set(quarter, offset);
    }
    return offset;
  }
}

function parseOffset(text: string): number {
  const [, sign, hours, minutes] = /([+-])(\d\d):(\d\d)/.exec(text) ?? [];
  return sign ? (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE) : 0;
}

export function duration(us: number): string {
  if (us < 10 * SECOND) return `${(us / SECOND).toFixed(2)} s`;
  const seconds = Math.round(us / SECOND);
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  return `${Math.floor(seconds / 3600)} h ${Math.floor(seconds / 60) % 60} min`;
}
