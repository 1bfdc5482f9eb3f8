import { between, clamp, intersect, type Span } from '../shared/spans';
import { paint } from './bout-algebra';
import { give } from './labelling';
import { leafOf } from './scheme';
import type { Session } from './session';
import type { Bout, Label } from './types';

const SPEEDS = [0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600];
/** How much of a held label a crash of the browser could cost. */
const SAVE_EVERY_MS = 10_000;

/** Moves the cursor along by itself. Meanwhile a label's key holds that label until the next one. */
export class Playback {
  playing = false;
  speed = 30;
  held: Label[] = [];
  private readonly session: Session;
  /** From where the held labels have yet to be stored. */
  private fromUs = 0;
  /** How far it has played. The cursor is elsewhere if someone has moved it. */
  private reachedUs = 0;
  private savedAt = 0;
  private frame = 0;

  constructor(session: Session) {
    this.session = session;
  }

  toggle(): void {
    if (this.playing) {
      this.stop();
      return;
    }
    this.playing = true;
    this.reachedUs = this.session.cursorUs;
    this.next(performance.now());
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.store(this.reachedUs);
    this.held = [];
    this.playing = false;
    this.session.changed();
  }

  changeSpeed(steps: number): void {
    this.speed = SPEEDS[clamp(SPEEDS.indexOf(this.speed) + steps, 0, SPEEDS.length - 1)] ?? this.speed;
  }

  /** Ends the labels that cannot hold with it. Its own key ends it too. */
  hold(label: Label): void {
    const { session } = this;
    const again = this.held.some((other) => other.id === label.id);
    const { images } = session;
    // What is on show began with its image.
    const atUs = session.onImage ? images.timeOf(session.image) : this.reachedUs;
    this.store(this.held.length > 0 ? Math.max(atUs, this.fromUs) : atUs);
    this.held = this.held.filter((other) => !session.scheme.clash(other.id, label.id));
    if (!again) {
      this.held.push(label);
      session.quick.picked(label);
    }
    session.layer = session.scheme.layerOf(label);
    session.notice = again ? `${leafOf(label)} has ended.` : `Holding ${leafOf(label)} until the next key, or a pause.`;
  }

  private next(last: number): void {
    this.frame = requestAnimationFrame(() => {
      const now = performance.now();
      // A tab that was hidden has shown nothing meanwhile.
      this.advance(Math.min(now - last, 250) * 1000 * this.speed);
      if (this.playing) this.next(now);
    });
  }

  private advance(byUs: number): void {
    const { session } = this;
    if (session.cursorUs !== this.reachedUs) {
      // Time that was jumped over has not been seen.
      this.store(this.reachedUs);
      this.fromUs = session.cursorUs;
    }
    const us = session.cursorUs + byUs;
    const ahead = session.recorded.find((span) => span.endUs > us);
    session.moveCursor(Math.max(us, ahead?.startUs ?? us));
    session.view.reveal(session.cursorUs);
    this.reachedUs = session.cursorUs;
    if (!ahead) this.stop();
    else if (this.held.length > 0) {
      const shownFromUs = session.onImage ? session.images.timeOf(session.image) : this.reachedUs;
      if (performance.now() - this.savedAt > SAVE_EVERY_MS) this.store(Math.max(shownFromUs, this.fromUs));
      session.preview = this.held
        .flatMap((label) =>
          this.spansUntil(this.reachedUs).map(
            (span): Bout => ({ ...span, label: label.id, origin: 'PERSON', comment: '' }),
          ),
        )
        .reduce((all, bout) => paint(all, bout, session.scheme), session.editor?.bouts ?? []);
    }
  }

  private store(toUs: number): void {
    const spans = this.held.length > 0 && toUs > this.fromUs ? this.spansUntil(toUs) : [];
    if (this.held.length > 0) this.session.preview = undefined;
    if (spans.length > 0) for (const label of this.held) give(this.session, label, spans);
    this.fromUs = toUs;
    this.savedAt = performance.now();
  }

  private spansUntil(toUs: number): Span[] {
    return intersect(
      intersect([between(this.fromUs, toUs)], this.session.recorded),
      this.session.editor?.editable ?? [],
    );
  }
}
