import { between, clamp, contains, intersect, type Span } from '../shared/spans';
import { paint } from './bout-algebra';
import { give, inWords } from './labelling';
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
  /** Where the latest of them began. */
  private pressedUs = 0;
  /** How far it has played. The cursor is elsewhere if someone has moved it. */
  private reachedUs = 0;
  /** What the held labels have overwritten since it began to play. */
  private replaced: Bout[] = [];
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
    this.replaced = [];
    this.reachedUs = this.session.cursorUs;
    this.next(performance.now());
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.release();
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
    const { startUs } = this.shown();
    const atUs = this.held.length > 0 ? Math.max(startUs, this.fromUs) : startUs;
    const latest = this.held.at(-1);
    this.store(atUs);
    this.held = this.held.filter((other) => !session.scheme.clash(other.id, label.id));
    if (latest && !this.held.includes(latest) && atUs <= this.pressedUs) {
      session.warn(`${leafOf(latest)} was not stored: it began and ended within one image.`);
    }
    if (!again) {
      this.held.push(label);
      this.pressedUs = atUs;
      session.quick.picked(label);
    }
    session.layer = session.scheme.layerOf(label);
    session.notice = again ? `${leafOf(label)} has ended.` : `Holding ${leafOf(label)} until the next key, or a pause.`;
  }

  /** The time that is on show: an instant of a signal, or all of an image where there is nothing finer to go by. */
  private shown(): Span {
    const { images, data, snap } = this.session;
    const image = images.before(this.reachedUs);
    const signal = data.tracks.some(({ recorded }) => recorded.some((span) => contains(span, this.reachedUs)));
    const whole = images.shows(image, this.reachedUs) && (snap === 'images' || !signal);
    return (whole && images.spans({ first: image, last: image })[0]) || between(this.reachedUs, this.reachedUs);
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
    if (session.cursorUs !== this.reachedUs && this.held.length > 0) {
      const names = this.held.map(leafOf).join(' and ');
      this.release();
      session.warn(`The cursor was moved, so ${names} ended there. ${session.warning}`);
    }
    const us = session.cursorUs + byUs;
    const ahead = session.recorded.find((span) => span.endUs > us);
    session.moveCursor(Math.max(us, ahead?.startUs ?? us));
    session.view.reveal(session.cursorUs);
    this.reachedUs = session.cursorUs;
    if (!ahead) this.stop();
    else if (this.held.length > 0) {
      if (performance.now() - this.savedAt > SAVE_EVERY_MS) this.store(Math.max(this.shown().startUs, this.fromUs));
      const spans = this.spansUntil(this.reachedUs);
      session.preview = this.held
        .flatMap((label) => spans.map((span): Bout => ({ ...span, label: label.id, origin: 'PERSON', comment: '' })))
        .reduce((all, bout) => paint(all, bout, session.scheme), session.editor?.bouts ?? []);
    }
  }

  private release(): void {
    this.store(Math.max(this.reachedUs, this.shown().endUs));
    this.held = [];
  }

  /** It also runs unasked, so it takes no warning away. */
  private store(toUs: number): void {
    const { session } = this;
    const { warning } = session;
    const losses = this.replaced.length;
    const spans = toUs > this.fromUs ? this.spansUntil(toUs) : [];
    for (const label of this.held) {
      session.preview = undefined;
      if (spans.length > 0) this.replaced.push(...give(session, label, spans));
    }
    const overwrote = this.replaced.length > losses;
    session.warn(
      overwrote ? `Replaced ${inWords(session, this.replaced)}. Undo or the history brings that back.` : warning,
    );
    this.fromUs = toUs;
    this.savedAt = performance.now();
  }

  private spansUntil(toUs: number): Span[] {
    const { recorded, editor } = this.session;
    return intersect(intersect([between(this.fromUs, toUs)], recorded), editor?.editable ?? []);
  }
}
