import { between, MINUTE } from '../../shared/spans';
import type { Session } from '../session';
import { eachEntry } from '../tiles';
import type { Track } from '../types';
import type { Theme } from './theme';

const METRES_PER_DEGREE = 111_320;
const LEAST_SIDE_METRES = 200;
const MARGIN_PX = 12;

/** The path taken in the time shown, north up, with the cursor's place on it. There is no map, so nothing leaves the server. */
export function drawRoute(
  pen: CanvasRenderingContext2D,
  session: Session,
  track: Track,
  width: number,
  height: number,
  theme: Theme,
): void {
  const { view, cursorUs } = session;
  const span = between(view.span.startUs - 2 * MINUTE, view.span.endUs + 2 * MINUTE);
  const points: { us: number; east: number; north: number }[] = [];
  let shrink: number | undefined;
  eachEntry(session.tiles.covering(track, span, view.pixels), (tile, i, us) => {
    const [latitude = 0, longitude = 0] = [0, 1].map((c) => ((tile.min[c]?.[i] ?? 0) + (tile.max[c]?.[i] ?? 0)) / 2);
    if (Number.isNaN(latitude + longitude) || us < span.startUs || us > span.endUs) return;
    shrink ??= Math.cos((latitude * Math.PI) / 180);
    points.push({ us, east: longitude * shrink * METRES_PER_DEGREE, north: latitude * METRES_PER_DEGREE });
  });
  pen.fillStyle = theme.paper;
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = theme.muted;
  if (points.length === 0) {
    pen.fillText('No GPS fix in the time shown', MARGIN_PX, height / 2);
    return;
  }
  const [west, east] = extent(points.map((point) => point.east));
  const [south, north] = extent(points.map((point) => point.north));
  const perPixel = Math.max(
    (east - west) / (width - 2 * MARGIN_PX),
    Math.max(LEAST_SIDE_METRES, north - south) / (height - 3 * MARGIN_PX),
  );
  const place = (point: { east: number; north: number }): [number, number] => [
    width / 2 + (point.east - (west + east) / 2) / perPixel,
    (height - MARGIN_PX) / 2 - (point.north - (south + north) / 2) / perPixel,
  ];
  const scale = 10 ** Math.floor(Math.log10((perPixel * width) / 2));
  pen.fillRect(6, height - 8, scale / perPixel, 2);
  pen.fillText(scale < 1000 ? `${scale} m` : `${scale / 1000} km`, 10 + scale / perPixel, height - 7);
  pen.strokeStyle = theme.channels[3];
  pen.lineWidth = 1.5;
  pen.beginPath();
  for (const point of points) pen.lineTo(...place(point));
  pen.stroke();
  const here = points.reduce((a, b) => (Math.abs(b.us - cursorUs) < Math.abs(a.us - cursorUs) ? b : a));
  if (Math.abs(here.us - cursorUs) < Math.max(2 * MINUTE, 3 * view.usPerPixel)) {
    pen.fillStyle = theme.cursor;
    pen.beginPath();
    pen.arc(...place(here), 4, 0, 2 * Math.PI);
    pen.fill();
  }
}

function extent(values: readonly number[]): [number, number] {
  return [Math.min(...values), Math.max(...values)];
}
