import { intersect, length, SECOND, type Span, subtract, total } from '../shared/spans';
import type { Bouts } from './bout-algebra';
import type { Session } from './session';

/** How far the labelling has come. The Java class `TaskProgress` counts in the same way. */

const SHORTEST_US = SECOND / 2;
const shares = new WeakMap<Bouts, number>();

const wanted = ({ data, editor }: Session): Span[] => intersect(data.toLabel, editor?.editable ?? []);

/** The time that wants a label, and that none of these bouts gives one. */
export function unlabelled(session: Session, bouts: Bouts): Span[] {
  return subtract(wanted(session), bouts).filter((span) => length(span) >= SHORTEST_US);
}

/** With a label in any layer. It is rounded down, so that 100 means all. */
export function percentLabelled(session: Session): number {
  const bouts = session.editor?.bouts ?? [];
  const percent =
    shares.get(bouts) ??
    Math.floor(100 - (100 * total(unlabelled(session, bouts))) / Math.max(1, total(wanted(session))));
  shares.set(bouts, percent);
  return percent;
}
