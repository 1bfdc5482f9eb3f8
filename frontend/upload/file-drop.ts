import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Refused } from '../shared/http';
import { controls } from '../shared/styles';
import { type Chosen, fromDrop, fromPicker } from './dropped-files';
import { upload } from './resumable';

const AT_ONCE = 3;

/** Takes files and folders, uploads them, and fires `uploaded` with the uploads' ids when a drop has arrived. */
@customElement('file-drop')
export class FileDrop extends LitElement {
  @property() hint = '';
  @property({ type: Boolean }) multiple = false;
  /** Whether the files are of use only together, so that none is handed on if one fails. */
  @property({ type: Boolean }) together = false;
  @state() private over = false;
  @state() private waiting = false;
  @state() private failures: string[] = [];
  private readonly sent = new Map<Chosen, number>();

  static override styles = [
    controls,
    css`
      :host { display: block; }
      .zone {
        border: 2px dashed var(--lumo-contrast-20pct); border-radius: 12px; padding: 18px;
        display: grid; gap: 10px; justify-items: center; text-align: center;
      }
      .zone.over { border-color: var(--lumo-primary-color); background: var(--lumo-primary-color-10pct); }
      .buttons { display: flex; gap: 8px; }
      progress { width: min(420px, 100%); accent-color: var(--lumo-primary-color); }
      [role='alert'] { color: var(--lumo-error-text-color); }
    `,
  ];

  override render(): TemplateResult {
    const hover = (event: DragEvent): void => {
      event.preventDefault();
      this.over = event.type === 'dragover';
    };
    return html`<div class="zone ${this.over ? 'over' : ''}" @dragover=${hover} @dragleave=${hover} @drop=${this.drop}>
      <span>${this.hint}</span>
      <div class="buttons">
        <button class="primary" @click=${() => this.pick('files')}>Choose ${this.multiple ? 'files' : 'a file'}</button>
        ${this.multiple ? html`<button @click=${() => this.pick('folder')}>Choose a folder</button>` : nothing}
      </div>
      <input id="files" type="file" hidden ?multiple=${this.multiple} @change=${this.picked} />
      <input id="folder" type="file" hidden webkitdirectory @change=${this.picked} />
      ${this.sent.size > 0 ? this.progress() : nothing}
      ${this.failures.slice(0, 10).map((failure) => html`<div role="alert">${failure}</div>`)}
    </div>`;
  }

  private progress(): TemplateResult {
    let done = 0;
    let all = 0;
    for (const [{ file }, bytes] of this.sent) {
      done += bytes;
      all += file.size;
    }
    const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
    const text = this.waiting
      ? 'The connection dropped. The upload goes on by itself when it is back.'
      : `Uploading: ${megabytes(done)} of ${megabytes(all)} MB. Keep this page open.`;
    return html`<progress max=${all || 1} value=${done}></progress><span class="muted" role="status">${text}</span>`;
  }

  private pick(id: string): void {
    this.renderRoot.querySelector<HTMLInputElement>(`#${id}`)?.click();
  }

  private picked(event: Event): void {
    const input = event.target as HTMLInputElement;
    void this.send(fromPicker(input.files));
    input.value = '';
  }

  private async drop(event: DragEvent): Promise<void> {
    event.preventDefault();
    this.over = false;
    if (event.dataTransfer) await this.send(await fromDrop(event.dataTransfer));
  }

  private async send(files: Chosen[]): Promise<void> {
    if (!this.multiple && files.length > 1) {
      this.failures = ['Drop one file here. For a folder, zip it first.'];
      return;
    }
    this.failures = [];
    for (const chosen of files) this.sent.set(chosen, 0);
    this.toggleAttribute('data-unsaved', true);
    const queue = [...files].reverse();
    const ids: number[] = [];
    const work = async (): Promise<void> => {
      for (let next = queue.pop(); next; next = queue.pop()) ids.push(...(await this.sendOne(next)));
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    for (const chosen of files) this.sent.delete(chosen);
    this.toggleAttribute('data-unsaved', this.sent.size > 0);
    this.requestUpdate();
    if (ids.length > 0 && (!this.together || ids.length === files.length)) {
      this.dispatchEvent(new CustomEvent('uploaded', { detail: ids.sort((a, b) => a - b).join(',') }));
    }
  }

  private async sendOne(chosen: Chosen): Promise<number[]> {
    const show = (bytes: number, waiting: boolean): void => {
      this.sent.set(chosen, bytes);
      this.waiting = waiting;
      this.requestUpdate();
    };
    try {
      const id = await upload(chosen.file, chosen.path, show);
      show(chosen.file.size, false);
      return [id];
    } catch (error) {
      const reason = error instanceof Refused ? error.message : 'It could not be read. Choose it again to resume.';
      this.failures = [...this.failures, `${chosen.path}: ${reason}`];
      return [];
    }
  }
}
