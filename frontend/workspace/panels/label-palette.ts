import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { recall, remember } from '../../shared/memory';
import { clamp, contains } from '../../shared/spans';
import { controls } from '../../shared/styles';
import { LabelSearch } from '../label-search';
import { type Branch, treeOf } from '../label-tree';
import { label as applyLabel } from '../labelling';
import { leafOf } from '../scheme';
import type { Session } from '../session';
import type { Label, Layer } from '../types';

const MOST_FOUND = 30;
/** A scheme of up to this many labels starts unfolded. */
const FEW = 40;

/**
 * The labels, as a tree that folds and by search, with the definition of the one that is pointed at or at the cursor.
 * Fires `leave` when the keyboard should go back to the timeline.
 */
@customElement('label-palette')
export class LabelPalette extends LitElement {
  /** The session is one object that changes within. */
  @property({ attribute: false, hasChanged: () => true }) session?: Session;
  @state() private found?: readonly Label[];
  @state() private choice = 0;
  @state() private pointed?: Label;
  @query('input') private input?: HTMLInputElement;
  private built?: { from: readonly Label[]; search: LabelSearch; trees: Map<number, Branch[]>; few: boolean };
  private unfolded?: Partial<Record<string, boolean>>;

  static override styles = [
    controls,
    css`
      :host { flex: 1; min-height: 0; display: flex; flex-direction: column; gap: 6px; }
      input {
        flex: none; height: 28px; padding: 0 8px; font: inherit; color: inherit; border: 1px solid var(--lumo-contrast-30pct);
        border-radius: 6px; background: none;
      }
      .labels { flex: 1; min-height: 0; overflow-y: auto; scrollbar-width: thin; }
      h2 { margin: 6px 0 2px; font-size: 13px; }
      h2:first-child { margin-top: 0; }
      h2.active { color: var(--lumo-primary-text-color); }
      small { font-size: 11px; font-weight: 400; color: var(--lumo-secondary-text-color); }
      .line { display: flex; }
      button { display: flex; align-items: center; gap: 6px; height: auto; min-height: 24px; padding: 0 4px; font-size: 13px; text-align: left; }
      button:not([aria-pressed='true'], :hover) { background: none; }
      .label, .level { flex: 1; min-width: 0; }
      .found { width: 100%; }
      .found[aria-selected='true'] { outline: 2px solid var(--lumo-primary-color); outline-offset: -2px; }
      i { width: 12px; height: 12px; border-radius: 3px; flex: none; }
      b { width: 14px; flex: none; text-align: center; font-size: 10px; }
      button > span { flex: 1; min-width: 0; line-height: 1.2; white-space: normal; overflow-wrap: anywhere; }
      span small { display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
      .definition {
        margin: 0; height: 68px; flex: none; overflow-y: auto; padding: 6px 8px; line-height: 1.35; border-radius: 6px;
        background: var(--lumo-contrast-5pct); overflow-wrap: anywhere;
      }
      q { display: block; font-style: italic; }
    `,
  ];

  get searching(): boolean {
    return this.shadowRoot?.activeElement === this.input;
  }

  /** At once, so that the next key is typed into it. */
  search(text: string): void {
    if (!this.input) return;
    this.input.value = text;
    this.input.focus();
    this.find();
  }

  override render(): TemplateResult | typeof nothing {
    const { session, found } = this;
    if (!session) return nothing;
    const here = session.mainBouts.filter((bout) => contains(bout, session.cursorUs));
    const held = new Set(here.map((bout) => bout.label));
    return html`<input
        type="search" placeholder="Find a label (Ctrl+F)" aria-label="Find a label" autocomplete="off" spellcheck="false"
        role="combobox" aria-expanded=${found !== undefined} aria-controls="labels"
        aria-activedescendant=${found?.length ? `found-${this.choice}` : nothing}
        @input=${this.find} @keydown=${this.press}
      />
      <div class="labels" id="labels" role=${found ? 'listbox' : 'group'} aria-label="Labels">
        ${found ? this.results(found) : this.all(session, held)}
      </div>
      <p class="definition" tabindex="0">${this.definition(session, (session.boutAtCursor ?? here[0])?.label)}</p>`;
  }

  override updated(): void {
    if (this.searching) this.renderRoot.querySelector(`#found-${this.choice}`)?.scrollIntoView({ block: 'nearest' });
  }

  private index({ scheme }: Session): NonNullable<LabelPalette['built']> {
    if (this.built?.from !== scheme.labels) {
      const { offered } = scheme;
      const trees = scheme.layers.map((layer): [number, Branch[]] => [
        layer.id,
        treeOf(offered.filter((label) => label.layer === layer.id)),
      ]);
      this.built = {
        from: scheme.labels,
        search: new LabelSearch(offered),
        trees: new Map(trees),
        few: offered.length <= FEW,
      };
    }
    return this.built;
  }

