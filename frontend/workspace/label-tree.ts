import type { Label } from './types';

/** A level of a nested scheme. It may be a label itself, or only hold others. */
export interface Branch {
  /** Tells it from all others, also after the scheme has changed. */
  readonly key: string;
  readonly name: string;
  readonly colour: string;
  readonly children: Branch[];
  label?: Label;
}

/** The top levels of one layer's labels. */
export function treeOf(labels: readonly Label[]): Branch[] {
  const top: Branch[] = [];
  const byKey = new Map<string, Branch>();
  for (const label of labels) {
    let siblings = top;
    label.path.forEach((name, depth) => {
      const last = depth === label.path.length - 1;
      let key = `${label.layer} ${label.path.slice(0, depth + 1).join(';')}`;
      // Two labels can have one path, when they differ only in their MET value.
      if (last && byKey.get(key)?.label) key += ` ${label.id}`;
      const branch = byKey.get(key) ?? { key, name, colour: label.colour, children: [] };
      if (!byKey.has(key)) siblings.push(branch);
      byKey.set(key, branch);
      if (last) branch.label = label;
      siblings = branch.children;
    });
  }
  return top;
}
