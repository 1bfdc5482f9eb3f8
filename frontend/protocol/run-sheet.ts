import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { Clock } from '../shared/clock';
import { HOUR, SECOND } from '../shared/spans';
import { connectionNotice, refusals } from './connection-notice';
import { askDiscard, askFinish, askNote } from './questions';
import { type Action, NO_STEP, running, type Sheet, type Step, type Take, takesOf, undone } from './sheet';
import './step-clock';
import { TapQueue } from './tap-queue';
import { length, title } from './words';

type Part = TemplateResult | typeof nothing;

/** A visit's steps, timed with one tap each. All of it works without a connection. */
@customElement('run-sheet')
export class RunSheet extends LitElement {
  @property({ type: Number }) account = 0;
  @property({ type: Number }) study = 0;
  @property({ type: Number }) visit = 0;
  @property() zone = 'UTC';
  @state() private sound = true;
  private queue!: TapQueue;
  private clock!: Clock;
  private listeners?: AbortController;
  private awake?: Promise<WakeLockSentinel | undefined>;

  /** It takes the page's styles. */
  override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.clock = new Clock(this.zone);
    this.queue = new TapQueue(this, () => this.requestUpdate());
    this.queue.start();
    this.listeners = new AbortController();
    const options = { signal: this.listeners.signal };
    for (const event of ['online', 'offline']) window.addEventListener(event, () => this.queue.exchange(), options);
    document.addEventListener('visibilitychange', () => this.wake(), options);
    window.addEventListener('beforeunload', (event) => this.warnOfLeaving(event), options);
    this.wake();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.queue.stop();
    this.listeners?.abort();
    void this.awake?.then((lock) => lock?.release());
  }

  override render(): TemplateResult {
    const sheet = this.queue.sheet;
    if (!sheet) return html`${connectionNotice(this.queue)}${refusals(this.queue, this.clock)}`;
    const timing = sheet.steps.length > 0 && (!sheet.done || running(sheet));
    return html`
      <div class="card now">${connectionNotice(this.queue)}${timing ? this.now(sheet) : this.idle(sheet)}</div>
      ${refusals(this.queue, this.clock)}
      <div class="row">${button('Sync tap', () => this.queue.add({ kind: 'SYNC', step: NO_STEP }))}${this.finish(sheet)}</div>
      <div class="sheet">${sheet.steps.map((step, index) => this.line(sheet, step, index))}${this.others(sheet)}</div>`;
  }

  private wake(): void {
    if (document.hidden) return;
    void this.queue.exchange();
    // Browsers offer this only on HTTPS and localhost.
    this.awake = navigator.wakeLock?.request('screen').catch(() => undefined);
  }

  /** Without a connection the page would not come back. */
  private warnOfLeaving(event: Event): void {
    if (this.queue.volatile || this.queue.connection === 'offline') event.preventDefault();
  }

  /** The step that is running, or else the next one, with large controls. */
  private now(sheet: Sheet): TemplateResult {
    const take = running(sheet);
    const [index] = undone(sheet);
    const next = sheet.steps[index ?? NO_STEP];
    const start = (): void => this.start(sheet, index ?? NO_STEP);
    if (take) {
      const step = sheet.steps[take.step];
      const targetSeconds = step?.unit === 'SECONDS' ? step.amount : 0;
      return html`<h2>${step ? title(step) : 'A step that the protocol no longer has'}</h2>
        <p>${step?.instructions}</p>
        <div class="row timer">${this.timer(take.startUs, targetSeconds, step?.beepSeconds ?? 0)}${this.beep(sheet)}</div>
        <div class="row controls">
          ${button('Stop', () => this.queue.add(about(sheet, take, 'STOP')), 'primary')}
          ${next ? button(`Go straight on to ${next.activity}`, start) : nothing}
        </div>`;
    }
    if (!next) return html`<h2>All steps are timed</h2><p>Finish the visit, then upload the devices' downloads.</p>`;
    return html`<h2>Next: ${title(next)}</h2>
      <p>${next.instructions}</p>
      <div class="row timer">${this.rest(sheet)}${this.beep(sheet)}</div>
      <div class="row controls">
        ${button('Start', start, 'primary')}
        ${button('Skip', () => this.queue.add(on(sheet, index ?? NO_STEP, 'SKIP')))}
      </div>`;
  }

  private idle(sheet: Sheet): TemplateResult {
    return sheet.done
      ? html`<div class="row"><a class="button" href="studies/${this.study}/recordings">Upload recordings</a></div>`
      : html`<p>This visit has no steps to time. To help set the clocks, knock the devices together and press Sync tap
          at that moment. Press Finish the visit when the devices are back.</p>`;
  }

  private rest(sheet: Sheet): Part {
    const last = sheet.takes.findLast((take) => take.kind === 'PERFORMED');
    const restedUs = this.queue.nowUs() - (last?.endUs ?? 0);
    if (!last?.endUs || restedUs < -SECOND || restedUs > HOUR) return nothing;
    return html`<span>Resting</span>${this.timer(last.endUs, sheet.steps[last.step]?.restSeconds ?? 0, 0)}`;
  }

  private timer(sinceUs: number, targetSeconds: number, beepSeconds: number): unknown {
    return keyed(
      sinceUs,
      html`<step-clock
        .elapsed=${() => (this.queue.nowUs() - sinceUs) / SECOND}
        .targetSeconds=${targetSeconds}
        .beepSeconds=${this.sound ? beepSeconds : 0}
      ></step-clock>`,
    );
  }

  private beep(sheet: Sheet): Part {
    if (!sheet.steps.some((step) => step.beepSeconds > 0)) return nothing;
    const toggle = (): void => {
      this.sound = !this.sound;
    };
    return html`<label><input type="checkbox" .checked=${this.sound} @change=${toggle} /> Pacing beep</label>`;
  }

  private finish(sheet: Sheet): TemplateResult {
    if (sheet.done && !running(sheet)) return html`<span class="badge good">✓ Visit done</span>`;
    // The sheet may change while the question is open.
    const finish = (): void =>
      this.queue.add(...stopping(this.queue.sheet ?? sheet), { kind: 'FINISH', step: NO_STEP });
    return button('Finish the visit', () => askFinish(this, sheet, finish));
  }

  private line(sheet: Sheet, step: Step, index: number): TemplateResult {
    const takes = takesOf(sheet, index);
    const verb = takes.some((take) => take.kind === 'PERFORMED') ? 'Repeat' : 'Start now';
    const note = sheet.notes[index] ?? '';
    const save = (text: string): void => this.queue.add({ ...on(sheet, index, 'NOTE'), text });
    return html`<div class="line">
      <div class="name">${index + 1}. ${title(step)}${note ? html`<p class="muted note">${note}</p>` : nothing}</div>
      <div class="takes">${takes.map((take) => this.take(sheet, take))}</div>
      <div class="row">
        ${button('Note', () => askNote(this, step.activity, note, save), '', `Note on ${step.activity}`)}
        ${button(verb, () => this.start(sheet, index), 'begin', `${verb} ${step.activity}`)}
      </div>
    </div>`;
  }

  private others(sheet: Sheet): Part {
    const takes = sheet.takes.filter((take) => !sheet.steps[take.step]);
    if (takes.length === 0) return nothing;
    return html`<div class="line">
      <div class="name">Sync taps and other times</div>
      <div class="takes">${takes.map((take) => this.take(sheet, take))}</div>
    </div>`;
  }

  private take(sheet: Sheet, take: Take): TemplateResult {
    const time = this.clock.time(take.startUs);
    const [tone, text] = badge(take, time);
    const discard = (): void => askDiscard(this, time, () => this.queue.add(about(sheet, take, 'DISCARD')));
    const doubt = html`<span class="muted">This device's clock was disturbed while offline, so this time is a guess. It
        counts only if you accept it.</span>
      ${button('Accept', () => this.queue.add(about(sheet, take, 'ACCEPT')), 'small')}`;
    return html`<div class="row">
      <span class="badge ${take.doubtful || take.unsent ? 'warning' : tone}">${text}${take.unsent ? ', not sent' : ''}</span>
      ${take.doubtful ? doubt : nothing}${button('Discard', discard, 'small')}
    </div>`;
  }

  /** Stops any running step at the same instant. */
  private start(sheet: Sheet, step: number): void {
    this.queue.add(...stopping(sheet), on(sheet, step, 'START'));
  }
}

