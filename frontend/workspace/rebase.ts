import { intersect } from '../shared/spans';
import { apply, type Bouts, type Delta, erase, less, paint, place } from './bout-algebra';
import type { Scheme } from './scheme';

/**
 * An edit names whole bouts, so it no longer fits once a neighbour has changed, or an earlier edit was refused. What it
 * means still holds: the time that it gave a label, and the time that it took one from.
 */

export const gained = ({ add, remove }: Delta): Bouts => less(add, remove);
export const lost = ({ add, remove }: Delta): Bouts => less(remove, add);

/** Does what the edit means to these bouts, over whatever is in its way. */
export function rebase(bouts: Bouts, edit: Delta, scheme: Scheme): Bouts {
  const exact = apply(bouts, edit, scheme);
  if (exact) return exact;
  const [given, taken] = [gained(edit), lost(edit)];
  if (given.length + taken.length === 0) {
    // It only cut, joined or commented, and does so to what there is of those labels.
    return less(edit.add, less(edit.add, bouts)).reduce((all, bout) => place(all, bout, scheme), bouts);
  }
  const cleared = taken.reduce((all, bout) => erase(all, [bout], (other) => other.label === bout.label), bouts);
  return given.reduce((all, bout) => paint(all, bout, scheme), cleared);
}

/**
 * Whether that would overwrite a label or a comment that the edit's maker did not see.
 *
 * @param refused their own earlier edits that were not stored; what those replaced, they did see
 */
export function overrules(bouts: Bouts, edit: Delta, refused: readonly Delta[], scheme: Scheme): boolean {
  const seen = [...edit.remove, ...edit.add, ...refused.flatMap((earlier) => earlier.remove)];
  const unseen = less(bouts, seen);
  const comments = [...seen, ...rebase(bouts, edit, scheme)].map((bout) => bout.comment);
  return (
    gained(edit).some(
      (given) =>
        intersect(
          [given],
          unseen.filter((bout) => scheme.clash(bout.label, given.label)),
        ).length > 0,
    ) || bouts.some((bout) => bout.comment && !comments.some((kept) => kept.includes(bout.comment)))
  );
}
