import { recall, remember } from '../shared/memory';
import { contains, overlaps, type Span } from '../shared/spans';
import type { Session, Snap } from './session';

/** Where someone was in a piece of work, and how they like to work. Both are kept in the browser. */

interface Place {
  cursorUs: number;
  view: Span;
  layer: number;
  grid: boolean;
  snap: Snap;
}

export interface Habits {
  magnitude: boolean;
  fillBack: boolean;
  speed: number;
  paletteWidth: number;
  imagesHeight: number;
}

const MOST_PLACES = 200;

export const habitsOf = (session: Session): Partial<Habits> => recall<Habits>(`habits ${session.data.account}`);

export function keepHabits(session: Session, habits: Partial<Habits>): void {
  remember<Habits>(`habits ${session.data.account}`, habits);
}

/** Returns whether there was a place to come back to. */
export function comeBack(session: Session, source: string): boolean {
  const { magnitude = false, fillBack = false, speed = session.playback.speed } = habitsOf(session);
  Object.assign(session, { magnitude, fillBack });
  session.playback.speed = speed;
  const place = recall<Record<string, Place>>(`places ${session.data.account}`)[source];
  const { span } = session.data;
  if (
    !place ||
    !overlaps(place.view, span) ||
    !contains(span, place.cursorUs - (place.cursorUs === span.endUs ? 1 : 0))
  )
    return false;
  session.moveCursor(place.cursorUs);
  session.view.frame(place.view, 0);
  session.layer = session.scheme.layers.find((layer) => layer.id === place.layer) ?? session.layer;
  session.grid = place.grid && session.images.count > 0;
  session.snap = place.snap;
  return true;
}

export function keepPlace(session: Session, source: string): void {
  const { magnitude, fillBack, cursorUs, grid, snap } = session;
  keepHabits(session, { magnitude, fillBack, speed: session.playback.speed });
  const name = `places ${session.data.account}`;
  const others = Object.keys(recall(name)).filter((other) => other !== source);
  // The oldest make room, so that the storage stays free for edits.
  const forgotten = Object.fromEntries(others.slice(0, -MOST_PLACES).map((other) => [other, undefined]));
  remember<Record<string, Place>>(name, {
    ...forgotten,
    [source]: { cursorUs, view: session.view.span, layer: session.layer?.id ?? 0, grid, snap },
  });
}