function badge(take: Take, time: string): [tone: string, text: string] {
  if (take.kind === 'SKIPPED') return ['plain', 'Skipped'];
  if (take.kind === 'SYNC_TAP') return ['info', `Tap at ${time}`];
  return take.endUs === null
    ? ['info', `Running since ${time}`]
    : ['good', `${time} for ${length(take.endUs - take.startUs)}`];
}

const DOUBLE_TAP_MS = 400;
let pressedAt = Number.NEGATIVE_INFINITY;

/** The second half of a double tap is no tap: it would stop the step that the first has started. */
function button(text: string, action: () => void, look = '', name?: string): TemplateResult {
  const press = (event: MouseEvent): void => {
    // Not every touch screen counts the taps of a double one.
    const hurried = matchMedia('(pointer: coarse)').matches && event.timeStamp - pressedAt < DOUBLE_TAP_MS;
    pressedAt = event.timeStamp;
    if (event.detail < 2 && !hurried) action();
  };
  return html`<button class=${look} aria-label=${name ?? nothing} @click=${press}>${text}</button>`;
}

function on(sheet: Sheet, step: number, kind: Action['kind']): Action {
  return { kind, step, activity: sheet.steps[step]?.activity };
}

function about(sheet: Sheet, take: Take, kind: Action['kind']): Action {
  return { ...on(sheet, take.step, kind), take: take.key };
}

function stopping(sheet: Sheet): Action[] {
  const take = running(sheet);
  return take ? [about(sheet, take, 'STOP')] : [];
}
