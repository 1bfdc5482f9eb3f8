import { overlaps, type Span } from '../../shared/spans';
import type { Session } from '../session';
import { eachEntry, type Piece } from '../tiles';
import type { Track } from '../types';
import type { Viewport } from '../viewport';
import { GUTTER_PX, type Row, type SignalRow } from './rows';
import type { Theme } from './theme';

interface Channel {
  readonly index: number;
  readonly name: string;
  readonly colour: string;
}

/** How a kind of track is shown. Its scale grows in steps, so that it holds still while panning. */
interface Style {
  readonly channels: readonly Channel[];
  readonly unit: string;
  readonly factor: number;
  readonly signed: boolean;
  readonly tops: readonly number[];
}

function styleOf(track: Track, magnitude: boolean, theme: Theme): Style {
  const [x, y, z, other] = theme.channels;
  const one = (index: number, name: string): Channel[] => [{ index, name, colour: other }];
  if (track.kind === 'GPS') {
    return { channels: one(2, 'speed'), unit: 'km/h', factor: 3.6, signed: false, tops: [10, 30, 60, 150, 400] };
  }
  if (track.kind === 'HEART_RATE') {
    return { channels: one(0, 'heart rate'), unit: 'bpm', factor: 1, signed: false, tops: [140, 220] };
  }
  const axes = [x, y, z].map((colour, index) => ({ index, name: 'xyz'.charAt(index), colour }));
  if (track.kind === 'GYROSCOPE') {
    return { channels: axes, unit: '°/s', factor: 1, signed: true, tops: [25, 50, 100, 250, 500, 1000, 2000] };
  }
  const channels = magnitude ? one(3, 'magnitude') : axes;
  return { channels, unit: 'g', factor: 1, signed: !magnitude, tops: [1.5, 2, 3, 4, 6, 8, 16, 32, 200] };
}

/** Draws one track over its gaps and non-wear, and returns how to draw its legend in the gutter. */
export function drawSignal(
  pen: CanvasRenderingContext2D,
  row: Row & SignalRow,
  session: Session,
  theme: Theme,
): () => void {
  const { view } = session;
  const style = styleOf(row.track, session.magnitude, theme);
  const pieces = session.tiles.covering(row.track, view.span, view.pixels);
  pen.fillStyle = theme.gap;
  pen.fillRect(0, row.top, view.pixels, row.height);
  shade(pen, row, view, row.track.recorded, theme.paper);
  shade(pen, row, view, row.track.nonWear, 'rgb(200 130 0 / 0.16)', 'not worn', theme.muted);
  shade(pen, row, view, row.track.filled, 'rgb(110 100 220 / 0.14)', 'idle sleep, filled', theme.muted);

  const top = scaleTop(pieces, style, view.span);
  const bottom = style.signed ? -top : 0;
  const y = (value: number): number =>
    row.top + 2 + ((row.height - 4) * (top - Math.max(bottom, Math.min(top, value * style.factor)))) / (top - bottom);
  for (const channel of style.channels) trace(pen, pieces, channel, view, y);

  return () => {
    pen.fillStyle = theme.muted;
    pen.textAlign = 'right';
    pen.fillText(`${style.signed ? '±' : ''}${top} ${style.unit}`, GUTTER_PX - 6, row.top + 25);
    pen.textAlign = 'left';
    style.channels.forEach((channel, i) => {
      pen.fillStyle = channel.colour;
      pen.fillText(channel.name, 8 + 13 * i, row.top + 25);
    });
  };
}

function scaleTop(pieces: readonly Piece[], style: Style, span: Span): number {
  let most = 0;
  eachEntry(pieces, (tile, i, us) => {
    if (us < span.startUs || us > span.endUs) return;
    for (const { index } of style.channels) {
      const size = Math.max(-(tile.min[index]?.[i] ?? 0), tile.max[index]?.[i] ?? 0);
      if (size > most) most = size;
    }
  });
  return style.tops.find((top) => top >= most * style.factor) ?? Math.ceil(most * style.factor);
}

/** Buckets are drawn as upright bars that reach their neighbours, which is far quicker than stroking a zigzag. */
function trace(
  pen: CanvasRenderingContext2D,
  pieces: readonly Piece[],
  channel: Channel,
  view: Viewport,
  y: (value: number) => number,
): void {
  pen.fillStyle = channel.colour;
  pen.strokeStyle = channel.colour;
  pen.lineWidth = 1.2;
  pen.globalAlpha = 0.8;
  pen.beginPath();
  let last: { x: number; high: number; low: number; single: boolean } | undefined;
  eachEntry(pieces, (tile, i, us) => {
    const high = y(tile.max[channel.index]?.[i] ?? Number.NaN);
    const low = y(tile.min[channel.index]?.[i] ?? Number.NaN);
    const x = view.x(us);
    if (Number.isNaN(high)) {
      last = undefined;
      return;
    }
    if (tile.single) {
      if (last?.single) pen.lineTo(x, high);
      else pen.moveTo(x, high);
      if (!last || x - last.x > 8) pen.fillRect(x - 1.5, high - 1.5, 3, 3);
    } else if (x < view.pixels) {
      const left = Math.round(x);
      const next = tile.times[i + 1] ?? 2 * us - (tile.times[i - 1] ?? us);
      const from = Math.round(Math.min(high, last?.low ?? high));
      const to = Math.round(Math.max(low, last?.high ?? low));
      const right = Math.round(view.x(next));
      if (right >= 0) pen.fillRect(left, from, Math.max(1, right - left), Math.max(1, to - from));
    }
    last = { x, high, low, single: tile.single };
  });
  pen.stroke();
  pen.globalAlpha = 1;
}

function shade(
  pen: CanvasRenderingContext2D,
  row: Row,
  view: Viewport,
  spans: readonly Span[],
  colour: string,
  text = '',
  ink = '',
): void {
  for (const span of spans.filter((candidate) => overlaps(candidate, view.span))) {
    const left = Math.max(0, view.x(span.startUs));
    const width = Math.max(1, Math.min(view.pixels, view.x(span.endUs)) - left);
    pen.fillStyle = colour;
    pen.fillRect(left, row.top, width, row.height);
    if (text && width > 7 * text.length) {
      pen.fillStyle = ink;
      pen.fillText(text, left + 4, row.top + 9);
    }
  }
}
