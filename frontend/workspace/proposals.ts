import { getJson, pause } from '../shared/http';
import { Loader } from '../shared/loader';
import { between, DAY, type Span } from '../shared/spans';
import type { WorkspaceData } from './types';

interface Found {
  readonly timesUs: readonly number[];
  /** The server has more images to look through first, and is to be asked again. */
  readonly unfinished: boolean;
}

/** Where the scene or the movement changes. The server is asked in the background, for a day's length at a time. */
export class Proposals {
  private readonly span: Span;
  private readonly days: Loader<readonly number[]>;

  constructor({ subject, span }: WorkspaceData, onLoaded: () => void) {
    this.span = span;
    const load = async (key: string): Promise<readonly number[]> => {
      const { startUs, endUs } = this.dayOf(Number(key));
      for (;;) {
        const found = await getJson<Found>(`subjects/${subject}/boundaries?fromUs=${startUs}&toUs=${endUs}`);
        if (!found.unfinished) return found.timesUs;
        await pause(50);
      }
    };
    this.days = new Loader(32, 1, load, onLoaded);
  }

  dayOf(us: number): Span {
    const { startUs, endUs } = this.span;
    const from = startUs + Math.floor((Math.max(startUs, Math.min(us, endUs - 1)) - startUs) / DAY) * DAY;
    return between(from, Math.min(endUs, from + DAY));
  }

  /** Those of the day around this instant, in order; undefined until they have been found. */
  near(us: number): readonly number[] | undefined {
    return this.days.get(`${this.dayOf(us).startUs}`);
  }
}