  private all(session: Session, held: ReadonlySet<number>): TemplateResult {
    const { scheme, editor, quick } = session;
    if (scheme.layers.length === 0) {
      return html`<p class="muted">This study has no labels yet. A coordinator adds them under Label scheme.</p>`;
    }
    const lent = editor ? quick.lent : [];
    const layer = (each: Layer): TemplateResult =>
      html`<h2 class=${editor && each === session.layer ? 'active' : ''}>
          ${each.name} <small>${each.exclusive ? 'one at a time' : 'any number'}</small>
        </h2>
        ${this.index(session)
          .trees.get(each.id)
          ?.map((branch) => this.branch(session, branch, 0, held))}`;
    return html`${lent.length > 0 ? html`<h2>Recent and likely</h2>` : nothing}
      ${lent.map((label) => html`<div class="line quick">${this.entry(label, held, true)}</div>`)}
      ${scheme.layers.map(layer)}`;
  }

  private branch(session: Session, branch: Branch, depth: number, held: ReadonlySet<number>): TemplateResult {
    const { key, label, children } = branch;
    const name = `unfolded ${session.data.study}`;
    this.unfolded ??= recall<Record<string, boolean>>(name);
    const open = children.length > 0 && (this.unfolded[key] ?? this.index(session).few);
    const fold = (): void => {
      this.unfolded = { ...this.unfolded, [key]: !open };
      remember(name, { [key]: !open });
      this.requestUpdate();
    };
    const arrow = html`<b aria-hidden="true">${open ? '▼' : '▶'}</b>`;
    return html`<div class="line" style="padding-left: ${12 * depth}px">
        ${
          !label
            ? html`<button class="level" aria-expanded=${open} @click=${fold}>
                ${arrow}${depth === 0 ? html`<i style="background: ${branch.colour}"></i>` : nothing}<span>${branch.name}</span>
              </button>`
            : html`${children.length > 0 ? html`<button aria-label="Under ${branch.name}" aria-expanded=${open} @click=${fold}>${arrow}</button>` : nothing}
              ${this.entry(label, held, false)}`
        }
      </div>
      ${open ? children.map((child) => this.branch(session, child, depth + 1, held)) : nothing}`;
  }

  private entry(label: Label, held: ReadonlySet<number>, placed: boolean): TemplateResult {
    const point = (at?: Label) => (): void => {
      this.pointed = at;
    };
    return html`<button
      class="label" title=${label.path.join(' › ')} aria-pressed=${held.has(label.id)} @click=${() => this.pick(label)}
      @pointerenter=${point(label)} @focus=${point(label)} @pointerleave=${point()} @blur=${point()}
    >${this.face(label, placed)}</button>`;
  }

  private results(found: readonly Label[]): TemplateResult {
    const result = (label: Label, at: number): TemplateResult =>
      html`<button class="found" id="found-${at}" role="option" tabindex="-1" aria-selected=${at === this.choice}
        title=${label.path.join(' › ')} @click=${() => this.pick(label)}>${this.face(label, true)}</button>`;
    const more = found.length - MOST_FOUND;
    const rest =
      found.length === 0 ? 'No label has those words.' : more > 0 ? `${more} more. Type on to narrow them down.` : '';
    return html`${found.slice(0, MOST_FOUND).map(result)}
      ${rest ? html`<p class="muted" role="option" aria-disabled="true">${rest}</p>` : nothing}`;
  }

  /** @param placed whether to say where in the tree it is */
  private face(label: Label, placed: boolean): TemplateResult {
    const key = this.session?.editor && this.session.quick.keyOf(label);
    const above = placed ? label.path.slice(0, -1).join(' › ') : '';
    return html`<i style="background: ${label.colour}"></i>
      <span>${leafOf(label)}${above ? html`<small>${above}</small>` : nothing}</span>
      ${key ? html`<kbd>${key}</kbd>` : nothing}`;
  }

  private definition(session: Session, atCursor?: number): TemplateResult {
    const sought = this.found?.[this.choice] ?? this.pointed;
    const label = sought ?? (atCursor === undefined ? undefined : session.scheme.label(atCursor));
    if (!label) {
      const hint = session.editor
        ? 'Select images or drag on a signal, then press a label’s key.'
        : 'Point at a label for its definition.';
      return html`<span class="muted">${hint}</span>`;
    }
    const facts = [label.code && `code ${label.code}`, label.met !== null && `${label.met} MET`].filter(Boolean);
    const comment = !sought && session.boutAtCursor?.comment;
    return html`<strong>${label.path.join(' › ')}</strong> ${facts.length > 0 ? `(${facts.join(', ')})` : nothing}
      ${label.definition || html`<span class="muted">has no definition.</span>`} ${comment ? html`<q>${comment}</q>` : nothing}`;
  }

  private find(): void {
    const { session } = this;
    const text = this.input?.value.trim();
    this.choice = 0;
    this.found =
      session && text
        ? this.index(session).search.find(text, [...new Set([...session.quick.likely, ...session.quick.recent])])
        : undefined;
  }

  private press(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = this.found?.[this.choice];
    if (event.isComposing) return;
    if (step) this.choice = clamp(this.choice + step, 0, Math.min(MOST_FOUND, this.found?.length ?? 1) - 1);
    else if (event.key === 'Enter' && chosen) this.pick(chosen);
    else if (event.key === 'Escape') this.leave();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  private pick({ id }: Label): void {
    const { session } = this;
    if (!session?.editor) return;
    applyLabel(session, session.scheme.label(id));
    this.leave();
  }

  private leave(): void {
    if (this.input) this.input.value = '';
    this.input?.blur();
    this.find();
    this.dispatchEvent(new CustomEvent('leave'));
  }
}
