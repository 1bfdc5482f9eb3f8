import { css } from 'lit';

export const layout = css`
  :host { display: flex; flex-direction: column; gap: 6px; min-height: 0; font-size: 13px; outline: none !important; }
  header, header div, .status, .banner { display: flex; align-items: center; gap: 3px; }
  header { gap: 4px 12px; flex-wrap: wrap; }
  header div:not(:has(button)) { display: none; }
  header .end { margin-left: auto; gap: 10px; }
  button, select { font-size: 13px; height: 28px; }
  .save { font-weight: 600; color: var(--lumo-error-text-color); }
  .save::before { content: '● '; }
  .save.saved { color: var(--lumo-success-text-color); }
  .save.saving { color: var(--lumo-secondary-text-color); }
  .banner { gap: 10px; padding: 6px 12px; border-radius: 6px; background: var(--lumo-warning-color-10pct); }
  .banner a { color: var(--lumo-primary-text-color); }
  .body { flex: 1; display: flex; gap: 10px; min-height: 0; }
  main { flex: 1; min-width: 0; display: flex; flex-direction: column; gap: 6px; }
  image-sheet { flex: 0 0 36%; }
  image-sheet[grid] { flex: 1 !important; }
  .divider { flex: none; height: 6px; margin: -6px 0; cursor: row-resize; touch-action: none; z-index: 1; }
  .divider:hover { background: var(--lumo-primary-color-50pct); }
  .rows { flex: 1; min-height: 0; overflow: hidden auto; scrollbar-width: thin; }
  image-sheet[grid] ~ .rows { flex: none; max-height: 35%; }
  canvas { display: block; width: 100%; touch-action: none; }
  .layers { position: relative; flex: none; }
  .layers :first-child { position: absolute; height: 100%; }
  .layers :last-child { position: relative; }
  .overview { height: 30px; border-radius: 4px; cursor: pointer; }
  .overview, .route { box-shadow: 0 0 0 1px var(--lumo-contrast-10pct); }
  .status { gap: 8px; white-space: nowrap; font-variant-numeric: tabular-nums; min-height: 28px; }
  .notice { flex: 1; overflow: hidden; text-overflow: ellipsis; }
  aside { width: clamp(200px, 16vw, 290px); flex: none; display: flex; flex-direction: column; gap: 6px; }
  .labels { flex: 1; min-height: 0; overflow-y: auto; scrollbar-width: thin; }
  h3 { margin: 6px 0 2px; font-size: 13px; }
  h3:first-child { margin-top: 0; }
  h3.active { color: var(--lumo-primary-text-color); }
  small { font-weight: 400; color: var(--lumo-secondary-text-color); }
  .label { display: flex; align-items: center; gap: 7px; width: 100%; height: clamp(20px, 2.6vh, 28px); padding-right: 4px; }
  .label[aria-pressed='false']:not(:hover) { background: none; }
  .label i { width: 12px; height: 12px; border-radius: 3px; flex: none; }
  .label span { flex: 1; text-align: left; overflow: hidden; text-overflow: ellipsis; }
  .definition {
    margin: 0; height: 68px; flex: none; overflow-y: auto; padding: 6px 8px; line-height: 1.35; border-radius: 6px;
    background: var(--lumo-contrast-5pct);
  }
  q { display: block; font-style: italic; }
  .route { height: clamp(90px, 13vh, 200px); flex: none; border-radius: 6px; }
  dialog { max-width: min(1100px, 94vw); }
  dialog input { width: 100%; min-width: 420px; font: inherit; padding: 8px; }
  .keys { display: grid; grid-template-columns: repeat(3, 1fr); gap: 24px; }
  dl { display: grid; grid-template-columns: auto 1fr; gap: 5px 10px; margin: 6px 0; line-height: 1.35; }
  dt { white-space: nowrap; }
  dd { margin: 0; }
  .history { max-height: 55vh; overflow-y: auto; }
  td { padding: 2px 12px 2px 0; }
  .empty { margin: auto; max-width: 30em; text-align: center; font-size: var(--lumo-font-size-m); }
`;
