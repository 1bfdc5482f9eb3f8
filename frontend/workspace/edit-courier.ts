import { TapQueue } from '../protocol/tap-queue';
import { Outbox } from './outbox';
import { RefusedEdits } from './panels/refused-edits';

/** Sends what a closed workspace or run sheet left in this browser, from whichever page its owner opens next. */
class EditCourier extends HTMLElement {
  connectedCallback(): void {
    const account = Number(this.getAttribute('account'));
    Outbox.sendLeftovers(account, '');
    this.replaceChildren(Object.assign(new RefusedEdits(), { account }));
    // A run sheet on this page is attached a moment later, and sends its own.
    setTimeout(() => TapQueue.sendLeftovers(account, (study, visit) => this.warn(study, visit)));
  }

  private warn(study: number, visit: number): void {
    const link = document.createElement('a');
    link.href = `studies/${study}/visits/${visit}`;
    link.className = 'badge bad';
    link.textContent = 'A run sheet has unsaved taps';
    this.append(link);
  }
}

customElements.define('edit-courier', EditCourier);
