import { html, nothing, type TemplateResult } from 'lit';
import { contains } from '../../shared/spans';
import { label as applyLabel } from '../labelling';
import type { Session } from '../session';
import type { Label } from '../types';

/** The labels with their keys, and the definition of the one that is pointed at, or else at the cursor. */
export function palette(session: Session, pointed: Label | undefined, point: (label?: Label) => void): TemplateResult {
  const { scheme, editor } = session;
  const here = session.mainBouts.filter((bout) => contains(bout, session.cursorUs));
  const bout = session.boutAtCursor ?? here[0];
  const defined = pointed ?? (bout && scheme.label(bout.label));
  const entry = ({ label, depth }: { label: Label; depth: number }): TemplateResult =>
    html`<button
      class="label" style="padding-left: ${4 + 14 * depth}px" title=${label.name}
      aria-pressed=${here.some((other) => other.label === label.id)}
      @click=${() => editor && applyLabel(session, label)}
      @pointerenter=${() => point(label)} @focus=${() => point(label)} @pointerleave=${() => point()} @blur=${() => point()}
    >
      <i style="background: ${label.colour}"></i><span>${label.name}</span>
      ${editor && label.hotkey ? html`<kbd>${label.hotkey}</kbd>` : nothing}
    </button>`;
  const hint = editor
    ? 'Select images or drag on a signal, then press a label’s key.'
    : 'Point at a label for its definition.';
  return html`<div class="labels">
      ${scheme.layers.map(
        (layer) => html`<h3 class=${editor && layer === session.layer ? 'active' : ''}>
            ${layer.name} <small>${layer.exclusive ? 'one at a time' : 'any number'}</small>
          </h3>
          ${scheme.tree(layer).map(entry)}`,
      )}
      ${scheme.layers.length === 0 ? html`<p class="muted">This study has no labels yet. A coordinator adds them under Label scheme.</p>` : nothing}
    </div>
    <p class="definition">
      ${
        defined
          ? html`<strong>${defined.name}</strong> ${defined.definition || html`<span class="muted">has no definition.</span>`}
            ${!pointed && bout?.comment ? html`<q>${bout.comment}</q>` : nothing}`
          : html`<span class="muted">${hint}</span>`
      }
    </p>`;
}
