import { keepPlace } from './place';
import { SchemeWatch } from './scheme-watch';
import type { Session } from './session';
import { holdsUnstored, refusalEvents, refusals } from './set-aside';
import { WorkClock } from './work-clock';

const EVERY_MS = 2000;

/** What an open workspace does unasked: it keeps its scheme and labels current, its place, and the working time. */
export class Upkeep {
  private readonly session: Session;
  private readonly source: string;
  private readonly scheme: SchemeWatch;
  private readonly clock: WorkClock | undefined;
  private readonly listening = new AbortController();
  private readonly timer = window.setInterval(() => this.look(), EVERY_MS);

  /** @param task the id of the viewer's own open task; empty for any other work */
  constructor(session: Session, source: string, task: string, element: HTMLElement) {
    this.session = session;
    this.source = source;
    this.scheme = new SchemeWatch(session);
    this.clock = task ? new WorkClock(task) : undefined;
    const { signal } = this.listening;
    for (const sign of ['keydown', 'pointerdown', 'wheel']) {
      element.addEventListener(sign, () => this.clock?.tick(), { signal, capture: true, passive: true });
    }
    window.addEventListener('focus', () => void Promise.all([session.editor?.refresh(), this.scheme.look()]), {
      signal,
    });
    window.addEventListener('pagehide', () => void this.rest(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden && void this.rest(), { signal });
    window.addEventListener(
      'beforeunload',
      (event) => (session.editor?.outbox.volatile || holdsUnstored()) && event.preventDefault(),
      { signal },
    );
    window.addEventListener('storage', () => this.countRefusals(), { signal });
    refusalEvents.addEventListener(
      'change',
      () => {
        this.countRefusals();
        void this.scheme.look();
      },
      { signal },
    );
    this.countRefusals();
  }

  /** Stores a label that is being held, the place and the working time. */
  async rest(): Promise<void> {
    if (this.session.playback.playing) this.session.playback.stop();
    keepPlace(this.session, this.source);
    await this.clock?.rest();
  }

  stop(): void {
    void this.rest();
    this.listening.abort();
    clearInterval(this.timer);
    this.scheme.stop();
    this.session.editor?.close();
  }

  private look(): void {
    const { editor, playback } = this.session;
    if (playback.playing) this.clock?.tick();
    if (editor?.outOfDate) void editor.refresh();
    if (!document.hidden && document.hasFocus()) keepPlace(this.session, this.source);
  }

  private countRefusals(): void {
    const { session } = this;
    const all = session.editor ? refusals(session.data.account, `${session.editor.route} `) : [];
    const latest = all.at(-1);
    if (latest && all.length > session.refusals) session.warn(`Not saved: ${latest.edit.summary}. ${latest.reason}`);
    else if (all.length < session.refusals && session.warning.includes('Not saved: ')) session.warn('');
    session.refusals = all.length;
  }
}
