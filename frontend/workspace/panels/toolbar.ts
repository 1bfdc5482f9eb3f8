import { html, nothing, type TemplateResult } from 'lit';
import { duration } from '../../shared/clock';
import { total } from '../../shared/spans';
import type { Editor } from '../editor';
import { type Surroundings, toolsOf, use } from '../keys';
import { adopt } from '../labelling';
import type { SaveState } from '../outbox';
import { percentLabelled } from '../progress';
import type { Session } from '../session';
import { keyName } from './dialogs';
import './refused-edits';

const SAVE_TEXT: Record<SaveState, string> = {
  saved: 'Saved',
  saving: 'Saving…',
  offline: 'Offline',
  'signed-out': 'Signed out',
};

interface Look {
  readonly direction?: 1 | -1;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  /** For a button that shows only a sign. */
  readonly name?: string;
}

/** A button for a tool, which tells its key; nothing where the tool does not apply. */
function toolButtons(session: Session, around: Surroundings) {
  const tools = toolsOf(session);
  return (id: string, text: string, { direction = -1, pressed, disabled = false, name }: Look = {}) => {
    const tool = tools.find((candidate) => candidate.id === id);
    if (!tool) return nothing;
    const run = (): void => {
      use(tool, { session, around, direction, shift: false });
      session.changed();
    };
    const key = keyName(tool.keys[direction < 0 ? 0 : 1] ?? '');
    return html`<button title="${tool.text} (${key})" aria-label=${name ?? nothing} aria-pressed=${pressed ?? nothing} ?disabled=${disabled} @click=${run}>${text}</button>`;
  };
}

export function toolbar(session: Session, around: Surroundings): TemplateResult {
  const button = toolButtons(session, around);
  const { editor, playback } = session;
  return html`<header role="toolbar">
    <div>
      ${button('play', playback.playing ? 'Pause' : 'Play')} ${button('speed', '‹', { name: 'Slower' })}
      <span class="speed">${playback.speed}×</span> ${button('speed', '›', { direction: 1, name: 'Faster' })}
    </div>
    <div>${button('zoom', '−')} ${button('zoom', '+', { direction: 1 })} ${button('fit', 'Fit')}</div>
    <div>
      ${button('grid', 'Grid', { pressed: session.grid })}
      ${session.data.tracks.length > 0 ? button('magnitude', 'Magnitude', { pressed: session.magnitude }) : nothing}
    </div>
    <div>
      ${button('fill', 'Up to here', { pressed: session.fillBack })} ${button('split', 'Split')} ${button('merge', 'Merge')} ${button('delete', 'Delete')} ${button('comment', 'Comment')}
      ${button('snap', `Snap: ${session.snap === 'nothing' ? 'off' : session.snap}`, { pressed: session.snap !== 'nothing' })}
    </div>
    <div>
      ${button('undo', 'Undo', { disabled: !editor?.canUndo })}
      ${button('undo', 'Redo', { direction: 1, disabled: !editor?.canRedo })} ${button('history', 'History')}
    </div>
    <div class="end">
      ${editor ? html`<span class="save ${editor.outbox.state}" role="status">${session.refusals > 0 && editor.outbox.state === 'saved' ? 'Partly saved' : SAVE_TEXT[editor.outbox.state]}</span>` : nothing}
      ${document.fullscreenEnabled ? button('screen', 'Full screen') : nothing} ${button('help', 'Keys ?')}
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
    <strong>${button('time', session.clock.full(session.cursorUs, 20 * session.view.usPerPixel))}</strong>
    ${selection ? html`<span>Selected: ${images}${duration(total(session.selected))}</span>` : nothing}
    <span class="muted notice" role="status">${session.notice}</span>
    <refused-edits .account=${session.data.account} .session=${session}></refused-edits>
    ${judging ? data.references.map((set, index) => side(set.name, index)) : nothing}
    ${button('difference', `Next disagreement (${data.differences.length > 0 ? session.differences.length : 0})`, { direction: 1 })}
    ${button('accept', 'Accept suggestion')} ${button('doubt', 'Least sure')}
    ${editor && !judging ? html`<span class="progress">${percentLabelled(session)}% labelled</span>` : nothing}
    ${judging ? nothing : button('proposal', 'Next change', { direction: 1 })}
    ${judging ? nothing : button('unlabelled', 'Next unlabelled', { direction: 1 })}
  </footer>`;
}

/** Says why edits are not reaching the server, and what to do. */
export function saveBanner(editor: Editor): TemplateResult | typeof nothing {
  const { state, pending, volatile } = editor.outbox;
  if (state === 'saved' || state === 'saving') return nothing;
  const edits = pending.length === 1 ? '1 edit is' : `${pending.length} edits are`;
  const kept = volatile ? `${edits} waiting in this page: do not close it.` : `${edits} kept in this browser.`;
  const content = {
    offline: html`<span>The server cannot be reached. ${kept} Carry on: they are sent when it is back.</span>`,
    'signed-out': html`<span>Your sign-in has ended. ${kept}</span><a href="login" target="_blank">Sign in again to send them</a>`,
  }[state];
  return html`<div class="banner" role="alert">${content}</div>`;
}
