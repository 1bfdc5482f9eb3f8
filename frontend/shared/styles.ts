import { css } from 'lit';

/** Plain controls that match the surrounding Vaadin theme. */
export const controls = css`
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  button, select {
    font: inherit; font-size: var(--lumo-font-size-s); color: var(--lumo-body-text-color);
    background: var(--lumo-contrast-5pct); border: 0; border-radius: 6px; padding: 0 10px; height: 30px;
    cursor: pointer; white-space: nowrap;
  }
  option { background: var(--lumo-base-color); }
  button:hover:enabled { background: var(--lumo-contrast-10pct); }
  button:disabled { color: var(--lumo-disabled-text-color); cursor: default; }
  button.primary, button.primary:hover:enabled { background: var(--lumo-primary-color); color: #fff; }
  button.danger:enabled, button.danger:hover:enabled { background: var(--lumo-error-color); color: #fff; }
  button[aria-pressed='true'] { background: var(--lumo-primary-color-10pct); color: var(--lumo-primary-text-color); }
  :focus-visible { outline: 2px solid var(--lumo-primary-color-50pct); }
  kbd {
    font: 600 11px/18px var(--lumo-font-family); display: inline-block; min-width: 18px; padding: 0 4px;
    text-align: center; border-radius: 4px; background: var(--lumo-contrast-10pct);
  }
  dialog {
    border: 0; border-radius: 12px; padding: 20px 24px; color: inherit; background: var(--lumo-base-color);
    box-shadow: var(--lumo-box-shadow-l); max-height: 88vh;
  }
  dialog::backdrop { background: rgb(0 0 0 / 0.4); }
  dialog h2 { margin: 0 0 12px; font-size: var(--lumo-font-size-l); }
  dialog footer { display: flex; gap: 8px; justify-content: flex-end; margin-top: 16px; }
  .muted { color: var(--lumo-secondary-text-color); }
`;
