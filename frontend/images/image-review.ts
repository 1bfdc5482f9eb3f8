import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { Clock } from '../shared/clock';
import { describe, getJson, postJson } from '../shared/http';
import { showModal } from '../shared/modal';
import { clamp } from '../shared/spans';
import { controls } from '../shared/styles';
import { type ImageList, ImageSeries, runOf } from './image-series';
import './image-sheet';
import type { ImagePick, ImageSheet } from './image-sheet';

/** Where a participant looks through their camera's images and deletes any, before anyone else sees them. */
@customElement('image-review')
export class ImageReview extends LitElement {
  @property() recording = '';
  @property() zone = 'UTC';
  @state() private series?: ImageSeries;
  @state() private current = 0;
  @state() private anchor = 0;
  @state() private message = '';
  @query('image-sheet') private sheet?: ImageSheet;
  @query('dialog') private dialog?: HTMLDialogElement;
  private clock = new Clock('UTC');

  static override styles = [
    controls,
    css`
      :host { display: flex; flex-direction: column; gap: 10px; min-height: 0; outline: none; }
      nav { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; }
      nav span { flex: 1 1 12em; font-size: var(--lumo-font-size-s); }
      input { flex: 0 1 220px; width: 100px; accent-color: var(--lumo-primary-color); }
      image-sheet { flex: 1; --preview-width: 44%; }
    `,
  ];

  override connectedCallback(): void {
    super.connectedCallback();
    this.tabIndex = 0;
    this.addEventListener('keydown', this.press);
    this.focus();
  }

  override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('recording')) {
      this.clock = new Clock(this.zone);
      void this.load();
    }
  }

  override render(): TemplateResult {
    const { series, clock } = this;
    if (!series?.count)
      return html`<p class="muted">${this.message || (series ? 'No images are left.' : 'Loading…')}</p>`;
    const run = runOf(this.anchor, this.current);
    const count = run.last - run.first + 1;
    const these = count === 1 ? 'this image' : `these ${count} images`;
    const [from, to] = [run.first, run.last].map((index) => clock.full(series.timeOf(index)));
    return html`<nav>
        <button @click=${() => this.turn(-1)}>‹ Earlier</button>
        <input
          type="range" aria-label="Position among the images" max=${series.count - 1} .value=${`${this.current}`}
          @input=${(event: Event) => this.move(Number((event.target as HTMLInputElement).value), false)}
        />
        <button @click=${() => this.turn(1)}>Later ›</button>
        <span class="muted" role="status">${this.message || 'Click an image. For a span, drag, or Shift-click its last image.'}</span>
        <button class="danger" @click=${() => showModal(this.dialog)}>Delete ${these}</button>
      </nav>
      <image-sheet
        grid .series=${series} .clock=${clock} .current=${this.current} .selected=${run}
        @pick=${({ detail }: CustomEvent<ImagePick>) => this.move(detail.index, detail.extend)}
      ></image-sheet>
      <dialog>
        <h2>Delete ${these} for good?</h2>
        <p>${from}${count > 1 ? html` to ${to}` : nothing}. This cannot be undone.</p>
        <footer>
          <button @click=${() => this.dialog?.close()}>Keep</button>
          <button class="danger" @click=${() => this.erase(series.ids.slice(run.first, run.last + 1))}>Delete for good</button>
        </footer>
      </dialog>`;
  }

  private readonly press = (event: KeyboardEvent): void => {
    if (this.dialog?.open) return;
    const { columns = 1, pageSize = 1 } = this.sheet ?? {};
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      PageUp: -pageSize,
      PageDown: pageSize,
    };
    const step = steps[event.key];
    if (step !== undefined) this.move(this.current + step, event.shiftKey);
    else if (event.key === 'Delete' || event.key === 'Backspace') showModal(this.dialog);
    else return;
    event.preventDefault();
  };

  private turn(pages: number): void {
    this.move(this.current + pages * (this.sheet?.pageSize ?? 1), false);
  }

  private move(index: number, extend: boolean): void {
    this.current = clamp(index, 0, (this.series?.count ?? 1) - 1);
    if (!extend) this.anchor = this.current;
  }

  private async load(): Promise<void> {
    try {
      this.series = new ImageSeries(await getJson<ImageList>(`recordings/${this.recording}/images`), 0);
      this.move(Math.min(this.anchor, this.current), false);
    } catch (error) {
      this.message = describe(error);
    }
  }

  private async erase(images: readonly number[]): Promise<void> {
    this.dialog?.close();
    try {
      await postJson(`recordings/${this.recording}/images/delete`, { images });
      this.message = `Deleted ${images.length} ${images.length === 1 ? 'image' : 'images'}.`;
      await this.load();
    } catch (error) {
      this.message = `Nothing was deleted. ${describe(error)}`;
    }
    this.focus();
  }
}
