import { ImageSeries, type Run, runOf } from '../images/image-series';
import { Clock } from '../shared/clock';
import { between, clamp, contains, HOUR, intersect, length, type Span, subtract, union } from '../shared/spans';
import type { Bouts } from './bout-algebra';
import { changePoint } from './change-points';
import { Editor } from './editor';
import { Playback } from './playback';
import { Proposals } from './proposals';
import { QuickKeys } from './quick-keys';
import { Scheme } from './scheme';
import { Tiles } from './tiles';
import type { Bout, Difference, Label, Layer, WorkspaceData } from './types';
import { Viewport } from './viewport';

export type Snap = 'nothing' | 'images' | 'changes';

/** A span of time, or a run of images with the time it covers. */
export interface Selection extends Span {
  readonly run?: Run;
  /** Where it leaves out the gaps of a recording. */
  readonly parts?: Span[];
}

const NO_BOUTS: Bouts = [];
const SNAP_PX = 12;
const LONGEST_PAUSE_US = 18 * HOUR;

/** Everything that one open workspace knows. Whoever changes it calls {@link changed}. */
export class Session {
  readonly data: WorkspaceData;
  readonly scheme: Scheme;
  readonly clock: Clock;
  readonly images: ImageSeries;
  readonly tiles: Tiles;
  readonly view: Viewport;
  readonly editor: Editor | undefined;
  readonly quick: QuickKeys;
  readonly proposals: Proposals;
  readonly playback: Playback = new Playback(this);
  readonly changed: () => void;
  /** The time for which there is anything to look at. */
  readonly recorded: readonly Span[];
  /** The visits and wears: all that is recorded or labelled, less pauses of a day or so. */
  readonly sittings: readonly Span[];
  cursorUs: number;
  selection: Selection | undefined;
  /** The layer that the tools act on. */
  layer: Layer | undefined;
  /** What is drawn while a boundary is dragged. */
  preview: Bouts | undefined;
  snap: Snap = 'nothing';
  magnitude = false;
  grid = false;
  /** With nothing selected, a label key labels all from the last bout up to the cursor. */
  fillBack = false;
  /** How many edits of the edited set have been set aside. */
  refusals = 0;
  notice = '';
  /** What must not be missed, such as that a label was overwritten. It stays until the next notice. */
  warning = '';
  /** The edit that waits for its key to be pressed again. */
  awaited = '';
  /** Where a selection that is being extended began. */
  private anchorUs: number | undefined;

  constructor(data: WorkspaceData, changed: () => void) {
    this.data = data;
    this.changed = changed;
    this.scheme = new Scheme(data.layers, data.labels);
    this.clock = new Clock(data.zone);
    this.images = new ImageSeries(data.images, data.imageGapUs);
    this.tiles = new Tiles(data.subject, changed);
    this.view = new Viewport(data.span);
    this.editor = data.editing ? new Editor(data, data.editing, this.scheme, changed) : undefined;
    this.quick = new QuickKeys(
      `${data.account} ${data.study}`,
      this.scheme,
      this.bouts.map((bout) => bout.label),
    );
    this.proposals = new Proposals(data, changed);
    this.layer = data.layers[0];
    this.cursorUs = this.images.count > 0 ? this.images.timeOf(0) : data.span.startUs;
    const pictured = this.images.spans({ first: 0, last: this.images.count - 1 });
    this.recorded = intersect(union([...data.tracks.flatMap((track) => track.recorded), ...pictured]), [data.span]);
    const known = union([...this.recorded, ...intersect(this.mainBouts, [data.span])]);
    this.sittings = union(known.map((span) => between(span.startUs, span.endUs + LONGEST_PAUSE_US))).map((span) =>
      between(span.startUs, span.endUs - LONGEST_PAUSE_US),
    );
  }

  /** The set that colours the images and the overview: the edited one, or else the first that is shown. */
  get mainBouts(): Bouts {
    return this.editor ? this.bouts : (this.data.references[0]?.bouts ?? NO_BOUTS);
  }

  get bouts(): Bouts {
    return this.preview ?? this.editor?.bouts ?? NO_BOUTS;
  }

  /** The image at the cursor, or else the nearest. */
  get image(): number {
    const before = this.images.before(this.cursorUs);
    return this.images.shows(before, this.cursorUs) ? before : this.images.nearest(this.cursorUs);
  }

