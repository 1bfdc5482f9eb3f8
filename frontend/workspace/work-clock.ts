import { request } from '../shared/http';

/** A longer time without a key, a touch or playback is a break. */
const LONGEST_THOUGHT_MS = 120_000;
const REPORT_EVERY_MS = 30_000;
const MOST_REPORTED_MS = 3_600_000;

/** Counts the time that an annotator works on a task, and tells the server. */
export class WorkClock {
  private readonly task: string;
  private lastAt = Number.NEGATIVE_INFINITY;
  private reportedAt = performance.now();
  private unreportedMs = 0;

  constructor(task: string) {
    this.task = task;
  }

  /** For every sign of work. */
  tick(): void {
    const now = performance.now();
    if (now - this.lastAt <= LONGEST_THOUGHT_MS) this.unreportedMs += now - this.lastAt;
    this.lastAt = now;
    if (now - this.reportedAt > REPORT_EVERY_MS) void this.report();
  }

  /** For when the page is left or hidden, so that work in another tab is not counted twice. */
  rest(): Promise<void> {
    this.lastAt = Number.NEGATIVE_INFINITY;
    return this.report();
  }

  private async report(): Promise<void> {
    const ms = Math.round(Math.min(this.unreportedMs, MOST_REPORTED_MS));
    this.reportedAt = performance.now();
    if (ms === 0) return;
    this.unreportedMs -= ms;
    await request(`tasks/${this.task}/work?seconds=${ms / 1000}`, { method: 'POST', keepalive: true }).catch(() => {
      this.unreportedMs += ms;
    });
  }
}
