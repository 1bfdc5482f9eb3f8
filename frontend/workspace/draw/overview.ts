import { clamp, length, type Span } from '../../shared/spans';
import type { Session } from '../session';
import type { Theme } from './theme';

const BREAK_PX = 6;

/** One sitting's place on the strip. The days between sittings take no room. */
interface Stretch extends Span {
  readonly left: number;
  readonly width: number;
}

/** Longer sittings get more room, but not in proportion, so that a lab visit still shows beside a week. */
function stretches(session: Session, width: number): Stretch[] {
  const { sittings } = session;
  const gap = Math.min(BREAK_PX, width / (4 * sittings.length));
  const perWeight = (width - gap * (sittings.length - 1)) / sittings.reduce((sum, s) => sum + Math.sqrt(length(s)), 0);
  let left = 0;
  return sittings.map((sitting) => {
    const stretch = { ...sitting, left, width: perWeight * Math.sqrt(length(sitting)) };
    left += stretch.width + gap;
    return stretch;
  });
}

/** The instant at a place on the strip. */
export function overviewUs(session: Session, width: number, x: number): number {
  const all = stretches(session, width);
  const stretch = all.find((candidate) => x <= candidate.left + candidate.width) ?? all.at(-1);
  return stretch ? stretch.startUs + length(stretch) * clamp((x - stretch.left) / stretch.width, 0, 1) : 0;
}

function xOf(all: readonly Stretch[], us: number): number {
  const stretch = all.find((candidate) => us <= candidate.endUs) ?? all.at(-1);
  return stretch ? stretch.left + stretch.width * clamp((us - stretch.startUs) / length(stretch), 0, 1) : 0;
}

/** The whole of the subject's time in one strip: where there is data, and what is labelled. */
export function drawOverview(
  pen: CanvasRenderingContext2D,
  session: Session,
  width: number,
  height: number,
  theme: Theme,
): void {
  const all = stretches(session, width);
  const x = (us: number): number => xOf(all, us);
  const bar = (part: Span, top: number, down: number): void =>
    pen.fillRect(x(part.startUs), top, Math.max(1, x(part.endUs) - x(part.startUs)), down);
  pen.fillStyle = theme.gap;
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = theme.paper;
  for (const part of session.recorded) bar(part, 0, height);
  const layer = session.layer?.id;
  let filledTo = -1;
  for (const bout of session.mainBouts) {
    const label = session.scheme.label(bout.label);
    if (label.layer !== layer || x(bout.endUs) < filledTo) continue;
    filledTo = x(bout.endUs) + 1;
    pen.fillStyle = label.colour;
    bar(bout, height - 9, 9);
  }
  for (const stretch of all) drawTimes(pen, session, stretch, height, theme);
}

/** Where the view and the cursor are on the strip. */
export function drawOverviewWindow(
  pen: CanvasRenderingContext2D,
  session: Session,
  width: number,
  height: number,
  theme: Theme,
): void {
  const all = stretches(session, width);
  const left = xOf(all, session.view.span.startUs);
  const across = Math.max(2, xOf(all, session.view.span.endUs) - left);
  pen.fillStyle = theme.selection;
  pen.fillRect(left, 0, across, height);
  pen.strokeStyle = theme.accent;
  pen.lineWidth = 2;
  pen.strokeRect(left, 1, across, height - 2);
  pen.fillStyle = theme.cursor;
  pen.fillRect(xOf(all, session.cursorUs) - 1, 0, 2, height);
}

function drawTimes(
  pen: CanvasRenderingContext2D,
  session: Session,
  stretch: Stretch,
  height: number,
  theme: Theme,
): void {
  const textPx = 75;
  pen.fillStyle = theme.muted;
  if (stretch.width > textPx) pen.fillText(session.clock.day(stretch.startUs), stretch.left + 5, 11);
  for (const tick of session.clock.ticks(stretch, (110 * length(stretch)) / stretch.width)) {
    const offset = (stretch.width * (tick.us - stretch.startUs)) / length(stretch);
    if (offset < textPx || offset > stretch.width - textPx / 2) continue;
    pen.fillStyle = theme.line;
    pen.fillRect(Math.round(stretch.left + offset), 0, 1, height);
    pen.fillStyle = theme.muted;
    pen.fillText(tick.text, stretch.left + offset + 4, 11);
  }
}
