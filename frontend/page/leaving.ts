/** Asks before a link, Back, a reload or closing the tab drops unsaved work, and has Back close a dialog first. */
import { BackStop } from './back-stop';
import { dismiss, topDialog } from './dialogs';
import { mayDiscard } from './discard-question';
import { hasUnsaved } from './unsaved';

/** From the user's yes until they next do anything, so that they are asked once. */
let agreed = false;

function atRisk(): boolean {
  return !agreed && hasUnsaved();
}

export async function mayLeave(): Promise<boolean> {
  if (!atRisk()) {
    return true;
  }
  agreed = await mayDiscard();
  return agreed;
}

function insteadOfBack(): (() => void) | undefined {
  const dialog = topDialog();
  if (dialog) {
    return () => void dismiss(dialog);
  }
  return atRisk() ? () => void mayLeave().then((yes) => yes && history.back()) : undefined;
}

function followLink(event: MouseEvent): void {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey || link?.target || link?.hasAttribute('download');
  if (link?.href && !elsewhere && !link.matches('.skip') && atRisk()) {
    event.preventDefault();
    event.stopPropagation();
    void mayLeave().then((yes) => yes && link.click());
  }
}

export function watchLeaving(): void {
  const stop = new BackStop(insteadOfBack);
  const guard = (): void => {
    if (topDialog() || atRisk()) {
      stop.raise();
    }
  };
  new MutationObserver(guard).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['open', 'opened', 'data-unsaved'],
  });
  for (const type of ['input', 'change', 'modal']) {
    window.addEventListener(type, guard, true);
  }
  for (const type of ['pointerdown', 'keydown', 'beforeinput']) {
    window.addEventListener(
      type,
      () => {
        agreed = false;
      },
      true,
    );
  }
  window.addEventListener('click', followLink, true);
  window.addEventListener('beforeunload', (event) => atRisk() && event.preventDefault());
}
