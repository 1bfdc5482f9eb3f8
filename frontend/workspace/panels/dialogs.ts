import { html, nothing, type TemplateResult } from 'lit';
import { describe } from '../../shared/http';
import { toolsOf } from '../keys';
import { comment } from '../labelling';
import { go } from '../navigation';
import type { Session } from '../session';
import { instantOf } from '../typed-time';
import type { Bout, Change } from '../types';

const HISTORY_PAGE = 200;

export function keyName(key: string): string {
  const arrows: Record<string, string> = { Left: '←', Right: '→', Up: '↑', Down: '↓' };
  return key.replace(/Arrow(\w+)/, (_, side: string) => arrows[side] ?? side);
}

export function helpDialog(session: Session, close: () => void): TemplateResult {
  const tools = toolsOf(session);
  const section = (group: string): TemplateResult =>
    html`<section>
      <h3>${group}</h3>
      <dl>
        ${tools
          .filter((tool) => tool.group === group)
          .map(
            (tool) => html`<dt>${tool.keys.map((key) => html`<kbd>${keyName(key)}</kbd> `)}</dt><dd>${tool.text}</dd>`,
          )}
      </dl>
    </section>`;
  return html`<h2>Keys</h2>
    <p class="muted">
      Letters and digits give labels, as listed beside the timeline; where no label has a letter, typing finds one. If a
      tool’s sign is an unshifted key of the digit row, as on AZERTY, hold Alt with it. With the mouse: drag to select, drag a boundary to move
      it, turn the wheel to zoom, and drag the time axis or the strip at the bottom to pan.
    </p>
    <div class="keys">${['Move', 'View', 'Label'].map(section)}</div>
    <footer><button class="primary" @click=${close}>Close</button></footer>`;
}

export function commentDialog(session: Session, bout: Bout, close: () => void): TemplateResult {
  const save = (event: SubmitEvent): void => {
    event.preventDefault();
    comment(session, bout, `${new FormData(event.target as HTMLFormElement).get('comment')}`);
    close();
  };
  return html`<form @submit=${save}>
    <h2>Comment on ${session.scheme.label(bout.label).name}, from ${session.clock.time(bout.startUs)}</h2>
    <input name="comment" aria-label="Comment" maxlength="1000" autocomplete="off" .value=${bout.comment} data-given=${bout.comment} />
    <footer><button type="button" @click=${close}>Cancel</button><button class="primary">Save</button></footer>
  </form>`;
}

export function timeDialog(session: Session, close: () => void): TemplateResult {
  const goThere = (event: SubmitEvent): void => {
    event.preventDefault();
    const field = (event.target as HTMLFormElement).querySelector('input') as HTMLInputElement;
    const instant = instantOf(field.value, session.clock, session.data.span, session.cursorUs);
    if (typeof instant === 'string') {
      field.setCustomValidity(instant);
      field.reportValidity();
      return;
    }
    go(session, instant, false);
    close();
  };
  return html`<form @submit=${goThere}>
    <h2>Go to a time</h2>
    <input aria-label="Time" placeholder="14:30, 2:30 pm or 2025-03-04 14:30:05" autocomplete="off"
      @input=${(event: Event) => (event.target as HTMLInputElement).setCustomValidity('')} />
    <footer><button type="button" @click=${close}>Cancel</button><button class="primary">Go</button></footer>
  </form>`;
}

/** A dialog and not a notice, so that a comment that is typed ahead does not act as keys. */
export function noBoutDialog(close: () => void): TemplateResult {
  return html`<h2 tabindex="-1" autofocus>There is no bout here</h2>
    <p>A comment belongs to a bout. Label the span first, as uncodable if need be.</p>
    <footer><button class="primary" @click=${close}>Close</button></footer>`;
}

export function historyDialog(
  session: Session,
  changes: readonly Change[],
  older: () => void,
  close: () => void,
): TemplateResult {
  const restore = (revision: number) => async (): Promise<void> => {
    close();
    try {
      await session.editor?.restore(revision, session.data.span);
      session.tell('Restored. Undo takes that back.');
    } catch (error) {
      session.tell(describe(error));
    }
  };
  const row = (change: Change, index: number): TemplateResult =>
    html`<tr>
      <td class="muted">${session.clock.full(Date.parse(change.at) * 1000)}</td>
      <td>${change.author}</td>
      <td>${change.summary}</td>
      <td>${index === 0 ? 'Now' : html`<button @click=${restore(change.revision)}>Restore</button>`}</td>
    </tr>`;
  const more = changes.length > 0 && changes.length % HISTORY_PAGE === 0;
  return html`<h2>History of ${session.editor?.name}</h2>
    <p class="muted">${changes.length === 0 ? 'Nothing has been labelled yet.' : 'Restoring brings the labels back to how they were just after that edit.'}</p>
    <div class="history"><table>${changes.map(row)}</table></div>
    <footer>
      ${more ? html`<button @click=${older}>Show older</button>` : nothing}
      <button class="primary" autofocus @click=${close}>Close</button>
    </footer>`;
}
