import { html, render } from 'lit';

/** Asks whether unsaved work may go. It is the browser's own dialog, so it works without the server. */
export function mayDiscard(): Promise<boolean> {
  const dialog = document.createElement('dialog');
  dialog.className = 'discard-question';
  dialog.setAttribute('role', 'alertdialog');
  dialog.setAttribute('aria-labelledby', 'discard-title');
  render(
    html`<h2 id="discard-title">Discard your changes?</h2>
      <p>What you have entered here is not saved yet.</p>
      <div class="row">
        <button class="grave" @click=${() => dialog.close('discard')}>Discard changes</button>
        <button class="primary" autofocus @click=${() => dialog.close()}>Keep editing</button>
      </div>`,
    dialog,
  );
  // The dialog underneath would take Tab for itself.
  dialog.addEventListener('keydown', (event) => event.stopPropagation());
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue === 'discard');
    }),
  );
}
