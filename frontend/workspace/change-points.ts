import type { Span } from '../shared/spans';
import { eachEntry, type Piece } from './tiles';

/** Entries compared on each side of a candidate. */
const SIDE = 16;
/** Variation under this is the sensor's own noise. */
const NOISE_G = 0.02;
const LEAST_GAIN = 0.15;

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
      const change = planes.reduce((sum, plane) => sum + gain(plane, at), 0) / planes.length;
      if (change > (best?.change ?? LEAST_GAIN)) best = { us, change };
    });
  }
  return best?.us;
}

/** How much better two normal distributions fit the entries around `at` than one does. */
function gain(values: readonly number[], at: number): number {
  const cost = (from: number, to: number): number => {
    const part = values.slice(from, to);
    const mean = part.reduce((sum, value) => sum + value, 0) / part.length;
    return Math.log(NOISE_G ** 2 + part.reduce((sum, value) => sum + (value - mean) ** 2, 0) / part.length);
  };
  return cost(at - SIDE, at + SIDE) - (cost(at - SIDE, at) + cost(at, at + SIDE)) / 2;
}
