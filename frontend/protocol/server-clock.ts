import { getJson } from '../shared/http';
import { randomId } from '../shared/random-id';

/**
 * A moment by the tablet's two clocks. The wall clock may be wrong, and may be set at any time. The monotonic one
 * cannot be set, but stands still while the tablet sleeps, and means nothing on another page.
 */
export interface Reading {
  readonly wallMs: number;
  readonly monotonicMs: number;
  readonly page: string;
}

/** A moment at which the server's time was measured. */
export interface Fix extends Reading {
  readonly serverMs: number;
  readonly errorMs: number;
}

export interface Placed {
  readonly atUs: number;
  readonly doubtful: boolean;
}

const PAGE = randomId();
const ROUND_TRIPS = 4;
const GOOD_ERROR_MS = 25;
const MOST_ERROR_MS = 1000;
const AGREEMENT_MS = 200;
/** More than the crystal of a tablet drifts. */
const DRIFT = 1e-4;
const TIMEOUT_MS = 5000;

export function read(): Reading {
  return { wallMs: Date.now(), monotonicMs: performance.now(), page: PAGE };
}

/** Takes the quickest of a few round trips. The server read its clock within it, so half of it bounds the error. */
export async function measure(earlier?: Fix): Promise<Fix> {
  let best: Fix | undefined;
  for (let trip = 0; trip < ROUND_TRIPS && !(best && best.errorMs <= GOOD_ERROR_MS); trip++) {
    const sent = read();
    const { nowUs } = await getJson<{ nowUs: number }>('clock', AbortSignal.timeout(TIMEOUT_MS));
    const back = read();
    const errorMs = (back.monotonicMs - sent.monotonicMs) / 2;
    if (steady(sent, back) && errorMs < (best?.errorMs ?? Infinity)) {
      best = { ...back, serverMs: nowUs / 1000 + errorMs, errorMs };
    }
  }
  if (!best) throw new Error('The clocks did not hold still');
  return earlier && stillBetter(earlier, best) ? earlier : best;
}

/** Whether the tablet neither slept nor had its clock set between the two. */
export function steady(one: Reading, other: Reading): boolean {
  const monotonicMs = other.monotonicMs - one.monotonicMs;
  const apartMs = Math.abs(other.wallMs - one.wallMs - monotonicMs);
  return one.page === other.page && apartMs <= AGREEMENT_MS + DRIFT * Math.abs(monotonicMs);
}

/** The server's time of a moment, if the fix before it leaves no doubt. */
export function placeAtOnce(moment: Reading, before: Fix): Placed | undefined {
  return steady(before, moment) && before.errorMs <= MOST_ERROR_MS
    ? placed(byMonotonic(moment, before), false)
    : undefined;
}

/** The server's time of a moment between two fixes. Together they show which of the tablet's clocks held. */
export function place(moment: Reading, before: Fix, after: Fix): Placed {
  const nearest = [before, after].filter((fix) => steady(fix, moment)).sort((a, b) => a.errorMs - b.errorMs)[0];
  if (nearest) return placed(byMonotonic(moment, nearest), nearest.errorMs > MOST_ERROR_MS);
  const vague = before.errorMs > MOST_ERROR_MS;
  const onePage = before.page === after.page;
  if (onePage && foretells(byMonotonic(after, before), before, after))
    return placed(byMonotonic(moment, before), vague);
  const wallMs = byWall(moment, before);
  if (
    foretells(byWall(after, before), before, after) &&
    wallMs === guessMs(moment, before) &&
    wallMs <= after.serverMs
  ) {
    return placed(wallMs, vague);
  }
  return placed(Math.min(guessMs(moment, before), after.serverMs), true);
}

/** Until the server is heard again, a wall clock that has jumped ahead is taken for sleep, and one set back is ignored. */
export function guessUs(moment: Reading, before: Fix): number {
  return Math.round(1000 * guessMs(moment, before));
}

function guessMs(moment: Reading, before: Fix): number {
  return steady(before, moment)
    ? byMonotonic(moment, before)
    : Math.max(byWall(moment, before), byMonotonic(moment, before));
}

function stillBetter(earlier: Fix, fresh: Fix): boolean {
  const errorMs = earlier.errorMs + DRIFT * (fresh.monotonicMs - earlier.monotonicMs);
  const apartMs = Math.abs(byMonotonic(fresh, earlier) - fresh.serverMs);
  return steady(earlier, fresh) && errorMs < fresh.errorMs && apartMs <= errorMs + fresh.errorMs;
}

function foretells(expectedMs: number, before: Fix, after: Fix): boolean {
  const slackMs = AGREEMENT_MS + before.errorMs + after.errorMs + DRIFT * (after.serverMs - before.serverMs);
  return Math.abs(expectedMs - after.serverMs) <= slackMs;
}

const byMonotonic = (moment: Reading, fix: Fix): number => fix.serverMs + moment.monotonicMs - fix.monotonicMs;
const byWall = (moment: Reading, fix: Fix): number => fix.serverMs + moment.wallMs - fix.wallMs;
const placed = (ms: number, doubtful: boolean): Placed => ({ atUs: Math.round(1000 * ms), doubtful });
