import { fetchScheme, leafOf } from './scheme';
import type { Session } from './session';

const EVERY_MS = 10_000;

/** Keeps an open workspace's scheme current. */
export class SchemeWatch {
  private readonly session: Session;
  private readonly timer = window.setInterval(() => document.hidden || this.look(), EVERY_MS);
  private seen: string;

  constructor(session: Session) {
    this.session = session;
    // Those with negative ids are not in the scheme, but stand for labels that it may come to have.
    const { layers, labels } = session.data;
    this.seen = JSON.stringify([layers, labels.filter((label) => label.id > 0)]);
  }

  async look(): Promise<void> {
    const { session } = this;
    const data = await fetchScheme(session.data.subject).catch(() => undefined);
    const seen = data && JSON.stringify([data.layers, data.labels]);
    if (!seen || seen === this.seen) return;
    this.seen = seen;
    const { scheme, quick } = session;
    const keys = [...'1234567890abcdefghijklmnopqrstuvwxyz'];
    const before = keys.map((key) => session.labelWithKey(key));
    scheme.update(data);
    quick.arrange();
    session.layer = scheme.layers.find((layer) => layer.id === session.layer?.id) ?? scheme.layers[0];
    const changes = keys.flatMap((key, at) => {
      const now = session.labelWithKey(key);
      return before[at] && before[at].id !== now?.id ? `${key} now gives ${now ? leafOf(now) : 'nothing'}` : [];
    });
    if (changes.length > 0 && session.editor)
      session.warn(`The label scheme has changed: ${changes.join(', ')}. ${session.warning}`.slice(0, 400));
    else session.changed();
  }

  stop(): void {
    clearInterval(this.timer);
  }
}
