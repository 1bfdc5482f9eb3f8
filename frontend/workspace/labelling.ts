import { duration } from '../shared/clock';
import { between, contains, intersect, overlaps, type Span, subtract, total } from '../shared/spans';
import { type Bouts, difference, erase, join, moveEdge, paint, place, replace } from './bout-algebra';
import { lost } from './rebase';
import { leafOf } from './scheme';
import type { Session } from './session';
import type { Bout, Label } from './types';

/** The tools that change labels. Each acts on the selection, or else on what is under the cursor. */

const WAY_BACK = 'Ctrl+Z takes that back.';
const NO_BOUT = 'There is no bout of this layer at the cursor.';

export function label(session: Session, chosen: Label): void {
  if (session.playback.playing) {
    session.playback.hold(chosen);
    return;
  }
  const { scheme, bouts } = session;
  session.layer = scheme.layerOf(chosen);
  if (session.fillBack && !session.selection && scheme.isExclusive(chosen.id)) selectBack(session);
  const spans = target(session);
  if (spans.length === 0) {
    session.tell('Select something first: drag on a signal, or hold Shift and press an arrow key.');
    return;
  }
  const own = (bout: Bout): boolean => bout.label === chosen.id;
  if (!scheme.isExclusive(chosen.id) && subtract(spans, bouts.filter(own)).length === 0) {
    commit(session, `Took away ${chosen.name}`, spans, erase(bouts, spans, own));
    session.warn(`Took away ${leafOf(chosen)}. ${WAY_BACK}`);
    return;
  }
  session.quick.picked(chosen);
  give(session, chosen, spans);
}

/** Returns what it overwrote. */
export function give(session: Session, chosen: Label, spans: readonly Span[]): Bouts {
  const fresh = spans.map((span): Bout => ({ ...span, label: chosen.id, origin: 'PERSON', comment: '' }));
  return overwrite(session, `Labelled ${chosen.name}`, spans, paintAll(session, fresh), chosen.id);
}

/** Selects from the end of the layer's last bout up to the cursor, with the image there. Returns whether there is such time. */
export function selectBack(session: Session): boolean {
  const { images, cursorUs, layerBouts, onImage, image } = session;
  const room = session.editor?.editable.find((span) => span.startUs <= cursorUs && cursorUs <= span.endUs);
  const earlier = layerBouts.filter((bout) => bout.startUs < cursorUs + (onImage ? 1 : 0));
  const fromUs = earlier.reduce((latest, bout) => Math.max(latest, bout.endUs), room?.startUs ?? cursorUs);
  const run = onImage ? { first: images.before(fromUs - 1) + 1, last: image } : undefined;
  // The last bout may have ended within an image.
  const shown = run ? images.spans({ first: Math.max(0, run.first - 1), last: image }) : session.recorded;
  const toUs = run ? (shown.at(-1)?.endUs ?? cursorUs) : cursorUs;
  const spans = fromUs < toUs ? intersect([between(fromUs, toUs)], shown) : [];
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last) return false;
  session.endSelecting();
  session.selection = { startUs: first.startUs, endUs: last.endUs, run, parts: spans };
  return true;
}

export function remove(session: Session): void {
  const bout = session.boutAtCursor;
  const { selection } = session;
  const whole = bout && (!selection || (selection.startUs === bout.startUs && selection.endUs === bout.endUs));
  const spans = editable(session, whole ? [bout] : session.selected);
  const doomed = new Set(whole ? [bout] : session.layerBouts);
  if (spans.length === 0) session.tell(NO_BOUT);
  else {
    const after = erase(session.bouts, spans, (other) => doomed.has(other));
    commit(session, `Deleted ${whole ? nameOf(session, bout) : session.layer?.name}`, spans, after);
  }
}

export function split(session: Session): void {
  const bout = session.boutAtCursor;
  const at = session.snapped(session.cursorUs);
  if (!bout || at <= bout.startUs || at >= bout.endUs) session.tell('Put the cursor inside a bout to split it.');
  else {
    const after = replace(session.bouts, bout, { ...bout, endUs: at }, { ...bout, startUs: at });
    commit(session, `Split ${nameOf(session, bout)}`, [bout], after);
  }
}

/** Joins the selected bouts, or the one at the cursor and the next. The first one's label wins. */
export function merge(session: Session): void {
  const { selection, layerBouts, scheme } = session;
  const selected = selection ? layerBouts.filter((bout) => overlaps(bout, selection)) : [];
  const first = selected.length > 1 ? selected[0] : session.boutAtCursor;
  const later = (selected.length > 1 ? selected : layerBouts).filter(
    (bout) => first && bout.startUs >= first.endUs && scheme.clash(bout.label, first.label),
  );
  if (!first || later.length === 0) {
    session.tell('To merge, select two or more bouts, or put the cursor on one that has another after it.');
    return;
  }
  const whole = join([first, ...(selected.length > 1 ? later : later.slice(0, 1))]);
  const after = place(session.bouts, whole, scheme);
  const losses = lost(difference(session.bouts, after));
  const merging = JSON.stringify(whole);
  if (subtract([whole], session.editor?.editable ?? []).length > 0) session.tell('That reaches outside your task.');
  else if (losses.length > 0 && session.awaited !== merging) {
    session.warn(
      `Merging would replace ${inWords(session, losses)} with ${leafOf(scheme.label(first.label))}. Merge again to do that.`,
    );
    session.awaited = merging;
  } else overwrite(session, `Merged into ${nameOf(session, first)}`, [whole], after);
}

