import type { Span } from '../shared/spans';
import { eachEntry, type Piece } from './tiles';

/** Entries compared on each side of a candidate. */
const SIDE = 16;
const LEAST_CHANGE_G = 0.05;

/**
 * The instant within `near` at which acceleration changes most, in level or in vigour, at the present zoom; undefined
 * if it hardly changes there.
 */
export function changePoint(tracks: readonly (readonly Piece[])[], near: Span): number | undefined {
  let best: { us: number; change: number } | undefined;
  for (const pieces of tracks) {
    const times: number[] = [];
    const planes: number[][] = [[], [], [], [], [], []];
    eachEntry(pieces, (tile, index, us) => {
      times.push(us);
      planes.forEach((plane, i) => {
        plane.push((i < 3 ? tile.min : tile.max)[i % 3]?.[index] ?? Number.NaN);
      });
    });
    times.forEach((us, at) => {
      if (us < near.startUs || us > near.endUs || at < SIDE || at + SIDE > times.length) return;
      const change = planes.reduce((sum, plane) => sum + distance(plane, at), 0) / planes.length;
      if (change > (best?.change ?? LEAST_CHANGE_G)) best = { us, change };
    });
  }
  return best?.us;
}

function distance(values: readonly number[], at: number): number {
  const [before, after] = [values.slice(at - SIDE, at), values.slice(at, at + SIDE)];
  const mean = (part: number[]): number => part.reduce((sum, value) => sum + value, 0) / SIDE;
  const spread = (part: number[], centre: number): number => mean(part.map((value) => Math.abs(value - centre)));
  return Math.abs(mean(before) - mean(after)) + Math.abs(spread(before, mean(before)) - spread(after, mean(after)));
}
