import { contains, DAY, HOUR, MINUTE, SECOND, type Span } from './spans';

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
  private readonly zone: string;
  private readonly abbreviations = new Map<number, string>();
  private readonly known = new Map<number, number>();

  /** @param zone a name such as Europe/Berlin, or a fixed offset such as +02:00 */
  constructor(zone: string) {
    this.zone = zone;
    this.days = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', weekday: 'short', day: 'numeric', month: 'short' });
    const fixed = /^(Z|(UTC|UT|GMT)?[+-]\d\d:\d\d.*)$/.test(zone);
    this.fixedOffsetUs = parseOffset(zone);
    this.offsets = fixed ? undefined : new Intl.DateTimeFormat('en-GB', { timeZone: zone, timeZoneName: 'longOffset' });
  }

  day(us: number): string {
    return this.days.format(this.wall(us));
  }

  /**
   * A time that comes twice, because the clocks go back, has the zone's abbreviation.
   *
   * @param resolutionUs the smallest difference that should show
   */
  time(us: number, resolutionUs = SECOND): string {
    const end = resolutionUs < SECOND ? 23 : resolutionUs < MINUTE ? 19 : 16;
    const twice = this.instants(us + this.offsetUs(us)).length > 1;
    return this.wall(us).toISOString().slice(11, end) + (twice ? ` ${this.abbreviation(us)}` : '');
  }

  full(us: number, resolutionUs = SECOND): string {
    return `${this.day(us)} ${this.wall(us).getUTCFullYear()}, ${this.time(us, resolutionUs)}`;
  }

  /** Round local times within the span, at least `gapUs` apart. */
  ticks(span: Span, gapUs: number): Tick[] {
    const step = STEPS.find((candidate) => candidate >= gapUs) ?? Math.ceil(gapUs / DAY) * DAY;
    const ticks: Tick[] = [];
    // Across a change of the clocks, the readings reach beyond those at the span's ends.
    const offsets = [span.startUs, span.endUs].map((us) => this.offsetUs(us));
    const first = Math.floor((span.startUs + Math.min(...offsets)) / step) * step;
    for (let local = first; local < span.endUs + Math.max(...offsets); local += step) {
      // With steps of over an hour, a second tick at the same time would crowd the first.
      for (const us of this.instants(local).slice(0, step > HOUR ? 1 : 2)) {
        if (contains(span, us)) ticks.push({ us, text: local % DAY === 0 ? this.day(us) : this.time(us, step) });
      }
    }
    return ticks.sort((a, b) => a.us - b.us);
  }

  /** The instants at which the clock reads so: none where it skips that time, and two where it repeats it. */
  instants(localUs: number): number[] {
    const offsets = new Set([-DAY, DAY].map((away) => this.offsetUs(localUs + away)));
    return [...offsets].map((offset) => localUs - offset).filter((us) => us + this.offsetUs(us) === localUs);
  }

  /** The clock's reading at the start of the day of this instant. */
  midnightOf(us: number): number {
    return Math.floor((us + this.offsetUs(us)) / DAY) * DAY;
  }

  /** Such as CEST. A browser knows only those of the places where a language is spoken, and else gives an offset. */
  private abbreviation(us: number): string {
    const offset = this.offsetUs(us);
    let name = this.abbreviations.get(offset);
    if (name === undefined) {
      const names = ['en-GB', 'en-US', 'en-AU'].map((locale) => {
        const format = new Intl.DateTimeFormat(locale, { timeZone: this.zone, timeZoneName: 'short' });
        return format.formatToParts(us / 1000).find((part) => part.type === 'timeZoneName')?.value ?? '';
      });
      name = names.find((each) => !/\d/.test(each)) ?? names[0] ?? '';
      this.abbreviations.set(offset, name);
    }
    return name;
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
