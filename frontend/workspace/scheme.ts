import type { Label, Layer } from './types';

const SPARE_COLOURS = ['#0077bb', '#ee7733', '#009988', '#ee3377', '#33bbee', '#cc3311', '#999933', '#aa4499'];

/** A study's layers and labels, for looking up. */
export class Scheme {
  readonly layers: readonly Layer[];
  private readonly labels: readonly Label[];
  private readonly byId: Map<number, Label>;
  private readonly colours: Map<string, string>;
  private spares = 0;

  constructor(layers: readonly Layer[], labels: readonly Label[]) {
    this.layers = layers;
    this.labels = labels;
    this.byId = new Map(labels.map((label) => [label.id, label]));
    this.colours = new Map(labels.map((label) => [label.name, label.colour]));
  }

  /** A label that was added after this page loaded is shown as unknown, never dropped. */
  label(id: number): Label {
    const name = 'a new label (reload to see it)';
    return (
      this.byId.get(id) ?? {
        id,
        layer: -1,
        parent: null,
        name,
        colour: '#888888',
        hotkey: '',
        definition: '',
        retired: true,
      }
    );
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

  /** The labels on offer, each followed by those under it. */
  tree(layer: Layer, parent: number | null = null, depth = 0): { label: Label; depth: number }[] {
    return this.labels
      .filter((label) => label.layer === layer.id && label.parent === parent)
      .flatMap((label) =>
        label.retired
          ? this.tree(layer, label.id, depth)
          : [{ label, depth }, ...this.tree(layer, label.id, depth + 1)],
      );
  }
}
