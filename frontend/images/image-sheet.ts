import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';

import type { Clock } from '../shared/clock';
import { clamp } from '../shared/spans';
import { controls } from '../shared/styles';
import { ImageCache } from './image-cache';
import type { ImageSeries, Run } from './image-series';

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
  @query('canvas') private canvas?: HTMLCanvasElement;
  private readonly cache = new ImageCache(() => this.requestUpdate());
  private readonly resizing = new ResizeObserver(() => this.fit());
  private drawn?: ImageBitmap;
  private first = 0;
  private pressed = false;

  static override styles = [
    controls,
    css`
      :host { display: flex; gap: 8px; min-height: 0; contain: strict; user-select: none; }
      .large {
        position: relative; aspect-ratio: 4 / 3; max-width: 50%; height: 100%; flex: none; margin: 0;
        background: #111; border-radius: 6px; overflow: hidden;
      }
      :host([grid]) .large { height: auto; width: var(--preview-width, 28%); align-self: flex-start; }
      canvas { position: absolute; width: 100%; height: 100%; object-fit: contain; }
      .stale canvas { opacity: 0.25; }
      figcaption, time {
        position: absolute; left: 0; color: #fff; background: rgb(0 0 0 / 0.6); font-variant-numeric: tabular-nums;
      }
      figcaption { right: 0; bottom: 0; padding: 2px 8px; font-size: 12px; }
      time { top: 0; padding: 0 4px; font-size: 11px; line-height: 15px; border-bottom-right-radius: 4px; }
      .thumbnails { flex: 1; min-width: 0; display: grid; gap: ${GAP_PX}px; }
      .thumbnail {
        position: relative; overflow: hidden; border-radius: 4px; cursor: pointer; background: var(--lumo-contrast-10pct);
      }
      img { position: absolute; width: 100%; height: 100%; object-fit: cover; pointer-events: none; }
      .thumbnail::after { content: ''; position: absolute; inset: 0; border-radius: 4px; }
      .selected::after { background: rgb(30 120 255 / 0.35); box-shadow: inset 0 0 0 2px var(--lumo-primary-color); }
      .current::after { box-shadow: inset 0 0 0 3px #ff4d2e; }
      .tags { position: absolute; left: 0; right: 0; bottom: 0; display: flex; height: 10px; }
      .tags span { flex: 1; }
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
    return html`<figure class="large ${this.stale ? 'stale' : ''}">
        <canvas role="img" aria-label="The current camera image"></canvas>
        <figcaption>${caption}</figcaption>
      </figure>
      <div
        class="thumbnails"
        style="grid-template: repeat(${this.rows}, 1fr) / repeat(${this.columns}, 1fr)"
        @wheel=${this.wheel}
      >
        ${page.map((index) => this.thumbnail(series, clock, index))}
      </div>`;
  }

  override updated(): void {
    if (this.thumbnails) this.resizing.observe(this.thumbnails);
    const picture = this.series && this.cache.picture(this.series.ids, this.current);
    if (this.canvas && picture !== this.drawn) {
      // Without a picture the canvas shrinks and so clears: an image is never shown under another's time.
      const { width = 1, height = 1 } = picture ?? {};
      if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
      if (picture) this.canvas.getContext('2d')?.drawImage(picture, 0, 0);
      this.drawn = picture;
    }
    this.toggleAttribute('pictured', picture !== undefined);
  }

  /** Scrolls by whole rows, and only when the current image would leave, so that thumbnails stay where they are. */
  private page(count: number): number[] {
    const row = Math.floor(this.current / this.columns);
    let top = Math.floor(this.first / this.columns);
    if (row < top || row >= top + this.rows) top = row === top + this.rows && !this.grid ? top + 1 : row;
    this.first = top * this.columns;
    return Array.from({ length: clamp(count - this.first, 0, this.pageSize) }, (_, i) => this.first + i);
  }

  private thumbnail(series: ImageSeries, clock: Clock, index: number): TemplateResult {
    const us = series.timeOf(index);
    const source = this.cache.thumbnail(series.ids[index] ?? 0);
    const tags = this.tagsAt(us);
    const selected = this.selected && index >= this.selected.first && index <= this.selected.last;
    return html`<div
      class="thumbnail ${selected ? 'selected' : ''} ${index === this.current ? 'current' : ''}"
      title=${tags.map((tag) => tag.name).join(', ')}
      @pointerdown=${(event: PointerEvent) => this.press(event, index)}
      @pointerenter=${() => this.pressed && this.pick(index, true)}
    >
      ${source ? html`<img src=${source} alt="" decoding="sync" />` : nothing}
      <time>${clock.time(us)}</time>
      <div class="tags">${tags.map((tag) => html`<span style="background: ${tag.colour}"></span>`)}</div>
    </div>`;
  }

  private press(event: PointerEvent, index: number): void {
    this.pressed = true;
    window.addEventListener(
      'pointerup',
      () => {
        this.pressed = false;
      },
      { once: true },
    );
    this.pick(index, event.shiftKey);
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
