import { duration } from '../shared/clock';
import { length, overlaps, SECOND, type Span, subtract } from '../shared/spans';
import { unlabelled } from './progress';
import type { Session } from './session';

/** The tools that move the cursor and the view. */

export type Direction = 1 | -1;

/** To the next image; without images, or with `fine`, a short way in time. */
export function step(session: Session, direction: Direction, extend: boolean, fine = false): void {
  const { images, cursorUs, view } = session;
  if (images.count > 0 && !fine) {
    session.goToImage(direction > 0 ? images.before(cursorUs) + 1 : images.before(cursorUs - 1), extend);
  } else {
    go(session, cursorUs + direction * (fine ? 2 * view.usPerPixel : length(view.span) / 50), extend);
  }
}

export function go(session: Session, us: number, extend: boolean): void {
  session.moveCursor(us, extend);
  session.view.reveal(session.cursorUs);
}

export function toBoundary(session: Session, direction: Direction, extend: boolean): void {
  const { data, cursorUs } = session;
  const others = [...data.references, ...data.predictions].flatMap((set): readonly Span[] => set.bouts);
  const edges = (session.layerBouts.length > 0 ? session.layerBouts : others)
    .flatMap((bout) => [bout.startUs, bout.endUs])
    .filter((us) => (us - cursorUs) * direction > 0);
  const limit = direction > 0 ? data.span.endUs : data.span.startUs;
  const nearest = edges.reduce((a, b) => (direction > 0 ? Math.min(a, b) : Math.max(a, b)), limit);
  go(session, nearest, extend);
}

/** To the next change of scene or movement. Among images, that is the last one before it, so that "up to here" ends there. */
export function toProposal(session: Session, direction: Direction): void {
  const { proposals, images, cursorUs } = session;
  const day = proposals.dayOf(cursorUs + direction);
  const found = proposals.near(cursorUs + direction);
  if (!found) {
    session.tell('Boundaries are still being looked for. Try again in a moment.');
    return;
  }
  const stops = [day.startUs, ...found, day.endUs]
    .map((us) => {
      const before = images.before(us - 1);
      return images.shows(before, us - 1) ? images.timeOf(before) : us;
    })
    .filter((us) => (us - cursorUs) * direction > 0);
  const stop = (direction > 0 ? stops[0] : stops.at(-1)) ?? (direction > 0 ? day.endUs : day.startUs);
  go(session, stop, false);
  session.tell(stop === cursorUs ? 'No further boundary is proposed.' : '');
}

export function zoom(session: Session, factor: number): void {
  session.view.reveal(session.cursorUs);
  session.view.zoom(factor, session.cursorUs);
  session.changed();
}

export function fit(session: Session): void {
  const before = session.view.span;
  if (session.selection) session.view.frame(session.selection);
  if (!session.selection || length(before) === length(session.view.span)) session.view.frame(session.data.span);
  session.changed();
}

export function changeLayer(session: Session, direction: Direction): void {
  const { layers } = session.scheme;
  const index = session.layer ? layers.indexOf(session.layer) : 0;
  session.layer = layers[(index + direction + layers.length) % layers.length];
  session.tell(`Tools now act on the layer ${session.layer?.name}.`);
}

export function selectBout(session: Session): void {
  const bout = session.boutAtCursor;
  if (bout) session.select(bout, session.cursorUs);
}

export function toUnlabelled(session: Session, direction: Direction): void {
  const open = unlabelled(session, session.layerBouts);
  const ahead = open.filter((span) => (span.startUs - session.cursorUs) * direction > 0);
  const next = direction > 0 ? (ahead[0] ?? open[0]) : (ahead.at(-1) ?? open.at(-1));
  if (next) {
    go(session, next.startUs, false);
    session.tell(`Unlabelled for ${duration(length(next))}. Spans left in ${session.layer?.name}: ${open.length}.`);
  } else session.tell(`Everything is labelled in ${session.layer?.name}.`);
}

/** Steps through the model's bouts that have no label yet, least confident first. */
export function toLeastSure(session: Session): void {
  const open = subtract(session.editor?.editable ?? [session.data.span], session.layerBouts);
  const doubtful = (session.data.predictions[0]?.bouts ?? [])
    .filter((bout) => open.some((span) => overlaps(span, bout)))
    .sort((a, b) => a.confidence - b.confidence);
  const next = following(session, doubtful, 1);
  if (next) show(session, next, `The model says ${next.activity}, ${Math.round(100 * next.confidence)}% sure.`);
  else session.tell('No suggestion is left without a label.');
}

export function toDifference(session: Session, direction: Direction): void {
  const { differences } = session;
  const next = following(session, differences, direction);
  if (!next) {
    session.tell('No disagreement is left.');
    return;
  }
  session.layer = session.scheme.layers.find((layer) => layer.id === next.layer);
  const rank = `${differences.indexOf(next) + 1} of ${differences.length}`;
  show(session, next, `Disagreement ${rank}, in ${session.layer?.name}: ${duration(length(next))}.`);
}

/** The one after the selected one; the first if none is selected. */
function following<T extends Span>(session: Session, spans: readonly T[], direction: Direction): T | undefined {
  const { selection } = session;
  const index = spans.findIndex((span) => span.startUs === selection?.startUs && span.endUs === selection.endUs);
  return index < 0 ? spans[0] : spans[(index + direction + spans.length) % spans.length];
}

export function show(session: Session, span: Span, notice: string): void {
  const { first, last } = session.images.within(span);
  session.select(span, first <= last ? session.images.timeOf(first) : span.startUs);
  session.view.frame(span, Math.max(1, (10 * SECOND) / Math.max(1, length(span))));
  session.tell(notice);
}
