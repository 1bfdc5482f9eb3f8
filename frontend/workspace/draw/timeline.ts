import { contains, overlaps, type Span, subtract } from '../../shared/spans';
import type { Session } from '../session';
import type { Viewport } from '../viewport';
import { drawBlocks } from './blocks';
import { AXIS_PX, GUTTER_PX, type Row } from './rows';
import { drawSignal } from './signals';
import { FONT, fitted, type Theme } from './theme';

/** Draws the axis, and the rows with their titles. */
export function drawTimeline(
  pen: CanvasRenderingContext2D,
  session: Session,
  rows: readonly Row[],
  theme: Theme,
): void {
  const { view } = session;
  const height = rows.reduce((sum, row) => sum + row.height, AXIS_PX);
  pen.save();
  enterPlot(pen, view, height);
  pen.fillStyle = theme.paper;
  pen.fillRect(0, AXIS_PX, view.pixels, height);
  const legends = rows.flatMap((row) => (row.kind === 'signal' ? [drawSignal(pen, row, session, theme)] : []));
  drawAxis(pen, session, height, theme);
  for (const row of rows) {
    if (row.kind !== 'blocks') continue;
    drawBlocks(pen, row, view, theme);
    if (row.layer) {
      pen.fillStyle = 'rgb(128 128 128 / 0.4)';
      for (const span of subtract([view.span], session.editor?.editable ?? []))
        band(pen, view, span, row.top, row.height);
    }
  }
  pen.fillStyle = theme.cursor;
  if (session.data.differences.length > 0)
    for (const span of session.differences) band(pen, view, span, AXIS_PX - 4, 4);
  pen.restore();
  drawGutter(pen, session, rows, theme);
  for (const legend of legends) legend();
}

/** Draws the selection, the proposed boundaries and the cursor. */
export function drawCursor(pen: CanvasRenderingContext2D, session: Session, height: number, theme: Theme): void {
  const { view } = session;
  pen.save();
  enterPlot(pen, view, height);
  for (const span of session.selected) {
    pen.fillStyle = theme.selection;
    band(pen, view, span, AXIS_PX, height);
    pen.fillStyle = theme.accent;
    for (const us of [span.startUs, span.endUs]) pen.fillRect(Math.round(view.x(us)), AXIS_PX, 1, height);
  }
  pen.fillStyle = theme.accent;
  for (const us of (session.editor && session.proposals.near(session.cursorUs)) ?? []) {
    if (contains(view.span, us)) drawProposal(pen, Math.round(view.x(us)));
  }
  pen.fillStyle = theme.cursor;
  pen.fillRect(Math.round(view.x(session.cursorUs)) - 0.5, AXIS_PX - 8, 2, height);
  pen.restore();
}

function drawProposal(pen: CanvasRenderingContext2D, x: number): void {
  pen.beginPath();
  pen.moveTo(x - 3, AXIS_PX - 6);
  pen.lineTo(x + 4, AXIS_PX - 6);
  pen.lineTo(x + 0.5, AXIS_PX);
  pen.fill();
}

function enterPlot(pen: CanvasRenderingContext2D, view: Viewport, height: number): void {
  pen.translate(GUTTER_PX, 0);
  pen.beginPath();
  pen.rect(0, 0, view.pixels, height);
  pen.clip();
}

function band(pen: CanvasRenderingContext2D, view: Viewport, span: Span, top: number, height: number): void {
  if (!overlaps(span, view.span)) return;
  const left = Math.max(0, view.x(span.startUs));
  pen.fillRect(left, top, Math.max(1, Math.min(view.pixels, view.x(span.endUs)) - left), height);
}

function drawAxis(pen: CanvasRenderingContext2D, session: Session, height: number, theme: Theme): void {
  const { view, images } = session;
  for (const tick of session.clock.ticks(view.span, 95 * view.usPerPixel)) {
    const x = Math.round(view.x(tick.us));
    pen.fillStyle = theme.line;
    pen.fillRect(x, 2, 1, height);
    pen.fillStyle = theme.muted;
    pen.fillText(tick.text, x + 4, 9);
  }
  const { first, last } = images.within(view.span);
  pen.fillStyle = theme.muted;
  if (last - first < view.pixels / 4) {
    for (let i = first; i <= last; i++) pen.fillRect(Math.round(view.x(images.timeOf(i))), AXIS_PX - 4, 1, 4);
  }
  pen.fillStyle = theme.accent;
  for (const us of session.data.markersUs) {
    pen.fillRect(Math.round(view.x(us)), AXIS_PX, 1, height);
    pen.fillText('sync tap', view.x(us) + 3, height - 8);
  }
}

function drawGutter(pen: CanvasRenderingContext2D, session: Session, rows: readonly Row[], theme: Theme): void {
  pen.fillStyle = theme.muted;
  pen.fillText(session.clock.day(session.view.span.startUs), 8, 9);
  for (const row of rows) {
    const active = row.kind === 'blocks' && row.layer !== undefined && row.layer === session.layer;
    pen.fillStyle = theme.line;
    pen.fillRect(0, row.top, GUTTER_PX + session.view.pixels, 1);
    pen.fillStyle = active ? theme.accent : theme.text;
    if (active) pen.fillRect(0, row.top + 1, 3, row.height - 1);
    pen.font = active || row.kind === 'signal' ? `600 ${FONT}` : FONT;
    pen.fillText(
      fitted(pen, row.title, GUTTER_PX - 14),
      8,
      row.top + (row.kind === 'signal' ? 11 : row.height / 2 + 1),
    );
  }
  pen.font = FONT;
}
