import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { showModal } from '../../shared/modal';
import { between, subtract, union } from '../../shared/spans';
import { controls } from '../../shared/styles';
import { less } from '../bout-algebra';
import { give, overwrite } from '../labelling';
import { show } from '../navigation';
import { Outbox } from '../outbox';
import { gained, lost, rebase } from '../rebase';
import type { Session } from '../session';
import { drop, type Refusal, refusalEvents, refusals } from '../set-aside';
import type { Edit } from '../types';

/** Says that edits were refused, shows each with its reason, and lets their maker mend or discard them one by one. */
@customElement('refused-edits')
export class RefusedEdits extends LitElement {
  @property({ type: Number }) account = 0;
  /** Within a workspace, which can then show and mend the edits of its own set. */
  @property({ attribute: false }) session?: Session;
  @query('dialog') private dialog?: HTMLDialogElement;
  private listening = new AbortController();

  static override styles = [
    controls,
    css`
      :host { display: contents; white-space: normal; }
      dialog { width: min(900px, 94vw); color: var(--lumo-body-text-color); font-size: var(--lumo-font-size-s); }
      ul { margin: 0; padding: 0; list-style: none; }
      li { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; padding: 8px 0; border-top: 1px solid var(--lumo-contrast-10pct); }
      li p { flex: 1 1 20em; margin: 0; overflow-wrap: anywhere; }
      select { max-width: 12em; }
    `,
  ];

  override connectedCallback(): void {
    super.connectedCallback();
    this.listening = new AbortController();
    const { signal } = this.listening;
    refusalEvents.addEventListener('change', () => this.requestUpdate(), { signal });
    window.addEventListener('storage', () => this.requestUpdate(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening.abort();
  }

  open(): void {
    // The scheme may have changed since this was drawn.
    this.requestUpdate();
    this.session?.playback.stop();
    showModal(this.dialog);
  }

  override render(): TemplateResult | typeof nothing {
    const all = refusals(this.account);
    if (all.length === 0) return nothing;
    const count = all.length === 1 ? '1 edit was' : `${all.length} edits were`;
    return html`<button class="danger" @click=${this.open}>${count} not saved</button>
      <dialog aria-label="Edits that were not saved">
        <h2>${count} not saved</h2>
        <p class="muted">All your other edits are. These stay in this browser until you decide.</p>
        <ul>${repeat(
          all,
          ({ key }) => key,
          (refusal) => this.line(refusal),
        )}</ul>
        <footer><button class="primary" autofocus @click=${() => this.dialog?.close()}>Close</button></footer>
      </dialog>`;
  }

  private line(refusal: Refusal): TemplateResult {
    const session = this.session?.editor?.route === refusal.route ? this.session : undefined;
    return html`<li>
      <p><strong>${refusal.edit.summary}</strong><br />${refusal.reason}</p>
      ${session ? this.mending(refusal, session) : html`<button @click=${() => this.resend(refusal)}>Try again</button>`}
      <button @click=${() => drop(refusal)}>Discard</button>
    </li>`;
  }

  private mending(refusal: Refusal, session: Session): TemplateResult {
    const { scheme } = session;
    const { edit } = refusal;
    const given = gained(edit);
    const labels = new Set(given.map((bout) => bout.label));
    const relabel = ({ target }: Event): void => {
      const label = scheme.label(Number((target as HTMLSelectElement).value));
      // What has been labelled there since is newer than the refused edit.
      const since = less(session.bouts, edit.remove).filter((bout) => scheme.clash(bout.label, label.id));
      const spans = subtract(given, since);
      if (spans.length > 0) give(session, label, spans);
      else session.warn('All of that time has been labelled since, and stays as it is.');
      drop(refusal);
    };
    const offered = [...labels].every((id) => !scheme.label(id).retired);
    return html`<button @click=${() => this.reveal(edit, session)}>Show</button>
      ${offered ? html`<button @click=${() => this.redo(refusal, session)}>Keep mine</button>` : nothing}
      ${
        labels.size === 1
          ? html`<select aria-label="Give it another label" @change=${relabel}>
              <option value="">Another label…</option>
              ${scheme.offered.map((label) => html`<option value=${label.id}>${label.path.join(' › ')}</option>`)}
            </select>`
          : nothing
      }`;
  }

  private reveal(edit: Edit, session: Session): void {
    const changed = [...gained(edit), ...lost(edit)];
    const times = (changed.length > 0 ? changed : edit.add).flatMap((bout) => [bout.startUs, bout.endUs]);
    this.dialog?.close();
    show(session, between(Math.min(...times), Math.max(...times)), `Not saved: ${edit.summary}`);
  }

  /** The new edit is stored before the old one goes. */
  private redo(refusal: Refusal, session: Session): void {
    const { edit } = refusal;
    const spans = union([...gained(edit), ...lost(edit)]);
    const after = rebase(session.bouts, edit, session.scheme);
    overwrite(session, 'Kept an edit that was refused', spans.length > 0 ? spans : edit.add, after, edit.chosen);
    drop(refusal);
  }

  private resend(refusal: Refusal): void {
    new Outbox(this.account, refusal.route, () => {}).add(refusal.edit);
    drop(refusal);
  }
}
