import { getJson } from '../shared/http';
import type { Label, Layer, SchemeData } from './types';

const SPARE_COLOURS = ['#0077bb', '#ee7733', '#009988', '#ee3377', '#33bbee', '#cc3311', '#999933', '#aa4499'];

export const leafOf = (label: Label): string => label.path.at(-1) ?? label.name;

export const fetchScheme = (subject: number | string): Promise<SchemeData> => getJson(`subjects/${subject}/scheme`);

/** A study's layers and labels, for looking up. */
export class Scheme {
  layers: readonly Layer[] = [];
  /** A new list whenever the scheme changes. */
  labels: readonly Label[] = [];
  private readonly byId = new Map<number, Label>();
  private readonly colours = new Map<string, string>();
  private spares = 0;

  constructor(layers: readonly Layer[], labels: readonly Label[]) {
    this.update({ layers, labels });
  }

  /** A label that is gone stays known as a retired one, since edits that wait may name it. */
  update({ layers, labels }: SchemeData): void {
    const present = new Set(labels.map((label) => label.id));
    const gone = this.labels.filter((label) => !present.has(label.id));
    this.layers = layers;
    this.labels = [...labels, ...gone.map((label) => ({ ...label, retired: true, hotkey: '' }))];
    for (const label of this.labels) {
      this.byId.set(label.id, label);
      this.colours.set(label.name, label.colour);
    }
  }

  get offered(): Label[] {
    return this.labels.filter((label) => !label.retired);
  }

  /** A label that this page has yet to hear of is shown as unknown, never dropped. */
  label(id: number): Label {
    const name = 'an unknown label';
    const blank = { parent: null, hotkey: '', definition: '', code: '', met: null };
    return this.byId.get(id) ?? { ...blank, id, layer: -1, name, path: [name], colour: '#888888', retired: true };
  }

  layerOf(label: Label): Layer | undefined {
    return this.layers.find((layer) => layer.id === label.layer);
  }

  named(name: string): Label | undefined {
    return this.labels.find((label) => label.name === name && !label.retired);
  }

  withKey(key: string): Label | undefined {
    return this.labels.find((label) => label.hotkey === key && !label.retired);
  }

  isExclusive(label: number): boolean {
    return this.layers.find((layer) => layer.id === this.label(label).layer)?.exclusive ?? true;
  }

  /** Whether two labels cannot hold at once. */
  clash(a: number, b: number): boolean {
    return a === b || (this.label(a).layer === this.label(b).layer && this.isExclusive(a));
  }

  /** A model's class need not be a label, when labels were merged for training. */
  colourOf(activity: string): string {
    const colour = this.colours.get(activity) ?? SPARE_COLOURS[this.spares++ % SPARE_COLOURS.length] ?? '#888888';
    this.colours.set(activity, colour);
    return colour;
  }
}
