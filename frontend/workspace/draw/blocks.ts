import type { Viewport } from '../viewport';
import type { BlockRow, Row } from './rows';
import { fitted, inkOn, type Theme } from './theme';

const HATCH_PX = 7;

/** Draws a row of bouts. A prediction is as tall as it is confident; an accepted suggestion has a light strip on top. */
export function drawBlocks(pen: CanvasRenderingContext2D, row: Row & BlockRow, view: Viewport, theme: Theme): void {
  const lane = (row.height - 4) / row.lanes;
  const filledTo: number[] = [];
  for (const block of row.blocks) {
    if (block.startUs >= view.span.endUs) break;
    if (block.endUs <= view.span.startUs) continue;
    const left = Math.max(-2, Math.round(view.x(block.startUs)));
    const right = Math.max(left + 1, Math.min(view.pixels + 2, Math.round(view.x(block.endUs))));
    if (right <= (filledTo[block.lane] ?? -9)) continue;
    filledTo[block.lane] = right;
    const top = row.top + 2 + block.lane * lane;
    const height = lane - (row.lanes > 1 ? 1 : 0);
    const width = right - left - (right - left > 4 ? 1 : 0);
    pen.fillStyle = block.colour;
    pen.fillRect(left, top, width, height);
    const veiled = block.prediction ? 1 - block.prediction.confidence : block.bout?.origin === 'SUGGESTION' ? 0.15 : 0;
    if (veiled > 0 && width > 2) {
      pen.globalAlpha = 0.45;
      pen.fillStyle = theme.paper;
      pen.fillRect(left, top, width, height * veiled);
      pen.globalAlpha = 1;
    }
    pen.fillStyle = inkOn(block.colour);
    if (block.hatched) hatch(pen, left, top, width, height);
    if (width > 34) pen.fillText(fitted(pen, block.text, width - 8), Math.max(left, 0) + 4, top + height / 2 + 0.5);
    if (block.bout?.comment && width > 3) {
      pen.beginPath();
      pen.moveTo(left + width - Math.min(width, 9), top);
      pen.lineTo(left + width, top);
      pen.lineTo(left + width, top + 9);
      pen.fill();
    }
  }
}

/** Faint slanting lines in the pen's colour, which text can still be read over. */
function hatch(pen: CanvasRenderingContext2D, left: number, top: number, width: number, height: number): void {
  pen.save();
  pen.beginPath();
  pen.rect(left, top, width, height);
  pen.clip();
  pen.beginPath();
  for (let x = left - height; x < left + width; x += HATCH_PX) {
    pen.moveTo(x, top + height);
    pen.lineTo(x + height, top);
  }
  pen.strokeStyle = pen.fillStyle;
  pen.lineWidth = 1.5;
  pen.globalAlpha = 0.25;
  pen.stroke();
  pen.restore();
}
