import { html, nothing, render, type TemplateResult } from 'lit';
import { running, type Sheet, undone } from './sheet';
import { count } from './words';

const MOST_NOTE = 5000;

/** Opens a dialog of the browser's own, which needs no connection. */
function ask(host: HTMLElement, title: string, body: unknown, verb: string, then: (form: FormData) => void): void {
  const dialog = host.appendChild(document.createElement('dialog'));
  dialog.ariaLabel = title;
  dialog.addEventListener('close', () => dialog.remove());
  const submit = (event: SubmitEvent): void => then(new FormData(event.target as HTMLFormElement));
  const form: TemplateResult = html`<form method="dialog" class="stack" @submit=${submit}>
    <h2>${title}</h2>
    ${body}
    <div class="row">
      <button type="button" data-cancel @click=${() => dialog.close()}>Cancel</button>
      <button class="primary">${verb}</button>
    </div>
  </form>`;
  render(form, dialog);
  dialog.showModal();
}

export function askNote(host: HTMLElement, activity: string, was: string, save: (text: string) => void): void {
  const field = html`<textarea name="note" aria-label="Note" rows="4" maxlength=${MOST_NOTE} .value=${was}></textarea>`;
  ask(host, `Note on ${activity}`, field, 'Save', (form) => save(String(form.get('note')).trim()));
}

export function askDiscard(host: HTMLElement, time: string, discard: () => void): void {
  ask(host, `Discard the take at ${time}?`, html`<p class="muted">Its label goes too.</p>`, 'Discard', discard);
}

/** Finishes at once if nothing is running, undone or uncertain. */
export function askFinish(host: HTMLElement, sheet: Sheet, finish: () => void): void {
  const take = running(sheet);
  const left = undone(sheet).map((step) => sheet.steps[step]?.activity);
  const doubtful = sheet.takes.filter((each) => each.doubtful).length;
  if (!take && left.length === 0 && doubtful === 0) {
    finish();
    return;
  }
  const activity = (take && sheet.steps[take.step]?.activity) ?? 'A step';
  const body = html`
    ${take ? html`<p><b>${activity}</b> is still running. Finishing stops it now.</p>` : nothing}
    ${left.length > 0 ? html`<p>${count(left.length, 'step')} not done: ${left.join(', ')}.</p>` : nothing}
    ${doubtful > 0 ? html`<p>${count(doubtful, 'uncertain time')} neither accepted nor discarded.</p>` : nothing}`;
  ask(host, 'Finish the visit?', body, 'Finish anyway', finish);
}