/** Brings the start or end of the bout at the cursor to the cursor; between bouts, that of the neighbour. */
export function edgeToCursor(session: Session, edge: keyof Span): void {
  const { layerBouts, cursorUs } = session;
  const neighbour =
    edge === 'startUs'
      ? layerBouts.find((bout) => bout.startUs > cursorUs)
      : layerBouts.filter((bout) => bout.endUs <= cursorUs).at(-1);
  const bout = session.boutAtCursor ?? neighbour;
  if (bout) dropEdge(session, bout, edge, session.snapped(cursorUs));
  else session.tell(NO_BOUT);
}

/** The bouts as they would be with this edge moved, as far as the task allows. */
export function withEdgeAt(session: Session, bout: Bout, edge: keyof Span, us: number): Bouts {
  const bouts = session.editor?.bouts ?? [];
  const room = session.editor?.editable.find((span) => span.startUs <= bout[edge] && bout[edge] <= span.endUs);
  if (!room) return bouts;
  return moveEdge(bouts, bout, edge, Math.max(room.startUs, Math.min(room.endUs, us)), session.scheme);
}

export function dropEdge(session: Session, bout: Bout, edge: keyof Span, us: number): void {
  const summary = `Moved the ${edge === 'startUs' ? 'start' : 'end'} of ${nameOf(session, bout)}`;
  session.selection = undefined;
  commit(session, summary, [{ ...bout, [edge]: us }], withEdgeAt(session, bout, edge, us));
}

export function comment(session: Session, bout: Bout, text: string): void {
  const after = replace(session.bouts, bout, { ...bout, comment: text.trim() });
  commit(session, `Commented on ${nameOf(session, bout)}`, [bout], after);
}

/** Takes over the model's bouts, marked as suggestions. */
export function accept(session: Session): void {
  const predicted = session.data.predictions[0]?.bouts ?? [];
  const here = predicted.filter((bout) => contains(bout, session.cursorUs));
  const spans = editable(session, session.selection ? session.selected : here);
  const offered = predicted.filter((bout) => spans.some((span) => overlaps(span, bout)));
  const fresh = offered.flatMap((bout) => {
    const known = session.scheme.named(bout.activity);
    return known
      ? intersect([bout], spans).map((span): Bout => ({ ...span, label: known.id, origin: 'SUGGESTION', comment: '' }))
      : [];
  });
  if (fresh.length > 0) overwrite(session, 'Accepted suggestions', fresh, paintAll(session, fresh));
  else if (offered[0]) session.tell(`The scheme has no label named ${offered[0].activity}.`);
  else session.tell('The model suggests nothing here.');
}

/** Copies another set's labels of the active layer over the selection, as when siding with one annotator. */
export function adopt(session: Session, reference: number): void {
  const source = session.data.references[reference];
  const spans = editable(session, session.selected);
  if (!source || spans.length === 0) return;
  const inLayer = (bout: Bout): boolean => session.scheme.label(bout.label).layer === session.layer?.id;
  const copies = source.bouts
    .filter((bout) => spans.some((span) => overlaps(span, bout)) && inLayer(bout))
    .flatMap((bout) => intersect([bout], spans).map((span) => ({ ...bout, ...span })));
  // In a multiple layer, siding with someone who gave no label has to be recorded too.
  const none = session.data.labels.find((candidate) => candidate.name === `none (${session.layer?.name})`);
  const denials = none
    ? subtract(spans, copies).map((span): Bout => ({ ...span, label: none.id, origin: 'PERSON', comment: '' }))
    : [];
  const cleared = erase(session.bouts, spans, inLayer);
  const after = [...copies, ...denials].reduce((all, bout) => paint(all, bout, session.scheme), cleared);
  commit(session, `Sided with ${source.name}`, spans, after);
}

function target(session: Session): Span[] {
  if (session.selection) return editable(session, session.selected);
  if (session.onImage) return editable(session, session.images.spans({ first: session.image, last: session.image }));
  return editable(session, session.boutAtCursor ? [session.boutAtCursor] : []);
}

function editable(session: Session, spans: readonly Span[]): Span[] {
  return intersect(spans, session.editor?.editable ?? []);
}

function paintAll(session: Session, fresh: readonly Bout[]): Bouts {
  return fresh.reduce((all, bout) => paint(all, bout, session.scheme), session.bouts);
}

function nameOf(session: Session, bout: Bout): string {
  return session.scheme.label(bout.label).name;
}

/** Such as "5 min 0 s of walking". */
export function inWords(session: Session, bouts: Bouts): string {
  const names = new Set(bouts.map((bout) => leafOf(session.scheme.label(bout.label))));
  return `${duration(total(bouts))} of ${[...names].join(', ')}`;
}

/** For an edit that one slip of a finger can make, so that what it replaces is said aloud. Returns that too. */
export function overwrite(
  session: Session,
  what: string,
  spans: readonly Span[],
  after: Bouts,
  chosen?: number,
): Bouts {
  const losses = lost(difference(session.bouts, after));
  commit(session, what, spans, after, chosen);
  if (losses.length > 0) session.warn(`Replaced ${inWords(session, losses)}. ${WAY_BACK}`);
  return losses;
}

function commit(session: Session, what: string, spans: readonly Span[], after: Bouts, chosen?: number): void {
  const summary = `${what}, ${duration(total(spans))} from ${session.clock.full(spans[0]?.startUs ?? 0)}`;
  session.endSelecting();
  session.tell(session.editor?.commit(summary, after, chosen) ? summary : 'Nothing changed.');
}
