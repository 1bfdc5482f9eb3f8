import { request } from '../shared/http';
import { Loader } from '../shared/loader';
import { clamp, overlaps, type Span } from '../shared/spans';
import type { Track } from './types';

/** A stretch of one track, as minima and maxima by channel, or as single samples. NaN marks a gap. */
export interface Tile {
  readonly times: Float64Array;
  readonly min: readonly Float32Array[];
  readonly max: readonly Float32Array[];
  readonly single: boolean;
}

/** A tile, and the part of the view that it is to fill. */
export interface Piece {
  readonly tile: Tile;
  readonly span: Span;
}

/** A tile of level n has this many buckets of 2^n milliseconds. */
const BUCKETS = 512;
const HIGHEST_LEVEL = 32;

/** Signal tiles of one subject. While one loads, a coarser one that is here stands in for it. */
export class Tiles {
  /** Rises whenever there may be more to draw. */
  arrivals = 0;
  private readonly subject: number;
  private readonly loader: Loader<Tile>;

  constructor(subject: number, onLoaded: () => void) {
    this.subject = subject;
    const load = async (path: string): Promise<Tile> => decode(await (await request(path)).arrayBuffer());
    this.loader = new Loader(800, 3, load, () => {
      this.arrivals++;
      onLoaded();
    });
  }

  get idle(): boolean {
    return this.loader.idle;
  }

  /** Call before each frame, so that tiles of views that were only passed through are not fetched. */
  beginFrame(): void {
    this.loader.forget();
  }

  covering(track: Track, view: Span, pixels: number): Piece[] {
    const finest = Math.max(0, Math.floor(Math.log2(1000 / track.rateHz)) - 1);
    const level = clamp(Math.ceil(Math.log2((view.endUs - view.startUs) / pixels / 1000)), finest, HIGHEST_LEVEL);
    const width = BUCKETS * 1000 * 2 ** level;
    const pieces: Piece[] = [];
    for (let index = Math.floor(view.startUs / width); index * width < view.endUs; index++) {
      const span = { startUs: index * width, endUs: (index + 1) * width };
      const recorded = track.recorded.some((part) => overlaps(part, span));
      let tile = recorded ? this.loader.get(this.path(track, level, index)) : blank(span);
      for (let up = 1; !tile && up <= 12; up++) {
        tile = this.loader.peek(this.path(track, level + up, Math.floor(index / 2 ** up)));
      }
      pieces.push({ tile: tile ?? blank(span), span });
    }
    return pieces;
  }

  private path(track: Track, level: number, index: number): string {
    return `subjects/${this.subject}/tiles/${track.placement}/${track.kind}/${level}/${index}?v=${track.version}`;
  }
}

/** Visits the entries of the pieces that lie in their spans, in time order. */
export function eachEntry(pieces: readonly Piece[], visit: (tile: Tile, index: number, us: number) => void): void {
  for (const { tile, span } of pieces) {
    tile.times.forEach((us, index) => {
      if (us >= span.startUs && us < span.endUs) visit(tile, index, us);
    });
  }
}

/** A gap, so that no line is drawn across a tile that is empty or has not arrived. */
function blank(span: Span): Tile {
  const nothing = Array.from({ length: 4 }, () => Float32Array.of(Number.NaN));
  return { times: Float64Array.of(span.startUs), min: nothing, max: nothing, single: true };
}

function decode(bytes: ArrayBuffer): Tile {
  const [count = 0, channels = 0, single = 0] = new Int32Array(bytes, 0, 4);
  const values = (plane: number): Float32Array => new Float32Array(bytes, 16 + 8 * count + 4 * count * plane, count);
  return {
    times: new Float64Array(bytes, 16, count),
    min: Array.from({ length: channels }, (_, channel) => values(2 * channel)),
    max: Array.from({ length: channels }, (_, channel) => values(2 * channel + 1)),
    single: single === 1,
  };
}
