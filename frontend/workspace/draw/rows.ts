import { overlaps, type Span, union } from '../../shared/spans';
import { leafOf } from '../scheme';
import type { Session } from '../session';
import type { Bout, Layer, PredictedBout, Track } from '../types';

export const GUTTER_PX = 150;
export const AXIS_PX = 22;
export const UNFAMILIAR = 'Unlike anything in training';
const UNFAMILIAR_COLOUR = '#f6c861';
const LEAST_TRACK_PX = 44;
const MOST_TRACK_PX = 260;
const TRACK_WEIGHTS: Record<Track['kind'], number> = { ACCELERATION: 1, GYROSCOPE: 0.75, GPS: 0.55, HEART_RATE: 0.55 };

/** A bout, true or predicted, as it is drawn. */
export interface Block extends Span {
  readonly text: string;
  readonly colour: string;
  /** Blocks that hold at once lie in different lanes. */
  readonly lane: number;
  readonly bout?: Bout;
  readonly prediction?: PredictedBout;
  readonly hatched?: boolean;
}

export interface BlockRow {
  readonly kind: 'blocks';
  readonly title: string;
  readonly blocks: readonly Block[];
  readonly lanes: number;
  /** Set where the row can be edited. */
  readonly layer?: Layer;
}

export interface SignalRow {
  readonly kind: 'signal';
  readonly title: string;
  readonly track: Track;
}

export type Row = (BlockRow | SignalRow) & { readonly top: number; readonly height: number };

const built = new WeakMap<object, { labels: object; rows: BlockRow[] }>();

/** The timeline's rows from top to bottom. Signals share the height that the labels leave. */
export function layOut(session: Session, available: number): Row[] {
  const { data, editor } = session;
  // Rows come and go by sitting, not by view, so that they hold still while panning.
  const near = session.sittings.filter((sitting) => overlaps(sitting, session.view.span));
  const isNear = (span: Span): boolean => near.length === 0 || near.some((sitting) => overlaps(sitting, span));
  const others = [
    ...data.references.flatMap((set) => once(session, set, () => labelRows(session, set.bouts, set.name, false))),
    ...data.predictions.flatMap((set) =>
      once(session, set, () => [predictionRow(session, set.name, set.bouts), unfamiliarRow(set.bouts)]),
    ),
  ];
  const labels = [
    ...(editor ? once(session, session.bouts, () => labelRows(session, session.bouts, editor.name, true)) : []),
    ...others.filter((row) => row.blocks.some(isNear)),
  ];
  const heightOf = (row: BlockRow): number => 4 + (row.lanes > 1 ? 16 * row.lanes : row.layer ? 24 : 18);
  const tracks = session.grid ? [] : data.tracks.filter((track) => track.recorded.some(isNear));
  const weight = (track: Track): number => TRACK_WEIGHTS[track.kind];
  const rest = available - AXIS_PX - labels.reduce((sum, row) => sum + heightOf(row), 0);
  const share = Math.min(MOST_TRACK_PX, rest / tracks.reduce((sum, track) => sum + weight(track), 0));
  let top = AXIS_PX;
  const stack = <T>(row: T, height: number): T & { top: number; height: number } => {
    top += height;
    return { ...row, top: top - height, height };
  };
  return [
    ...labels.map((row) => stack(row, heightOf(row))),
    ...tracks.map((track) =>
      stack<SignalRow>(
        { kind: 'signal', title: track.name, track },
        Math.floor(Math.max(LEAST_TRACK_PX * Math.sqrt(weight(track)), share * weight(track))),
      ),
    ),
  ];
}

function once({ scheme: { labels } }: Session, source: object, build: () => BlockRow[]): BlockRow[] {
  const known = built.get(source);
  const rows = known?.labels === labels ? known.rows : build();
  built.set(source, { labels, rows });
  return rows;
}

function labelRows(session: Session, bouts: readonly Bout[], name: string, editable: boolean): BlockRow[] {
  const { scheme } = session;
  let named = false;
  return scheme.layers.flatMap((layer) => {
    const busyUntil: number[] = [];
    const blocks = bouts
      .filter((bout) => scheme.label(bout.label).layer === layer.id)
      .map((bout): Block => {
        const free = busyUntil.findIndex((us) => us <= bout.startUs);
        const lane = free < 0 ? busyUntil.length : free;
        busyUntil[lane] = bout.endUs;
        const label = scheme.label(bout.label);
        return { startUs: bout.startUs, endUs: bout.endUs, text: leafOf(label), colour: label.colour, lane, bout };
      });
    const title = named ? `   ${layer.name}` : editable && scheme.layers.length > 1 ? `${name}: ${layer.name}` : name;
    named ||= editable || blocks.length > 0;
    const lanes = Math.max(1, busyUntil.length);
    const row: BlockRow = { kind: 'blocks', title, blocks, lanes, ...(editable ? { layer } : {}) };
    return editable || blocks.length > 0 ? [row] : [];
  });
}

function predictionRow(session: Session, title: string, bouts: readonly PredictedBout[]): BlockRow {
  const blocks = bouts.map((prediction) => ({
    startUs: prediction.startUs,
    endUs: prediction.endUs,
    text: `${prediction.activity} ${Math.round(100 * prediction.confidence)}%`,
    colour: session.scheme.colourOf(prediction.activity),
    lane: 0,
    prediction,
  }));
  return { kind: 'blocks', title, blocks, lanes: 1 };
}

/** The time in which the predictions above are guesses. Like any row, it is left out where it has no blocks. */
function unfamiliarRow(bouts: readonly PredictedBout[]): BlockRow {
  const blocks = union(bouts.flatMap((bout) => bout.unfamiliar ?? [])).map((span) => ({
    ...span,
    text: UNFAMILIAR,
    colour: UNFAMILIAR_COLOUR,
    lane: 0,
    hatched: true,
  }));
  return { kind: 'blocks', title: '   unlike training', blocks, lanes: 1 };
}
