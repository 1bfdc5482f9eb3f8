import { html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';

let audio: AudioContext | undefined;

/** The running time of a protocol step or a rest, with a pacing beep and a longer tone when the time is up. */
@customElement('step-clock')
export class StepClock extends LitElement {
  /** In seconds, by the server's clock, so that the tablet's own does not matter. */
  @property({ attribute: false }) elapsed = (): number => 0;
  @property({ type: Number }) targetSeconds = 0;
  @property({ type: Number }) beepSeconds = 0;
  @state() private shown = 0;
  private last = 0;
  private timer = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    this.shown = Math.floor(Math.max(0, this.elapsed()));
    this.last = this.shown < 1 ? -1 : this.elapsed();
    this.timer = window.setInterval(() => this.tick(), 25);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.timer);
  }

  override render(): TemplateResult {
    const format = (seconds: number): string => `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`;
    const target = this.targetSeconds > 0 ? ` / ${format(Math.round(this.targetSeconds))}` : '';
    return html`<span role="timer">${format(this.shown)}${target}</span>`;
  }

  private tick(): void {
    const now = Math.max(0, this.elapsed());
    const up = this.targetSeconds > 0 && now >= this.targetSeconds;
    if (this.beepSeconds > 0) {
      if (up && this.last < this.targetSeconds) beep(440, 0.6);
      else if (!up && Math.floor(now / this.beepSeconds) > Math.floor(this.last / this.beepSeconds)) beep(880, 0.1);
    }
    this.toggleAttribute('over', up);
    this.last = now;
    this.shown = Math.floor(now);
  }
}

function beep(hertz: number, seconds: number): void {
  audio ??= new AudioContext();
  void audio.resume();
  const tone = new OscillatorNode(audio, { frequency: hertz });
  tone.connect(new GainNode(audio, { gain: 0.3 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + seconds);
}
