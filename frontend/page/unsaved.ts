/**
 * What would be lost by leaving. It is worked out in the browser, since the server hears of a field only once it is left.
 * The server's `Unsaved` sets the attributes that are read here.
 */

import { openModal } from '../shared/modal';

const FORMS = '[data-form], dialog';
const FIELDS = 'input, textarea, vaadin-select, vaadin-multi-select-combo-box';
const NOT_WORK = '.search-bar *, vaadin-grid *, vaadin-multi-select-combo-box *, [readonly]';
const MANY_FIELDS = 3;
const MANY_LETTERS = 40;

interface Field extends Element {
  type?: string;
  value?: string;
  checked?: boolean;
  selectedItems?: { label: string }[];
}

const untouched = new WeakMap<Element, string[]>();

function valueIn(field: Field): string {
  if (field.selectedItems) {
    return String(field.selectedItems.map((item) => item.label).sort());
  }
  return field.type === 'checkbox' || field.type === 'radio' ? String(field.checked) : (field.value ?? '');
}

function valuesIn(form: Element): string[] {
  return [...form.querySelectorAll<Field>(FIELDS)]
    .filter((field) => !field.matches(NOT_WORK) && field.closest(`${FORMS}, vaadin-dialog`) === form)
    .map(valueIn);
}

/** The values that differ from those at the first touch. A field that has gone counts as an empty one. */
function changesIn(form: Element): string[] {
  const before = untouched.get(form);
  if (!before || ('opened' in form && !form.opened)) {
    return [];
  }
  const now = valuesIn(form);
  return [...now.filter((value, i) => value !== before[i]), ...before.slice(now.length).map(() => '')];
}

/** Notes each form's values just before the user first acts on the page that shows it. */
export function watchForms(): void {
  const note = (): void => {
    for (const form of document.querySelectorAll('[data-form], dialog[open]')) {
      if (!untouched.has(form)) {
        untouched.set(form, valuesIn(form));
      }
    }
  };
  for (const type of ['pointerdown', 'keydown', 'beforeinput', 'click']) {
    window.addEventListener(type, note, true);
  }
  window.addEventListener('close', (event) => untouched.delete(event.target as Element), true);
}

export function hasUnsaved(within: Element = document.body): boolean {
  const forms = [within, ...within.querySelectorAll('[data-form], dialog[open]')];
  return (
    (within === document.body && openModal() !== undefined && hasUnsaved(openModal())) ||
    within.querySelector('[data-unsaved]:not([hidden] *)') !== null ||
    forms.some((form) => changesIn(form).length > 0) ||
    [...within.querySelectorAll<HTMLInputElement>('input[data-given]:not([hidden] *)')].some(
      (input) => input.value.trim() !== input.dataset.given,
    )
  );
}

/** Whether so much was typed that even Cancel should ask. */
export function hasMuchUnsaved(form: Element): boolean {
  const changes = changesIn(form);
  return changes.length >= MANY_FIELDS || changes.join('').length >= MANY_LETTERS;
}
