/** Escape, Cancel and Enter in every dialog. The server's `FormDialog` sets the attributes that are read here. */
import { openModal } from '../shared/modal';
import { mayDiscard } from './discard-question';
import { hasMuchUnsaved, hasUnsaved } from './unsaved';

interface VaadinDialog extends HTMLElement {
  opened: boolean;
}
type Dialog = VaadinDialog | HTMLDialogElement;

const OPEN_LIST = '[opened]:not(vaadin-details, vaadin-tooltip)';

export function topDialog(): Dialog | undefined {
  const open = [...document.querySelectorAll<Dialog>('vaadin-dialog, dialog')].findLast((dialog) =>
    dialog instanceof HTMLDialogElement ? dialog.open : dialog.opened,
  );
  // The question whether to discard something lies over any other.
  return open instanceof HTMLDialogElement ? open : (openModal() ?? open);
}

/** Closes a dialog, after asking if that would lose something. */
export async function dismiss(dialog: Dialog): Promise<void> {
  if (hasUnsaved(dialog) && !(await mayDiscard())) {
    return;
  }
  if (dialog instanceof HTMLDialogElement) {
    dialog.close();
  } else {
    dialog.dispatchEvent(new Event('dismiss'));
  }
}

function takesEnter(dialog: Dialog, target: EventTarget | undefined): boolean {
  const inField = target instanceof HTMLInputElement && dialog.contains(target) && !target.closest('.search-bar');
  switch (dialog.dataset.enter) {
    case 'anywhere':
      return inField || target === dialog;
    case 'confirmation':
      return inField && target.closest('[data-confirmation]') !== null;
    default:
      return false;
  }
}

function submit(dialog: Dialog, field: HTMLElement): void {
  const button = dialog.querySelector<HTMLElement>(':scope > [slot="footer"] [data-submit]');
  // A field hands over what was typed when it is left, as it is on the way to a click.
  button?.focus();
  setTimeout(() => {
    button?.click();
    field.focus();
  });
}

function watchKeys(): void {
  // By the time that a key has bubbled up, the list that it was meant for has closed.
  let forList = false;
  window.addEventListener(
    'keydown',
    () => {
      forList = Boolean(topDialog()?.querySelector(OPEN_LIST));
    },
    true,
  );
  window.addEventListener('keydown', (event) => {
    const dialog = topDialog();
    const meant = !forList && !event.defaultPrevented && !event.repeat && !event.isComposing;
    if (!dialog || dialog instanceof HTMLDialogElement || !meant) {
      return;
    }
    const target = event.composedPath()[0];
    if (event.key === 'Escape') {
      event.preventDefault();
      void dismiss(dialog);
    } else if (event.key === 'Enter' && takesEnter(dialog, target)) {
      event.preventDefault();
      submit(dialog, target as HTMLElement);
    }
  });
}

function watchCancelling(): void {
  window.addEventListener(
    'click',
    (event) => {
      const dialog = topDialog();
      if (dialog && (event.target as Element).closest('[data-cancel]') && hasMuchUnsaved(dialog)) {
        event.stopPropagation();
        void dismiss(dialog);
      }
    },
    true,
  );
  const escaped = (event: Event): void => {
    if (event.target instanceof HTMLDialogElement && event.cancelable && hasUnsaved(event.target)) {
      event.preventDefault();
      void dismiss(event.target);
    }
  };
  window.addEventListener('cancel', escaped, true);
  window.addEventListener('modal-cancel', (event) => escaped((event as CustomEvent<Event>).detail));
}

export function watchDialogs(): void {
  watchKeys();
  watchCancelling();
}
