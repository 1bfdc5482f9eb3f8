import { getJson, postJson } from '../shared/http';
import { randomId } from '../shared/random-id';
import type { Span } from '../shared/spans';
import { apply, type Bouts, type Delta, difference } from './bout-algebra';
import { Outbox } from './outbox';
import { rebase } from './rebase';
import type { Scheme } from './scheme';
import type { Bout, Change, Edit, Editing, WorkspaceData } from './types';

/** The label set being edited: its bouts as this page sees them, undo and redo, and saving. */
export class Editor {
  readonly name: string;
  readonly editable: readonly Span[];
  readonly outbox: Outbox;
  bouts: Bouts;
  readonly route: string;
  private readonly scheme: Scheme;
  private readonly onChange: () => void;
  private readonly otherTabs: BroadcastChannel;
  private readonly undone: Edit[] = [];
  private readonly done: Edit[] = [];
  /** The outbox's count of surprises when the bouts were last fetched. */
  private absorbed = 0;

  constructor(data: WorkspaceData, editing: Editing, scheme: Scheme, onChange: () => void) {
    this.name = editing.name;
    this.editable = editing.editable;
    this.scheme = scheme;
    this.onChange = onChange;
    this.route = `subjects/${data.subject}/sets/${editing.set}`;
    this.otherTabs = new BroadcastChannel(this.route);
    this.otherTabs.onmessage = () => void this.refresh();
    this.outbox = new Outbox(data.account, this.route, () => {
      if (this.outbox.state === 'saved' && this.otherTabs.onmessage) this.otherTabs.postMessage('saved');
      if (this.outbox.state === 'saved' && this.outbox.surprises !== this.absorbed) void this.refresh();
      onChange();
    });
    this.bouts = this.outbox.pending.reduce<Bouts>((bouts, edit) => rebase(bouts, edit, scheme), editing.bouts);
    if (this.outbox.pending.length > 0) void this.outbox.flush().then(() => this.refresh());
    Outbox.sendLeftovers(data.account, this.route);
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  /**
   * Returns whether anything changed.
   *
   * @param chosen the label that was picked for it, if one was
   */
  commit(summary: string, after: Bouts, chosen?: number): boolean {
    const delta = difference(this.bouts, after);
    if (delta.add.length + delta.remove.length === 0) return false;
    this.done.push(this.send(summary, chosen === undefined ? delta : { ...delta, chosen }, after));
    this.undone.length = 0;
    return true;
  }

  /** Returns what happened, in words. */
  undo(): string {
    return this.revert(this.done, this.undone, 'Undid');
  }

  redo(): string {
    return this.revert(this.undone, this.done, 'Redid');
  }

  /** Takes in what others have saved. It does nothing while edits are under way here, which would then be lost from view. */
  async refresh(): Promise<void> {
    // An answer to a question asked now could lack an edit that is saved before it arrives.
    if (this.outbox.pending.length > 0) return;
    const before = this.bouts;
    const { surprises } = this.outbox;
    const stored = await this.fetchBouts().catch(() => undefined);
    if (stored && this.bouts === before && this.outbox.pending.length === 0) {
      this.bouts = stored;
      this.absorbed = surprises;
      this.onChange();
    }
  }

  /** Whether what is shown may differ from what is stored, because fetching that has failed. */
  get outOfDate(): boolean {
    return this.outbox.surprises !== this.absorbed;
  }

  async history(before?: number): Promise<Change[]> {
    await this.outbox.flush();
    return getJson(`${this.route}/history${before ? `?before=${before}` : ''}`);
  }

  async restore(revision: number, span: Span): Promise<void> {
    await this.outbox.flush();
    const before = this.bouts;
    await postJson(`${this.route}/restore`, { revision, ...span });
    this.bouts = await this.fetchBouts();
    this.done.push({ id: '', summary: `Restored revision ${revision}`, ...difference(before, this.bouts) });
    this.undone.length = 0;
    this.onChange();
  }

  close(): void {
    this.otherTabs.onmessage = null;
    this.otherTabs.close();
  }

  private revert(from: Edit[], to: Edit[], verb: string): string {
    const edit = from.pop();
    if (!edit) return 'There is nothing more to take back.';
    const inverse = { remove: edit.add, add: edit.remove };
    const after = apply(this.bouts, inverse, this.scheme);
    if (!after) return 'Those labels have since been changed elsewhere. The history can restore them.';
    this.send(`${verb}: ${edit.summary}`, inverse, after);
    to.push({ ...edit, ...inverse });
    return `${verb}: ${edit.summary}`;
  }

  private send(summary: string, delta: Delta & Pick<Edit, 'chosen'>, after: Bouts): Edit {
    const edit = { id: randomId(), summary, ...delta };
    this.bouts = after;
    this.outbox.add(edit);
    this.onChange();
    return edit;
  }

  private fetchBouts(): Promise<Bouts> {
    return getJson<Bout[]>(`${this.route}/bouts`);
  }
}
