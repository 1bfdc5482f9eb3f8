import type { Session } from '../session';
import { Backdrop } from './backdrop';
import { drawOverview, drawOverviewWindow } from './overview';
import { drawRoute } from './route';
import { AXIS_PX, GUTTER_PX, layOut, type Row } from './rows';
import { prepare, type Theme } from './theme';
import { drawCursor, drawTimeline } from './timeline';

/** Keeps a workspace's canvases current. Moving the cursor redraws only the clear layers on top. */
export class Painter {
  private readonly root: ParentNode;
  private readonly timeline: Backdrop;
  private readonly overview: Backdrop;

  constructor(root: ParentNode) {
    this.root = root;
    this.timeline = new Backdrop(this.canvas('timeline-under'));
    this.overview = new Backdrop(this.canvas('overview-under'));
  }

  /** Returns the rows as they were drawn. */
  paint(session: Session, width: number, available: number, theme: Theme): Row[] {
    session.view.pixels = Math.max(1, width - GUTTER_PX);
    const rows = layOut(session, available);
    const height = rows.reduce((sum, row) => sum + row.height, AXIS_PX);
    const [front, strip, route] = [this.canvas('timeline'), this.canvas('overview'), this.canvas('route')];
    const [stripWidth, stripHeight] = [strip.clientWidth, strip.clientHeight];
    const labels = [theme, session.mainBouts, session.layer, session.scheme.labels];
    const signals = [session.view.span, session.tiles.arrivals, session.magnitude, session.grid, available];
    front.style.height = `${height}px`;
    this.timeline.update(width, height, [...labels, ...signals], (pen) => {
      session.tiles.beginFrame();
      drawTimeline(pen, session, rows, theme);
    });
    this.overview.update(stripWidth, stripHeight, labels, (pen) =>
      drawOverview(pen, session, stripWidth, stripHeight, theme),
    );
    const over = prepare(front, width, height);
    if (over) drawCursor(over, session, height, theme);
    const window = prepare(strip, stripWidth, stripHeight);
    if (window) drawOverviewWindow(window, session, stripWidth, stripHeight, theme);
    const gps = session.data.tracks.find((track) => track.kind === 'GPS');
    const map = gps && prepare(route, route.clientWidth, route.clientHeight);
    if (gps && map) drawRoute(map, session, gps, route.clientWidth, route.clientHeight, theme);
    return rows;
  }

  private canvas(name: string): HTMLCanvasElement {
    return this.root.querySelector(`canvas.${name}`) as HTMLCanvasElement;
  }
}
