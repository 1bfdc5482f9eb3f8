import { html, nothing, type TemplateResult } from 'lit';
import type { Clock } from '../shared/clock';
import { MINUTE } from '../shared/spans';
import type { TapQueue } from './tap-queue';
import { count, nameOf } from './words';

/** Whether the taps have reached the server, and what to do if not. It is always there, so that no button shifts. */
export function connectionNotice(queue: TapQueue): TemplateResult {
  const [tone, text] = state(queue);
  const signIn = html`<a href="login" target="_blank" router-ignore>Sign in</a>`;
  return html`<div class="callout connection ${tone}" role="status">
    <span>${text}</span>${queue.connection === 'signed-out' ? signIn : nothing}
  </div>`;
}

function state(queue: TapQueue): [tone: string, text: string] {
  const waiting = queue.waiting.length;
  const where = queue.volatile ? 'on this page only, so do not close it' : 'on this device';
  const kept = waiting === 0 ? `Taps will be kept ${where}.` : `${count(waiting, 'tap')} kept ${where}.`;
  switch (queue.connection) {
    case 'connecting':
      return ['plain', 'Connecting…'];
    case 'offline':
      if (!queue.sheet) return ['warning', 'Offline. The steps will show once the server is reached.'];
      return [
        'warning',
        `Offline. ${kept} ${queue.disturbed ? 'Times are checked later.' : 'Go on, without reloading.'}`,
      ];
    case 'signed-out':
      return ['warning', `Signed out. ${kept}`];
    case 'shut-out':
      return ['bad', queue.reason];
    case 'online':
      if (queue.refused.length > 0) return ['bad', `${count(queue.refused.length, 'tap')} not saved. See below.`];
      return waiting > 0 ? ['plain', `Saving ${count(waiting, 'tap')}…`] : ['good', 'Online. Every tap is saved.'];
  }
}

/** The taps that the server would not take, each with its time, so that none is lost unseen. */
export function refusals(queue: TapQueue, clock: Clock): TemplateResult | typeof nothing {
  if (queue.refused.length === 0) return nothing;
  return html`<div class="card refusals" role="alert">
    <h2>These taps were not saved</h2>
    ${queue.refused.map(
      ({ tap, reason }) => html`<div class="callout bad">
        <span><b>${nameOf(tap)}</b>, ${clock.day(tap.atUs)} ${clock.time(tap.atUs, MINUTE / 600)}. ${reason}</span>
        <button aria-label="Drop ${nameOf(tap)}" @click=${() => queue.drop(tap.id)}>Drop</button>
      </div>`,
    )}
    <div class="row"><button @click=${() => queue.retryRefused()}>Try again</button></div>
  </div>`;
}
