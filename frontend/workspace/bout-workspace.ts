import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import '../images/image-sheet';
import type { ImagePick, ImageSheet, Tag } from '../images/image-sheet';
import { describe, getJson, postJson, Refused } from '../shared/http';
import { showModal } from '../shared/modal';
import { between, clamp, contains, HOUR, length, MINUTE, type Span } from '../shared/spans';
import { controls } from '../shared/styles';
import { Painter } from './draw/painter';
import { themeOf } from './draw/theme';
import { press, type Surroundings } from './keys';
import { show } from './navigation';
import { commentDialog, helpDialog, historyDialog, noBoutDialog, timeDialog } from './panels/dialogs';
import './panels/label-palette';
import type { LabelPalette } from './panels/label-palette';
import type { RefusedEdits } from './panels/refused-edits';
import { layout } from './panels/styles';
import { submitDialog } from './panels/submit';
import { saveBanner, statusBar, toolbar } from './panels/toolbar';
import { comeBack, type Habits, habitsOf, keepHabits } from './place';
import { dragDivider, TimelinePointer } from './pointer';
import { leafOf } from './scheme';
import { Session } from './session';
import type { Change, WorkspaceData } from './types';
import { Upkeep } from './upkeep';

/**
 * One subject's images, signals, labels and predictions on a single timeline, for looking and for labelling. It talks
 * to the API by itself. Fires `prediction-click` with the instant that was clicked.
 */
@customElement('bout-workspace')
export class BoutWorkspace extends LitElement implements Surroundings {
  /** The API path of the workspace's data. */
  @property() source = '';
  /** A span to open on, as `start,end` in microseconds. */
  @property() spotlight = '';
  /** The id of the viewer's own task, while it is open. */
  @property() task = '';
  @state() session?: Session;
  @state() private failure = '';
  @state() private dialogContent?: TemplateResult;
  @query('.rows') private rowsBox?: HTMLElement;

  @query('image-sheet') private sheet?: ImageSheet;
  @query('label-palette') private palette?: LabelPalette;
  @query('refused-edits') private refused?: RefusedEdits;
  @query('dialog') private dialog?: HTMLDialogElement;
  private pointer?: TimelinePointer;
  private painter?: Painter;
  private listening = new AbortController();
  private readonly resizing = new ResizeObserver(() => this.redraw());
  private readonly theming = new MutationObserver(() => this.redraw());
  private upkeep?: Upkeep;
  private lastKey = '';
  private frame = 0;

  static override styles = [controls, layout];

  override connectedCallback(): void {
    super.connectedCallback();
    this.tabIndex = 0;
    this.listening = new AbortController();
    const { signal } = this.listening;
    window.addEventListener('keydown', this.keyDown, { signal });
    // A clicked button must not keep the focus, or Space and Enter would press it again.
    this.addEventListener('pointerup', () => setTimeout(() => this.takeFocus()), { signal });
    this.resizing.observe(this);
    this.theming.observe(document.documentElement, { attributes: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening.abort();
    this.resizing.disconnect();
    this.theming.disconnect();
    this.upkeep?.stop();
  }

  /** Resolves to whether every edit has reached the server. */
  async allSaved(): Promise<boolean> {
    const outbox = this.session?.editor?.outbox;
    void this.upkeep?.rest();
    await outbox?.flush();
    return !outbox?.pending.length;
  }

  /**
   * Leaves for another page once all is saved; from an open task, by submitting it. It goes through the API alone, since
   * the page around it has to reload when its sign-in has been renewed.
   */
  async finish(next: string): Promise<void> {
    const { session } = this;
    const saved = await this.allSaved();
    const leave = (): void => location.assign(new URL(next, document.baseURI));
    if (session && !saved) session.warn('Some edits are not saved yet. See the message above.');
    else if (session?.refusals) this.refused?.open();
    else if (session && this.task) this.askToSubmit(session, '', leave);
    else leave();
  }

  search(text: string): void {
    this.palette?.search(text);
  }

  toggleFullScreen(): void {
    if (document.fullscreenEnabled)
      void (document.fullscreenElement ? document.exitFullscreen() : this.requestFullscreen());
  }

  /** The selection as `start,end`; empty if there is none. */
  selectedSpan(): string {
    const selection = this.session?.selection;
    return selection ? `${selection.startUs},${selection.endUs}` : '';
  }

  gridSteps(): { row: number; page: number } {
    return { row: this.sheet?.columns ?? 1, page: this.sheet?.pageSize ?? 1 };
  }

  open(which: 'help' | 'history' | 'comment' | 'time'): void {
    const { session } = this;
    if (!session) return;
    const bout = session.boutAtCursor;
    if (which === 'help') this.dialogContent = helpDialog(session, this.close);
    else if (which === 'time') this.dialogContent = timeDialog(session, this.close);
    else if (which === 'history') void this.showHistory(session, []);
    else this.dialogContent = bout ? commentDialog(session, bout, this.close) : noBoutDialog(this.close);
  }

  override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('source') && this.source) void this.load();
  }

