import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';

import type { Clock } from '../shared/clock';
import { clamp } from '../shared/spans';
import { controls } from '../shared/styles';
import { ImageCache } from './image-cache';
import { ImageLook } from './image-look';
import type { ImageSeries, Run } from './image-series';
import './image-view';

export interface ImagePick {
  readonly index: number;
  /** Whether it extends the selection instead of starting one. */
  readonly extend: boolean;
}

export interface Tag {
  readonly name: string;
  readonly colour: string;
}

const GAP_PX = 4;
const SWIPE_PX = 12;

/** The current image, large, beside as many thumbnails as fit. Fires `pick` with an {@link ImagePick}. */
@customElement('image-sheet')
export class ImageSheet extends LitElement {
  @property({ attribute: false }) series?: ImageSeries;
  @property({ attribute: false }) clock?: Clock;
  @property({ attribute: false }) selected?: Run;
  @property({ attribute: false }) tagsAt: (us: number) => readonly Tag[] = () => [];
  @property({ type: Number }) current = 0;
  /** The current image was not taken near the cursor. */
  @property({ type: Boolean }) stale = false;
  /** Gives most of the room to thumbnails. */
  @property({ type: Boolean, reflect: true }) grid = false;
  @state() private rows = 1;
  @state() columns = 1;
  @query('.thumbnails') private thumbnails?: HTMLElement;
  private readonly cache = new ImageCache(() => this.requestUpdate());
  private readonly resizing = new ResizeObserver(() => this.fit());
  private readonly look = new ImageLook();
  private first = 0;
  private previous = 0;

  static override styles = [
    controls,
    css`
      :host { display: flex; gap: 8px; min-height: 0; contain: strict; user-select: none; }
      image-view { aspect-ratio: 4 / 3; max-width: 64%; height: 100%; flex: none; }
      :host([grid]) image-view { height: auto; width: var(--preview-width, 28%); align-self: flex-start; }
      @media (max-width: 700px) {
        :host([grid]) { flex-direction: column; }
        :host([grid]) image-view { width: auto; max-width: 100%; height: 45%; }
        :host([grid]) .thumbnails { min-height: 0; }
      }
      time {
        position: absolute; left: 0; top: 0; padding: 0 4px; font-size: 11px; line-height: 15px; color: #fff;
        background: rgb(0 0 0 / 0.7); font-variant-numeric: tabular-nums; border-bottom-right-radius: 4px;
      }
      .thumbnails { flex: 1; min-width: 0; display: grid; gap: ${GAP_PX}px; touch-action: none; }
      .thumbnail p { margin: 18px 4px 0; font-size: 11px; text-align: center; }
      .thumbnail {
        position: relative; overflow: hidden; border-radius: 4px; cursor: pointer; background: var(--lumo-contrast-10pct);
      }
      img { position: absolute; width: 100%; height: 100%; object-fit: cover; pointer-events: none; }
      .thumbnail::after { content: ''; position: absolute; inset: 0; border-radius: 4px; }
      .selected::after { background: rgb(30 120 255 / 0.35); box-shadow: inset 0 0 0 2px var(--lumo-primary-color); }
      .current::after { box-shadow: inset 0 0 0 3px #ff4d2e; }
      .tags { position: absolute; left: 0; right: 0; bottom: 0; display: flex; }
      .tags span {
        flex: 1; min-width: 0; padding: 0 4px; font-size: 11px; line-height: 15px; color: #fff; background: rgb(0 0 0 / 0.75);
        border-bottom: 5px solid; white-space: nowrap; overflow: hidden; text-overflow: ellipsis;
      }
    `,
  ];

  get pageSize(): number {
    return this.rows * this.columns;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
    this.cache.clear();
  }

  override render(): TemplateResult | typeof nothing {
    const { series, clock } = this;
    if (!series || !clock) return nothing;
    const us = series.timeOf(this.current);
    const tags = this.tagsAt(us).map((tag) => ` · ${tag.name}`);
    const caption = this.stale
      ? `No image at the cursor. Nearest: ${clock.day(us)}, ${clock.time(us)}`
      : `${clock.day(us)}, ${clock.time(us)} · ${this.current + 1} of ${series.count}${tags.join('')}`;
    const page = this.page(series.count);
    // The loader serves its latest wish first, so the next page is asked for before this one, and each backwards.
    for (let i = Math.min(series.count, this.first + 2 * this.pageSize) - 1; i >= this.first; i--) {
      this.cache.thumbnail(series.ids[i] ?? 0);
    }
    const picture = this.cache.picture(series.ids, this.current);
    this.toggleAttribute('pictured', picture !== undefined);
    return html`<image-view
        .picture=${picture} .look=${this.look} .camera=${series.cameras[this.current] ?? 0} .caption=${caption}
        .stale=${this.stale} .failed=${this.cache.failed(series.ids[this.current] ?? 0, 'picture')}
        @look=${() => this.requestUpdate()}
      ></image-view>
      <div
        class="thumbnails"
        style="grid-template: repeat(${this.rows}, 1fr) / repeat(${this.columns}, 1fr)"
        @wheel=${this.wheel} @pointerdown=${this.press}
      >
        ${page.map((index) => this.thumbnail(series, clock, index))}
      </div>`;
  }

  override updated(): void {
    if (this.thumbnails) this.resizing.observe(this.thumbnails);
  }

