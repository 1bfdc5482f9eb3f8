import { length, type Span } from '../../shared/spans';
import type { Session } from '../session';
import type { Theme } from './theme';

/** The whole of the subject's time in one strip: where there is data, what is labelled, and where the view is. */
export function drawOverview(
  pen: CanvasRenderingContext2D,
  session: Session,
  width: number,
  height: number,
  theme: Theme,
): void {
  const { span, references } = session.data;
  const x = (us: number): number => ((us - span.startUs) * width) / length(span);
  const bar = (part: Span, top: number, down: number): void =>
    pen.fillRect(x(part.startUs), top, Math.max(1, x(part.endUs) - x(part.startUs)), down);
  pen.fillStyle = theme.gap;
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = theme.paper;
  for (const part of session.recorded) bar(part, 0, height);
  const layer = session.layer?.id;
  let filledTo = -1;
  for (const bout of session.editor ? session.bouts : (references[0]?.bouts ?? [])) {
    const label = session.scheme.label(bout.label);
    if (label.layer !== layer || x(bout.endUs) < filledTo) continue;
    filledTo = x(bout.endUs) + 1;
    pen.fillStyle = label.colour;
    bar(bout, height - 9, 9);
  }
  for (const tick of session.clock.ticks(span, (110 * length(span)) / width)) {
    pen.fillStyle = theme.line;
    pen.fillRect(Math.round(x(tick.us)), 0, 1, height);
    pen.fillStyle = theme.muted;
    pen.fillText(tick.text, x(tick.us) + 4, 10);
  }
  const shown = session.view.span;
  pen.fillStyle = theme.selection;
  bar(shown, 0, height);
  pen.strokeStyle = theme.accent;
  pen.lineWidth = 2;
  pen.strokeRect(x(shown.startUs), 1, Math.max(2, x(shown.endUs) - x(shown.startUs)), height - 2);
  pen.fillStyle = theme.cursor;
  pen.fillRect(x(session.cursorUs) - 1, 0, 2, height);
}