  override render(): TemplateResult {
    const { session, pointer } = this;
    if (!session || !pointer) return html`<p class="empty muted">${this.failure || 'Loading the timeline…'}</p>`;
    return html`${toolbar(session, this)} ${session.editor ? saveBanner(session.editor) : nothing}
      <div class="body">
        <main>
          ${session.images.count > 0 ? this.images(session) : nothing}
          <div class="rows" tabindex="0">
            <div class="layers">
              <canvas class="timeline-under"></canvas>
              <canvas
                class="timeline" role="img" aria-label="Timeline of labels and signals"
                @pointerdown=${pointer.down} @pointermove=${pointer.hover} @wheel=${pointer.wheel}
              ></canvas>
            </div>
          </div>
          <div class="layers">
            <canvas class="overview-under"></canvas>
            <canvas class="overview" role="img" aria-label="Overview of all the time" @pointerdown=${pointer.overview}></canvas>
          </div>
          ${statusBar(session, this)}
          ${session.warning ? html`<p class="warning" role="alert">${session.warning}</p>` : nothing}
        </main>
        <div class="side-divider" title="Drag to resize" @pointerdown=${(event: PointerEvent) =>
          dragDivider(event, ({ clientX }) =>
            this.resize(session, { paletteWidth: Math.max(160, this.getBoundingClientRect().right - clientX) }),
          )}></div>
        <aside>
          <label-palette .session=${session} @leave=${() => this.takeFocus()}></label-palette>
          ${session.data.tracks.some((track) => track.kind === 'GPS') ? html`<canvas class="route" role="img" aria-label="Route"></canvas>` : nothing}
        </aside>
      </div>
      <dialog @close=${this.close}>${this.dialogContent ?? nothing}</dialog>`;
  }

  override updated(): void {
    if (this.dialogContent) showModal(this.dialog);
    const { session, pointer, rowsBox } = this;
    const width = rowsBox?.clientWidth;
    if (!session || !pointer || !rowsBox || !width) return;
    this.painter ??= new Painter(this.renderRoot);
    pointer.rows = this.painter.paint(session, width, rowsBox.clientHeight, themeOf(this));
    this.setAttribute('aria-busy', `${!session.tiles.idle}`);
    if (rowsBox.clientWidth !== width) this.redraw();
  }

  private images(session: Session): TemplateResult {
    const { selection } = session;
    // No page of thumbnails reaches further than this from the current image.
    const [from = 0, to = 0] = [-1, 1].map((side) =>
      session.images.timeOf(clamp(session.image + 400 * side, 0, session.images.count - 1)),
    );
    const bouts = session.mainBouts.filter((bout) => bout.endUs > from && bout.startUs <= to);
    const tagsAt = (us: number): Tag[] =>
      bouts
        .filter((bout) => contains(bout, us))
        .map((bout) => session.scheme.label(bout.label))
        .sort((a, b) => a.layer - b.layer)
        .map((label) => ({ name: leafOf(label), colour: label.colour }));
    const alone = session.data.tracks.length === 0;
    const top = (): number => this.sheet?.getBoundingClientRect().top ?? 0;
    return html`<image-sheet class=${alone ? 'alone' : ''}
      .series=${session.images} .clock=${session.clock} .current=${session.image} .tagsAt=${tagsAt}
      .selected=${selection && (selection.run ?? session.images.within(selection))}
      .stale=${!session.onImage} .grid=${session.grid}
      @pick=${({ detail }: CustomEvent<ImagePick>) => session.goToImage(detail.index, detail.extend)}
    ></image-sheet>
    <div class="divider" title="Drag to resize" ?hidden=${session.grid || alone}
      @pointerdown=${(event: PointerEvent) => dragDivider(event, ({ clientY }) => this.resize(session, { imagesHeight: Math.max(70, clientY - top()) }))}></div>`;
  }

