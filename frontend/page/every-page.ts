/** What every page does in the browser. The server calls what is put on `window.boutline`. */
import { watchDialogs } from './dialogs';
import { mayLeave, watchLeaving } from './leaving';
import { watchForms } from './unsaved';

/** Shows a table's rows as cards whenever its columns have less room than they need. */
function fitTable(table: HTMLElement): void {
  const arrange = (): void => {
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    if (table.offsetWidth > 0) {
      table.toggleAttribute('data-cards', table.offsetWidth < Number(table.dataset.leastRem) * rem);
    }
  };
  new ResizeObserver(() => requestAnimationFrame(arrange)).observe(table);
  arrange();
}

function skipToContent(event: MouseEvent): void {
  if ((event.target as Element).matches('a.skip')) {
    event.preventDefault();
    const start = document.querySelector<HTMLElement>('main h1') ?? document.querySelector('main');
    start?.setAttribute('tabindex', '-1');
    start?.focus();
  }
}

watchForms();
watchDialogs();
watchLeaving();
window.addEventListener('click', skipToContent, true);
Object.assign(window, { boutline: { mayLeave, fitTable } });
