import { css } from 'lit';

export const layout = css`
  :host { display: flex; flex-direction: column; gap: 6px; min-height: 0; font-size: 13px; outline: none !important; }
  :host(:fullscreen) { padding: 8px; background: var(--lumo-base-color); }
  header, header div, .status, .banner { display: flex; align-items: center; gap: 3px; }
  header { gap: 4px 10px; flex-wrap: wrap; }
  header div:not(:has(button)) { display: none; }
  header .end { margin-left: auto; gap: 10px; }
  button { font-size: 13px; height: 28px; padding: 0 8px; }
  .speed { min-width: 2.6em; text-align: center; }
  .save { font-weight: 600; color: var(--lumo-error-text-color); }
  .save::before { content: '● '; }
  .save.saved { color: var(--lumo-success-text-color); }
  .save.saving { color: var(--lumo-secondary-text-color); }
  .banner { gap: 10px; padding: 6px 12px; border-radius: 6px; background: var(--lumo-warning-color-10pct); }
  .banner a { color: var(--lumo-primary-text-color); }
  .body { flex: 1; display: flex; gap: 2px; min-height: 0; }
  main { position: relative; flex: 1; min-width: 0; display: flex; flex-direction: column; gap: 6px; }
  .warning {
    position: absolute; z-index: 2; left: 50%; bottom: 36px; translate: -50%; width: max-content; max-width: 96%; margin: 0;
    padding: 6px 14px; border-radius: 6px; font-weight: 600; color: #3d2800; background: #ffd27d; pointer-events: none;
  }
  image-sheet { flex: 0 0 var(--images-height, 50%); max-height: 75%; }
  image-sheet:is([grid], .alone) { flex: 1; max-height: none; }
  .divider { flex: none; height: 6px; margin: -6px 0; cursor: row-resize; touch-action: none; z-index: 1; }
  .side-divider { flex: none; width: 8px; border-radius: 4px; cursor: col-resize; touch-action: none; }
  .divider:hover, .side-divider:hover { background: var(--lumo-primary-color-50pct); }
  .rows { flex: 1; min-height: 0; overflow: hidden auto; scrollbar-width: thin; }
  image-sheet:is([grid], .alone) ~ .rows { flex: none; max-height: 35%; }
  canvas { display: block; width: 100%; touch-action: none; }
  canvas.timeline { touch-action: pan-y; }
  .layers { position: relative; flex: none; }
  .layers :first-child { position: absolute; height: 100%; }
  .layers :last-child { position: relative; }
  .overview { height: 30px; border-radius: 4px; cursor: pointer; }
  .overview, .route { box-shadow: 0 0 0 1px var(--lumo-contrast-10pct); }
  .status { gap: 8px; white-space: nowrap; font-variant-numeric: tabular-nums; min-height: 28px; }
  .status strong button { font-weight: inherit; font-variant-numeric: inherit; }
  .notice { flex: 1; overflow: hidden; text-overflow: ellipsis; }
  aside { width: var(--palette-width, clamp(220px, 18vw, 320px)); max-width: 60%; flex: none; display: flex; flex-direction: column; gap: 6px; }
  h3 { margin: 6px 0 2px; font-size: 13px; }
  .route { height: clamp(90px, 13vh, 200px); flex: none; border-radius: 6px; }
  dialog { max-width: min(1100px, 94vw); }
  dialog input { width: 100%; min-width: min(420px, 70vw); font: inherit; padding: 8px; }
  .keys { display: grid; grid-template-columns: repeat(3, 1fr); gap: 24px; }
  dl { display: grid; grid-template-columns: auto 1fr; gap: 5px 10px; margin: 6px 0; line-height: 1.35; }
  dt { white-space: nowrap; }
  dd { margin: 0; }
  .history { max-height: 55vh; overflow-y: auto; }
  td { padding: 2px 12px 2px 0; }
  @media (max-width: 700px) {
    .body { flex-direction: column; gap: 8px; }
    main { min-height: 26rem; }
    aside { width: auto; max-width: none; height: 16rem; }
    .side-divider { display: none; }
    .status, header div { flex-wrap: wrap; }
    .keys { grid-template-columns: 1fr; }
  }
  .empty { margin: auto; max-width: 30em; text-align: center; font-size: var(--lumo-font-size-m); }
`;
