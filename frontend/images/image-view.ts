import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { Pinch } from '../shared/pinch';
import { clamp } from '../shared/spans';
import { controls } from '../shared/styles';
import type { ImageLook } from './image-look';

const MOST_ZOOM = 8;

/** One image, large, with the means to see it better. Fires `look` when its light or its rotation has changed. */
@customElement('image-view')
export class ImageView extends LitElement {
  @property({ attribute: false }) picture?: ImageBitmap;
  @property({ attribute: false }) look?: ImageLook;
  @property({ type: Number }) camera = 0;
  @property() caption = '';
  /** It was not taken near the cursor. */
  @property({ type: Boolean, reflect: true }) stale = false;
  @property({ type: Boolean }) failed = false;
  /** The shift is in widths and heights of the view. */
  @state() private lens = { zoom: 1, x: 0, y: 0 };
  @state() private lighting = false;
  @query('canvas') private canvas?: HTMLCanvasElement;
  private drawn: [ImageBitmap | undefined, number] = [undefined, 0];
  private readonly pinch = new Pinch((factor, x, y) => this.zoom(factor, x, y));

  static override styles = [
    controls,
    css`
      :host { position: relative; display: block; background: #111; color: #fff; border-radius: 6px; overflow: hidden; }
      .frame, canvas { position: absolute; inset: 0; width: 100%; height: 100%; touch-action: none; }
      canvas { object-fit: contain; }
      :host([stale]) canvas { opacity: 0.25; }
      .missing {
        position: absolute; inset: 0; display: grid; place-content: center; margin: 0; padding: 16px; text-align: center;
        background: repeating-linear-gradient(45deg, #39424e 0 12px, #434d5a 12px 24px);
      }
      .waiting { background: #434d5a; animation: late 0.4s step-end; }
      @keyframes late { from { color: transparent; } }
      .caption {
        position: absolute; inset: auto 0 0; padding: 2px 8px; font-size: 12px; background: rgb(0 0 0 / 0.7);
        font-variant-numeric: tabular-nums;
      }
      .tools, .light { position: absolute; right: 4px; display: flex; gap: 3px; }
      .tools { top: 4px; }
      .tools button, .tools button:hover:enabled { height: 26px; padding: 0 8px; font-size: 12px; color: #fff; background: rgb(0 0 0 / 0.65); }
      .tools button[aria-pressed='true'] { background: var(--lumo-primary-color); }
      .light { top: 34px; flex-direction: column; padding: 8px; border-radius: 6px; font-size: 12px; background: rgb(0 0 0 / 0.75); }
      .light label { display: flex; gap: 8px; justify-content: space-between; }
      .light button { color: #fff; }
    `,
  ];

  override render(): TemplateResult {
    const { zoom, x, y } = this.lens;
    const adjusted = this.look?.filter !== 'none';
    const tool = (text: string, title: string, run: () => void, pressed?: boolean): TemplateResult =>
      html`<button title=${title} aria-pressed=${pressed ?? nothing} @click=${run}>${text}</button>`;
    return html`<div class="frame" @wheel=${this.wheel} @pointerdown=${this.down} @pointermove=${this.move} @dblclick=${this.fill}>
        <canvas role="img" aria-label="The current camera image"
          style="filter: ${this.look?.filter}; translate: ${100 * x}% ${100 * y}%; scale: ${zoom}"></canvas>
      </div>
      ${this.picture ? nothing : this.missing()}
      <div class="tools">
        ${tool(zoom > 1 ? `${zoom.toFixed(1)}×` : 'Zoom', 'Zoom in, or back out. The wheel and two fingers zoom too.', () => this.zoom(zoom > 1 ? 0 : 2), zoom > 1)}
        ${tool(
          'Light',
          'Brightness and contrast',
          () => {
            this.lighting = !this.lighting;
          },
          adjusted,
        )}
        ${tool('Turn', "Turn all of this camera's images", () => this.change(() => this.look?.turn(this.camera)))}
        ${document.fullscreenEnabled ? tool('Enlarge', 'This image on the whole screen', this.fill) : nothing}
      </div>
      ${this.lighting ? this.sliders() : nothing}
      <div class="caption">${this.caption}</div>`;
  }

  override updated(): void {
    const { canvas, picture } = this;
    const turns = this.look?.turnsOf(this.camera) ?? 0;
    if (!canvas || (picture === this.drawn[0] && turns === this.drawn[1])) return;
    this.drawn = [picture, turns];
    // Without a picture the canvas shrinks and so clears: an image is never shown under another's time.
    const { width: across = 1, height: down = 1 } = picture ?? {};
    const [width, height] = turns % 2 ? [down, across] : [across, down];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const pen = canvas.getContext('2d');
    if (!picture || !pen) return;
    pen.setTransform(new DOMMatrix().translate(width / 2, height / 2).rotate(90 * turns));
    pen.drawImage(picture, -across / 2, -down / 2);
  }

  /** It must not pass for a dark photo. */
  private missing(): TemplateResult {
    return this.failed
      ? html`<p class="missing" role="alert">This image could not be loaded. Trying again…</p>`
      : html`<p class="missing waiting">Loading the image…</p>`;
  }

  private sliders(): TemplateResult {
    const slider = (text: string, name: 'brightness' | 'contrast'): TemplateResult =>
      html`<label>${text}
        <input type="range" min="0.5" max="4" step="0.1" .value=${`${this.look?.light[name]}`}
          @input=${(event: Event) => this.change(() => this.look?.setLight({ [name]: Number((event.target as HTMLInputElement).value) }))} />
      </label>`;
    return html`<div class="light">
      ${slider('Brightness', 'brightness')} ${slider('Contrast', 'contrast')}
      <button @click=${() => this.change(() => this.look?.setLight({ brightness: 1, contrast: 1 }))}>As taken</button>
    </div>`;
  }

  private change(run: () => void): void {
    run();
    this.requestUpdate();
    this.dispatchEvent(new CustomEvent('look'));
  }

  private readonly fill = (): void => {
    void (this.matches(':fullscreen') ? document.exitFullscreen() : this.requestFullscreen());
  };

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    this.zoom(Math.exp(-0.003 * event.deltaY), event.clientX, event.clientY);
  }

  private down(event: PointerEvent): void {
    this.pinch.down(event);
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
  }

  private move({ buttons, movementX, movementY }: PointerEvent): void {
    const { zoom, x, y } = this.lens;
    if (buttons === 1 && !this.pinch.active)
      this.aim(zoom, x + movementX / this.clientWidth, y + movementY / this.clientHeight);
  }

  /** The point stays where it is on the screen. */
  private zoom(factor: number, clientX?: number, clientY?: number): void {
    const box = this.getBoundingClientRect();
    const { zoom, x, y } = this.lens;
    const next = clamp(zoom * factor, 1, MOST_ZOOM);
    const around = (shift: number, at: number): number => at - ((at - shift) * next) / zoom;
    this.aim(
      next,
      around(x, clientX === undefined ? 0 : (clientX - box.left) / box.width - 0.5),
      around(y, clientY === undefined ? 0 : (clientY - box.top) / box.height - 0.5),
    );
  }

  private aim(zoom: number, x: number, y: number): void {
    const room = (zoom - 1) / 2;
    this.lens = { zoom, x: clamp(x, -room, room), y: clamp(y, -room, room) };
  }
}
