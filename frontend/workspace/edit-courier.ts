import { Outbox } from './outbox';

/** Sends the edits that a closed workspace left in this browser, from whichever page its owner opens next. */
class EditCourier extends HTMLElement {
  connectedCallback(): void {
    Outbox.sendLeftovers(Number(this.getAttribute('account')), '');
  }
}

customElements.define('edit-courier', EditCourier);
