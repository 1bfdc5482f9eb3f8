import { html, nothing, type TemplateResult } from 'lit';
import { duration } from '../../shared/clock';
import { describe } from '../../shared/http';
import { total } from '../../shared/spans';
import type { Editor } from '../editor';
import { type Surroundings, toolsOf } from '../keys';
import { adopt } from '../labelling';
import type { SaveState } from '../outbox';
import type { Session } from '../session';
import { keyName } from './dialogs';

const SAVE_TEXT: Record<SaveState, string> = {
  saved: 'Saved',
  saving: 'Saving…',
  offline: 'Offline',
  'signed-out': 'Signed out',
  conflict: 'Not saved',
  refused: 'Not saved',
};

interface Look {
  readonly direction?: 1 | -1;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
}

/** A button for a tool, which tells its key; nothing where the tool does not apply. */
function toolButtons(session: Session, around: Surroundings) {
  const tools = toolsOf(session);
  return (id: string, text: string, { direction = -1, pressed, disabled = false }: Look = {}) => {
    const tool = tools.find((candidate) => candidate.id === id);
    if (!tool) return nothing;
    const run = (): void => {
      tool.run({ session, around, direction, shift: false });
      session.changed();
    };
    const key = keyName(tool.keys[direction < 0 ? 0 : 1] ?? '');
    return html`<button title="${tool.text} (${key})" aria-pressed=${pressed ?? nothing} ?disabled=${disabled} @click=${run}>${text}</button>`;
  };
}

export function toolbar(session: Session, around: Surroundings): TemplateResult {
  const button = toolButtons(session, around);
  const { editor } = session;
  const setSpeed = (event: Event): void => {
    session.speed = Number((event.target as HTMLSelectElement).value);
  };
  return html`<header role="toolbar">
    <div>
      ${button('play', session.playing ? 'Pause' : 'Play')}
      <select aria-label="Playback speed" @change=${setSpeed}>
        ${[1, 5, 30, 120, 600].map((speed) => html`<option value=${speed} ?selected=${speed === session.speed}>${speed}×</option>`)}
      </select>
    </div>
    <div>${button('zoom', '−')} ${button('zoom', '+', { direction: 1 })} ${button('fit', 'Fit')}</div>
    <div>
      ${button('grid', 'Grid', { pressed: session.grid })}
      ${session.data.tracks.length > 0 ? button('magnitude', 'Magnitude', { pressed: session.magnitude }) : nothing}
    </div>
    <div>
      ${button('split', 'Split')} ${button('merge', 'Merge')} ${button('delete', 'Delete')} ${button('comment', 'Comment')}
      ${button('snap', `Snap: ${session.snap === 'nothing' ? 'off' : session.snap}`, { pressed: session.snap !== 'nothing' })}
    </div>
    <div>
      ${button('undo', 'Undo', { disabled: !editor?.canUndo })}
      ${button('undo', 'Redo', { direction: 1, disabled: !editor?.canRedo })} ${button('history', 'History')}
    </div>
    <div class="end">
      ${editor ? html`<span class="save ${editor.outbox.state}" role="status">${SAVE_TEXT[editor.outbox.state]}</span>` : nothing}
      ${button('help', 'Keys ?')}
    </div>
  </header>`;
}

/** Where the cursor is, what just happened, and the ways to the next piece of work. */
export function statusBar(session: Session, around: Surroundings): TemplateResult {
  const button = toolButtons(session, around);
  const { selection, editor, data } = session;
  const images = selection?.run ? `${selection.run.last - selection.run.first + 1} images, ` : '';
  const judging = editor && data.differences.length > 0;
  const side = (name: string, index: number): TemplateResult =>
    html`<button ?disabled=${!selection} @click=${() => adopt(session, index)}>Side with ${name}</button>`;
  return html`<footer class="status">
    <strong>${session.clock.full(session.cursorUs, 20 * session.view.usPerPixel)}</strong>
    ${selection ? html`<span>Selected: ${images}${duration(total(session.selected))}</span>` : nothing}
    <span class="muted notice" role="status">${session.notice}</span>
    ${judging ? data.references.map((set, index) => side(set.name, index)) : nothing}
    ${button('difference', `Next disagreement (${data.differences.length > 0 ? session.differences.length : 0})`, { direction: 1 })}
    ${button('accept', 'Accept suggestion')} ${button('doubt', 'Least sure')}
    ${judging ? nothing : button('unlabelled', 'Next unlabelled', { direction: 1 })}
  </footer>`;
}

/** Says why edits are not reaching the server, and what to do. */
export function saveBanner(session: Session, editor: Editor): TemplateResult | typeof nothing {
  const { state, reason, pending, volatile } = editor.outbox;
  if (state === 'saved' || state === 'saving') return nothing;
  const edits = pending.length === 1 ? '1 edit is' : `${pending.length} edits are`;
  const kept = volatile ? `${edits} waiting in this page: do not close it.` : `${edits} kept in this browser.`;
  const settle = (keepMine: boolean) => () => editor.settle(keepMine).catch((error) => session.tell(describe(error)));
  const discard = html`<button @click=${settle(false)}>Discard mine</button>`;
  const content = {
    offline: html`<span>The server cannot be reached. ${kept} Carry on: they are sent when it is back.</span>`,
    'signed-out': html`<span>Your sign-in has ended. ${kept}</span><a href="login" target="_blank">Sign in again to send them</a>`,
    conflict: html`<span>These labels were changed in another tab or by someone else. ${kept}</span>
      <button class="primary" @click=${settle(true)}>Keep mine</button>${discard}`,
    refused: html`<span>${reason} ${kept}</span><button @click=${() => editor.outbox.flush()}>Try again</button>${discard}`,
  }[state];
  return html`<div class="banner" role="alert">${content}</div>`;
}