  private async load(): Promise<void> {
    try {
      const data = await getJson<WorkspaceData>(this.source);
      if (length(data.span) === 0) {
        this.failure = 'Nothing is recorded for this subject yet. A coordinator uploads downloads under Recordings.';
        return;
      }
      this.upkeep?.stop();
      const session = new Session(data, () => this.redraw());
      const [from, to] = this.spotlight.split(',').map(Number);
      if (!comeBack(session, this.source)) session.view.frame(firstSight(session), 0);
      if (from && to) show(session, between(from, to), '');
      this.resize(session, {});
      this.upkeep = new Upkeep(session, this.source, this.task, this);
      const explain = (us: number): boolean =>
        this.dispatchEvent(new CustomEvent('prediction-click', { detail: `${us}` }));
      this.pointer = new TimelinePointer(session, explain);
      this.session = session;
      this.takeFocus();
    } catch (error) {
      this.failure = describe(error);
    }
  }

  private resize(session: Session, sizes: Partial<Habits>): void {
    keepHabits(session, sizes);
    const { paletteWidth, imagesHeight } = { ...habitsOf(session), ...sizes };
    if (paletteWidth) this.style.setProperty('--palette-width', `${paletteWidth}px`);
    if (imagesHeight) this.style.setProperty('--images-height', `${imagesHeight}px`);
    this.redraw();
  }

  private askToSubmit(session: Session, problem: string, leave: () => void): void {
    const submit = (): void =>
      void postJson(`tasks/${this.task}/submit`, {}).then(leave, (error) => {
        const signedOut = error instanceof Refused && error.status === 401;
        this.askToSubmit(
          session,
          signedOut ? 'Your sign-in has ended. Sign in again in another tab, then submit.' : describe(error),
          leave,
        );
      });
    this.dialogContent = submitDialog(session, problem, submit, this.close);
  }

  private async showHistory(session: Session, known: readonly Change[]): Promise<void> {
    try {
      const changes = [...known, ...((await session.editor?.history(known.at(-1)?.revision)) ?? [])];
      this.dialogContent = historyDialog(session, changes, () => this.showHistory(session, changes), this.close);
    } catch (error) {
      session.tell(describe(error));
    }
  }

  private readonly close = (): void => {
    this.dialog?.close();
    this.dialogContent = undefined;
    this.takeFocus();
  };

  private takeFocus(): void {
    const choosing = this.palette?.searching || this.refused?.shadowRoot?.querySelector('dialog')?.open;
    const elsewhere = document.activeElement !== this && document.activeElement?.closest('vaadin-dialog');
    if (!this.dialog?.open && !choosing && !elsewhere) this.focus({ preventScroll: true });
  }

  private readonly keyDown = (event: KeyboardEvent): void => {
    const { session } = this;
    const path = event.composedPath();
    const [target] = path;
    const ours = target === document.body || path.includes(this);
    const activates = target instanceof HTMLButtonElement && (event.key === ' ' || event.key === 'Enter');
    const typing = target instanceof HTMLInputElement || path.some((element) => element instanceof HTMLDialogElement);
    // Tab must stay a way through the page for those who use no mouse.
    const tabsOn = event.key === 'Tab' && (target !== this || this.lastKey === 'Escape');
    if (event.key !== 'Shift') this.lastKey = event.key;
    if (!session || !ours || activates || typing || tabsOn || this.dialog?.open) return;
    // A dialog that is about to open must already swallow what is typed for it.
    if (!this.dialogContent && press(event, session, this)) {
      event.preventDefault();
      this.redraw();
    }
  };

  /** However much changes, there is one drawing for each frame. */
  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.requestUpdate();
    });
  }
}

/** Opens at a scale that suits the work: an hour of images to label, or else the sitting that the cursor is in. */
function firstSight({ editor, images, sittings, cursorUs, data }: Session): Span {
  if (editor && images.count > 0) return between(cursorUs - MINUTE, cursorUs + HOUR);
  return sittings.length > 1 ? (sittings.find((sitting) => contains(sitting, cursorUs)) ?? data.span) : data.span;
}
