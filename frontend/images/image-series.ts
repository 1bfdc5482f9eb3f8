import { firstIndex, SECOND, type Span, union } from '../shared/spans';

export interface ImageList {
  readonly ids: readonly number[];
  readonly timesUs: readonly number[];
  /** The upload that each came in, which stands for its camera. */
  readonly cameras: readonly number[];
}

/** A run of images, by index, with both ends included. */
export interface Run {
  readonly first: number;
  readonly last: number;
}

export const runOf = (a: number, b: number): Run => ({ first: Math.min(a, b), last: Math.max(a, b) });

/** A camera's images in time order, and the time that each stands for. */
export class ImageSeries {
  readonly ids: readonly number[];
  readonly timesUs: readonly number[];
  readonly cameras: readonly number[];
  private readonly gapUs: number;

  constructor(list: ImageList, gapUs: number) {
    this.ids = list.ids;
    this.timesUs = list.timesUs;
    this.cameras = list.cameras;
    this.gapUs = gapUs;
  }

  get count(): number {
    return this.ids.length;
  }

  timeOf(index: number): number {
    return this.timesUs[index] ?? 0;
  }

  /** The last image taken at or before this time; -1 if there is none. */
  before(us: number): number {
    return firstIndex(this.timesUs, (time) => time > us) - 1;
  }

  /** Whether the image is recent enough to show what happened at this time. */
  shows(index: number, us: number): boolean {
    return index >= 0 && us >= this.timeOf(index) && us - this.timeOf(index) <= this.gapUs;
  }

  nearest(us: number): number {
    const before = Math.max(0, this.before(us));
    return before + 1 < this.count && this.timeOf(before + 1) - us < us - this.timeOf(before) ? before + 1 : before;
  }

  within(span: Span): Run {
    return { first: this.before(span.startUs - 1) + 1, last: this.before(span.endUs - 1) };
  }

  /**
   * The bouts that a run of equally labelled images makes. An image lasts until the next one, unless that comes after
   * more than the gap: then the bout ends, a second after its last image.
   */
  spans({ first, last }: Run): Span[] {
    const spans: Span[] = [];
    for (let i = first; i <= last; i++) {
      const startUs = this.timeOf(i);
      const next = this.timesUs[i + 1];
      spans.push({ startUs, endUs: next !== undefined && next - startUs <= this.gapUs ? next : startUs + SECOND });
    }
    return union(spans);
  }
}