  /** Scrolls by whole rows, and only when the current image would leave, so that thumbnails stay where they are. A move by a page shows exactly the next images. */
  private page(count: number): number[] {
    const row = Math.floor(this.current / this.columns);
    let top = Math.floor(this.first / this.columns);
    const moved = this.current - this.previous;
    this.previous = this.current;
    if (Math.abs(moved) === this.pageSize) top = Math.max(0, top + Math.sign(moved) * this.rows);
    // The last page may be reached by a shorter move.
    else if (this.current === count - 1 && row >= top + this.rows && row < top + 2 * this.rows && moved > 1)
      top += this.rows;
    // After a jump, what came before it is in view as well as what follows.
    const centred = clamp(row - Math.floor(this.rows / 2), 0, Math.max(0, Math.ceil(count / this.columns) - this.rows));
    if (row === top + this.rows && Math.abs(moved) <= this.columns) top = this.grid ? row : top + 1;
    else if (row === top - 1 && Math.abs(moved) <= this.columns) top = row;
    else if (row < top || row >= top + this.rows) top = centred;
    this.first = top * this.columns;
    return Array.from({ length: clamp(count - this.first, 0, this.pageSize) }, (_, i) => this.first + i);
  }

  private thumbnail(series: ImageSeries, clock: Clock, index: number): TemplateResult {
    const us = series.timeOf(index);
    const source = this.cache.thumbnail(series.ids[index] ?? 0);
    const tags = this.tagsAt(us);
    const turns = this.look.turnsOf(series.cameras[index] ?? 0);
    const style = `filter: ${this.look.filter}; rotate: ${90 * turns}deg; scale: ${turns % 2 ? 1.4 : 1}`;
    const selected = this.selected && index >= this.selected.first && index <= this.selected.last;
    return html`<div
      class="thumbnail ${selected ? 'selected' : ''} ${index === this.current ? 'current' : ''}"
      title=${tags.map((tag) => tag.name).join(', ')}
      data-index=${index}
    >
      ${source ? html`<img src=${source} alt="" decoding="sync" style=${style} />` : nothing}
      ${!source && this.cache.failed(series.ids[index] ?? 0, 'thumbnail') ? html`<p>Not loaded. Trying again…</p>` : nothing}
      <time>${clock.time(us)}</time>
      <div class="tags">${tags.map((tag) => html`<span style="border-color: ${tag.colour}">${tag.name}</span>`)}</div>
    </div>`;
  }

  /** A drag selects. With a finger, one that starts up or down scrolls instead, and a tap waits until that is known. */
  private press(press: PointerEvent): void {
    const start = this.indexAt(press);
    if (start === undefined || !press.isPrimary || press.button !== 0) return;
    let gesture: 'unknown' | 'select' | 'scroll' = press.pointerType === 'touch' ? 'unknown' : 'select';
    if (gesture === 'select') this.pick(start, press.shiftKey);
    let scrolledAt = press.clientY;
    let reached = start;
    const move = (event: PointerEvent): void => {
      if (!event.isPrimary) return;
      const [across, down] = [Math.abs(event.clientX - press.clientX), Math.abs(event.clientY - press.clientY)];
      if (gesture === 'unknown' && Math.max(across, down) > SWIPE_PX) {
        gesture = across > down ? 'select' : 'scroll';
        if (gesture === 'select') this.pick(start, false);
      }
      const index = this.indexAt(event) ?? reached;
      if (gesture === 'select' && index !== reached) {
        reached = index;
        this.pick(index, true);
      }
      const rowPx = (this.thumbnails?.clientHeight ?? 1) / this.rows;
      const rows = gesture === 'scroll' ? Math.round((scrolledAt - event.clientY) / rowPx) : 0;
      scrolledAt -= rows * rowPx;
      if (rows !== 0) this.slide(rows);
    };
    const listening = new AbortController();
    const end = (event: PointerEvent): void => {
      listening.abort();
      if (gesture === 'unknown' && event.type === 'pointerup') this.pick(start, false);
    };
    const { signal } = listening;
    this.thumbnails?.setPointerCapture(press.pointerId);
    window.addEventListener('pointermove', move, { signal });
    window.addEventListener('pointerup', end, { signal });
    window.addEventListener('pointercancel', end, { signal });
  }

  private indexAt({ clientX, clientY }: PointerEvent): number | undefined {
    const index = this.shadowRoot?.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('.thumbnail')
      ?.dataset.index;
    return index === undefined ? undefined : Number(index);
  }

  /** The current image keeps its place among the thumbnails. */
  private slide(rows: number): void {
    this.first = clamp(this.first + rows * this.columns, 0, (this.series?.count ?? 1) - 1);
    this.previous = this.current + rows * this.columns;
    this.pick(this.previous, false);
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    if (Math.abs(event.deltaY) > 10) this.pick(this.current + Math.sign(event.deltaY) * this.columns, event.shiftKey);
  }

  private pick(index: number, extend: boolean): void {
    const detail: ImagePick = { index: clamp(index, 0, (this.series?.count ?? 1) - 1), extend };
    this.dispatchEvent(new CustomEvent('pick', { detail }));
  }

  private fit(): void {
    const { width = 0, height = 0 } = this.thumbnails?.getBoundingClientRect() ?? {};
    this.rows = Math.max(1, Math.round(height / (this.grid ? 105 : 90)));
    this.columns = Math.max(1, Math.round(width / ((height / this.rows) * (4 / 3) + GAP_PX)));
  }
}
