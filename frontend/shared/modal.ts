let shown: HTMLDialogElement | undefined;

/** Opens a dialog that lies in a shadow root, where the page could not find it to have Back close it. */
export function showModal(dialog: HTMLDialogElement | null | undefined): void {
  if (!dialog || dialog.open) return;
  dialog.showModal();
  shown = dialog;
  // The event itself does not leave the shadow root.
  dialog.oncancel = (event) => window.dispatchEvent(new CustomEvent('modal-cancel', { detail: event }));
  window.dispatchEvent(new Event('modal'));
}

export function openModal(): HTMLDialogElement | undefined {
  return shown?.open && shown.isConnected ? shown : undefined;
}
