import { html, nothing, type TemplateResult } from 'lit';
import { duration } from '../../shared/clock';
import { length, type Span, total } from '../../shared/spans';
import { show } from '../navigation';
import { unlabelled } from '../progress';
import type { Session } from '../session';
import type { Layer } from '../types';

const MOST_LISTED = 6;

interface Left {
  /** Undefined for time that has no label in any layer. */
  readonly layer?: Layer;
  readonly spans: readonly Span[];
}

/** Names what is still unlabelled, and leads there. */
export function submitDialog(session: Session, problem: string, submit: () => void, close: () => void): TemplateResult {
  const left = whatIsLeft(session);
  const gap = (span: Span, layer?: Layer): TemplateResult => {
    const go = (): void => {
      close();
      session.layer = layer ?? session.layer;
      show(session, span, `Unlabelled for ${duration(length(span))}.`);
    };
    return html`<tr>
      <td>${session.clock.full(span.startUs)}</td><td>${duration(length(span))}</td>
      <td><button @click=${go}>Go there</button></td>
    </tr>`;
  };
  const section = ({ layer, spans }: Left): TemplateResult =>
    html`<p>
        <strong>${duration(total(spans))} has no label${layer ? ` in ${layer.name}` : ''}</strong>, in
        ${spans.length === 1 ? 'one place' : `${spans.length} places`}${spans.length > MOST_LISTED ? '. The longest are' : ''}:
      </p>
      <table>${[...spans]
        .sort((a, b) => length(b) - length(a))
        .slice(0, MOST_LISTED)
        .map((span) => gap(span, layer))}</table>`;
  return html`<h2>Submit this task?</h2>
    ${left.length > 0 ? left.map(section) : html`<p>All of it is labelled.</p>`}
    <p class="muted">You cannot change its labels afterwards, unless it is returned to you.</p>
    ${problem ? html`<p class="banner" role="alert">${problem}</p>` : nothing}
    <footer><button @click=${close}>Cancel</button><button class="primary" autofocus @click=${submit}>Submit</button></footer>`;
}

/** By each exclusive layer that is in use, where there are several. In a multiple layer, no label is an answer too. */
function whatIsLeft(session: Session): Left[] {
  const { scheme, bouts } = session;
  const used = scheme.layers
    .filter((layer) => layer.exclusive)
    .map((layer) => ({ layer, own: bouts.filter((bout) => scheme.label(bout.label).layer === layer.id) }))
    .filter(({ own }) => own.length > 0);
  const left =
    used.length > 0
      ? used.map(({ layer, own }) => ({
          layer: scheme.layers.length > 1 ? layer : undefined,
          spans: unlabelled(session, own),
        }))
      : [{ spans: unlabelled(session, bouts) }];
  return left.filter(({ spans }) => spans.length > 0);
}