  get onImage(): boolean {
    return this.images.count > 0 && this.images.shows(this.image, this.cursorUs);
  }

  /** The selected time; for images, without the pauses that break a bout. */
  get selected(): Span[] {
    const { selection } = this;
    if (!selection) return [];
    if (selection.parts) return selection.parts;
    return selection.run ? this.images.spans(selection.run) : [between(selection.startUs, selection.endUs)];
  }

  /** The edited set's bouts in the active layer. */
  get layerBouts(): Bouts {
    return this.bouts.filter((bout) => this.scheme.label(bout.label).layer === this.layer?.id);
  }

  /**
   * The bout that tools act on. Of several at the cursor, as in a multiple layer, it is the selected one or else the
   * shortest. A cursor at the end of a selection counts as within it.
   */
  get boutAtCursor(): Bout | undefined {
    const { selection, cursorUs } = this;
    const us = cursorUs === selection?.endUs ? cursorUs - 1 : cursorUs;
    const here = this.bouts.filter(
      (bout) => contains(bout, us) && this.scheme.label(bout.label).layer === this.layer?.id,
    );
    const selected = here.find((bout) => bout.startUs === selection?.startUs && bout.endUs === selection.endUs);
    return selected ?? here.sort((a, b) => length(a) - length(b))[0];
  }

  /** Longest first. One that the edited set has labelled is settled. */
  get differences(): Difference[] {
    return this.scheme.layers
      .flatMap((layer) =>
        subtract(
          this.data.differences.filter((difference) => difference.layer === layer.id),
          this.bouts.filter((bout) => this.scheme.label(bout.label).layer === layer.id),
        ).map((span) => ({ ...span, layer: layer.id })),
      )
      .sort((a, b) => length(b) - length(a));
  }

  labelWithKey(key: string): Label | undefined {
    return this.scheme.withKey(key) ?? this.quick.withKey(key);
  }

  moveCursor(us: number, extend = false): void {
    const from = this.anchorUs ?? this.cursorUs;
    this.cursorUs = Math.round(clamp(us, this.data.span.startUs, this.data.span.endUs));
    this.anchorUs = extend ? from : undefined;
    this.selection = extend && from !== this.cursorUs ? between(from, this.cursorUs) : undefined;
    this.changed();
  }

  goToImage(index: number, extend: boolean): void {
    const to = clamp(index, 0, this.images.count - 1);
    // After a run was labelled, extending starts a new run beside it.
    const spent = this.selection && this.anchorUs === undefined && Math.abs(to - this.image) === 1;
    const from = spent ? to : this.anchorUs === undefined ? this.image : this.images.nearest(this.anchorUs);
    this.moveCursor(this.images.timeOf(to));
    if (extend) {
      const run = runOf(from, to);
      const endUs = this.images.spans(run).at(-1)?.endUs ?? this.cursorUs;
      this.anchorUs = this.images.timeOf(from);
      this.selection = { startUs: this.images.timeOf(run.first), endUs, run };
    }
    this.view.reveal(this.cursorUs);
  }

  select(span: Span, cursorUs = span.startUs): void {
    this.moveCursor(cursorUs);
    this.selection = between(span.startUs, span.endUs);
  }

  /** The selection stays, for labels of other layers, but the next one starts afresh. */
  endSelecting(): void {
    this.anchorUs = undefined;
  }

  /** The nearest image or change in the signal, if snapping is on and there is one close by. */
  snapped(us: number): number {
    const reach = SNAP_PX * this.view.usPerPixel;
    if (this.snap === 'images' && this.images.count > 0) {
      const image = this.images.timeOf(this.images.nearest(us));
      return Math.abs(image - us) <= Math.max(reach, this.data.imageGapUs / 2) ? image : us;
    }
    if (this.snap !== 'changes') return us;
    const tracks = this.data.tracks
      .filter((track) => track.kind === 'ACCELERATION')
      .map((track) => this.tiles.covering(track, this.view.span, this.view.pixels));
    return changePoint(tracks, between(us - reach, us + reach)) ?? us;
  }

  tell(notice: string): void {
    this.notice = notice;
    this.warning = '';
    this.awaited = '';
    this.changed();
  }

  warn(warning: string): void {
    this.warning = warning;
    this.changed();
  }
}
