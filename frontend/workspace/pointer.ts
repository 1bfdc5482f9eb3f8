import { duration } from '../shared/clock';
import { Pinch } from '../shared/pinch';
import { contains, length, type Span } from '../shared/spans';
import { overviewUs } from './draw/overview';
import { AXIS_PX, type Block, GUTTER_PX, type Row, UNFAMILIAR } from './draw/rows';
import { dropEdge, withEdgeAt } from './labelling';
import type { Session } from './session';
import type { Bout } from './types';

const GRAB_PX = 5;
const DRAG_PX = 3;

interface Hit {
  readonly us: number;
  readonly row?: Row;
  readonly block?: Block;
  readonly edge?: { readonly bout: Bout; readonly side: keyof Span };
}

/** The mouse on the timeline: drag to select or to move a boundary, drag the axis to pan, and the wheel or two fingers to zoom. */
export class TimelinePointer {
  rows: readonly Row[] = [];
  private readonly session: Session;
  private left = 0;
  private readonly pinch = new Pinch((factor, clientX) => {
    const { view } = this.session;
    view.zoom(1 / factor, view.us(clientX - this.left - GUTTER_PX));
    this.session.changed();
  });
  private readonly onPrediction: (us: number) => void;

  constructor(session: Session, onPrediction: (us: number) => void) {
    this.session = session;
    this.onPrediction = onPrediction;
  }

  readonly hover = (event: PointerEvent): void => {
    const { us, block, edge } = this.hit(event);
    const canvas = event.currentTarget as HTMLElement;
    canvas.style.cursor = edge ? 'col-resize' : event.offsetY < AXIS_PX ? 'grab' : 'crosshair';
    const note = block?.bout?.comment ? `\n${block.bout.comment}` : '';
    const origin = block?.bout?.origin === 'SUGGESTION' ? ' (an accepted suggestion)' : '';
    const doubt = block?.prediction?.unfamiliar?.some((span) => contains(span, us)) ? `\n${UNFAMILIAR}` : '';
    canvas.title = block
      ? `${block.bout ? this.session.scheme.label(block.bout.label).path.join(' › ') : block.text}${origin}, ${duration(length(block))} from ${this.session.clock.time(block.startUs)}${note}${doubt}`
      : '';
  };

  readonly down = (event: PointerEvent): void => {
    const { session } = this;
    this.left = event.clientX - event.offsetX;
    this.pinch.down(event);
    if (this.pinch.active) return;
    const hit = this.hit(event);
    if (hit.row?.kind === 'blocks' && hit.row.layer) session.layer = hit.row.layer;
    if (event.offsetX < GUTTER_PX) session.changed();
    else if (event.button === 1 || event.offsetY < AXIS_PX) this.pan(event, hit);
    else if (event.button !== 0) return;
    else if (hit.edge) this.moveEdge(event, hit.edge.bout, hit.edge.side);
    else this.select(event, hit);
  };

  readonly wheel = (event: WheelEvent): void => {
    if (event.offsetX < GUTTER_PX) return;
    event.preventDefault();
    const { view } = this.session;
    const lines = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      view.pan((event.deltaX || event.deltaY) * lines * view.usPerPixel);
    } else {
      view.zoom(Math.exp(event.deltaY * lines * (event.ctrlKey ? 0.01 : 0.003)), view.us(event.offsetX - GUTTER_PX));
    }
    this.session.changed();
  };

  /** On the overview strip, the view and the cursor follow the mouse. */
  readonly overview = (event: PointerEvent): void => {
    const { session } = this;

    const width = (event.currentTarget as HTMLElement).clientWidth;
    const follow = (x: number): void => {
      session.moveCursor(overviewUs(session, width, x));
      session.view.centre(session.cursorUs);
    };
    follow(event.offsetX);
    drag(event, follow, () => {});
  };

  private pan(event: PointerEvent, hit: Hit): void {
    const { view } = this.session;
    const follow = (x: number): void => {
      view.pan(hit.us - view.us(x - GUTTER_PX));
      this.session.changed();
    };
    drag(event, follow, (moved) => moved || this.session.moveCursor(hit.us));
  }

  private moveEdge(event: PointerEvent, bout: Bout, side: keyof Span): void {
    const { session } = this;
    if (session.playback.playing) return;
    const follow = (x: number): void => {
      session.moveCursor(this.snappedAt(x));
      session.preview = withEdgeAt(session, bout, side, session.cursorUs);
    };
    drag(
      event,
      follow,
      (moved) => {
        session.preview = undefined;
        if (moved) dropEdge(session, bout, side, session.cursorUs);
        else session.moveCursor(bout[side]);
      },
      () => {
        session.preview = undefined;
        session.changed();
      },
    );
  }

  private select(event: PointerEvent, hit: Hit): void {
    const { session } = this;
    session.moveCursor(session.snapped(hit.us), event.shiftKey);
    drag(
      event,
      (x) => session.moveCursor(this.snappedAt(x), true),
      (moved) => {
        if (moved || event.shiftKey || !hit.block) return;
        session.select(hit.block, hit.us);
        if (hit.block.prediction) this.onPrediction(hit.us);
      },
    );
  }

  private snappedAt(x: number): number {
    return this.session.snapped(this.session.view.us(x - GUTTER_PX));
  }

  private hit({ offsetX, offsetY }: MouseEvent): Hit {
    const { view } = this.session;
    const us = view.us(offsetX - GUTTER_PX);
    const row = this.rows.find(({ top, height }) => offsetY >= top && offsetY < top + height);
    if (row?.kind !== 'blocks' || offsetX < GUTTER_PX) return { us, row };
    const lane = Math.min(row.lanes - 1, Math.floor(((offsetY - row.top) * row.lanes) / row.height));
    const reach = GRAB_PX * view.usPerPixel;
    const near = row.blocks.filter((b) => b.lane === lane && b.startUs - reach <= us && us <= b.endUs + reach);
    const block = near.find((candidate) => contains(candidate, us));
    const { bout } = block ?? near[0] ?? {};
    if (!row.layer || !bout || (block && length(block) < 3 * reach)) return { us, row, block };
    const side = (['startUs', 'endUs'] as const).find((edge) => Math.abs(bout[edge] - us) <= reach);
    return { us, row, block, edge: side && { bout, side } };
  }
}

/** Dragging a bar tells where it is, so that what it divides can be resized. */
export function dragDivider(press: PointerEvent, follow: (event: PointerEvent) => void): void {
  const bar = press.currentTarget as HTMLElement;
  bar.setPointerCapture(press.pointerId);
  bar.onpointermove = follow;
  bar.onlostpointercapture = () => {
    bar.onpointermove = null;
  };
}

/** Follows the pointer, in the element's own x, from this press until its release. A second finger or a scroll cancels that. */
function drag(
  press: PointerEvent,
  follow: (x: number) => void,
  end: (moved: boolean) => void,
  cancel = (): void => {},
): void {
  const element = press.currentTarget as HTMLElement;
  const listening = new AbortController();
  const { signal } = listening;
  let moved = false;
  element.setPointerCapture(press.pointerId);
  const move = (event: PointerEvent): void => {
    moved ||= Math.abs(event.clientX - press.clientX) > DRAG_PX;
    if (moved) follow(event.clientX - element.getBoundingClientRect().left);
  };
  const release = (): void => {
    listening.abort();
    end(moved);
  };
  element.addEventListener('pointermove', move, { signal });
  element.addEventListener('pointerup', release, { signal });
  const abandon = (event: PointerEvent): void => {
    if (event === press) return;
    listening.abort();
    cancel();
  };
  element.addEventListener('pointercancel', abandon, { signal });
  element.addEventListener('pointerdown', abandon, { signal });
}
