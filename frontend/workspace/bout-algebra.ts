import { overlaps, type Span, subtract } from '../shared/spans';
import type { Scheme } from './scheme';
import type { Bout, Edit } from './types';

/** Changes to a list of bouts. Each gives a new list, in time order. */
export type Bouts = readonly Bout[];
export type Delta = Pick<Edit, 'remove' | 'add'>;

const key = (bout: Bout): string => `${bout.label} ${bout.startUs} ${bout.endUs} ${bout.origin} ${bout.comment}`;
const sorted = (bouts: Bout[]): Bouts => bouts.sort((a, b) => a.startUs - b.startUs || a.label - b.label);

export function erase(bouts: Bouts, spans: readonly Span[], affected: (bout: Bout) => boolean): Bouts {
  return sorted(
    bouts.flatMap((bout) =>
      spans.some((span) => overlaps(span, bout)) && affected(bout)
        ? subtract([bout], spans).map((part) => ({ ...bout, ...part }))
        : bout,
    ),
  );
}

/** Lays a bout over what it clashes with. */
export function place(bouts: Bouts, bout: Bout, scheme: Scheme): Bouts {
  return sorted([...erase(bouts, [bout], (other) => scheme.clash(other.label, bout.label)), bout]);
}

/** Like {@link place}, but joins the bout with equal ones that it touches. Their comments are kept. */
export function paint(bouts: Bouts, bout: Bout, scheme: Scheme): Bouts {
  const equal = bouts.filter(
    (other) =>
      other.label === bout.label &&
      other.origin === bout.origin &&
      other.startUs <= bout.endUs &&
      other.endUs >= bout.startUs,
  );
  return place(bouts, join([bout, ...equal]), scheme);
}

/** One bout from the start of the earliest to the end of the latest. If any was a suggestion, so is the whole. */
export function join(parts: readonly [Bout, ...Bout[]]): Bout {
  return {
    label: parts[0].label,
    startUs: Math.min(...parts.map((part) => part.startUs)),
    endUs: Math.max(...parts.map((part) => part.endUs)),
    origin: parts.some((part) => part.origin === 'SUGGESTION') ? 'SUGGESTION' : parts[0].origin,
    comment: [...new Set(parts.map((part) => part.comment).filter(Boolean))].join(' / ').slice(0, 5000),
  };
}

export function replace(bouts: Bouts, old: Bout, ...fresh: Bout[]): Bouts {
  return sorted([...bouts.filter((bout) => bout !== old), ...fresh]);
}

/** Moves one end of a bout. A neighbour that touches there moves along, so that no hole opens between them. */
export function moveEdge(bouts: Bouts, bout: Bout, edge: keyof Span, us: number, scheme: Scheme): Bouts {
  const moved = { ...bout, [edge]: us };
  if (moved.endUs <= moved.startUs) return bouts;
  const opposite = edge === 'startUs' ? 'endUs' : 'startUs';
  const neighbour = bouts.find((other) => other[opposite] === bout[edge] && scheme.clash(other.label, bout.label));
  const shrinks = us > bout.startUs && us < bout.endUs;
  const rest = replace(bouts, bout);
  return place(neighbour && shrinks ? replace(rest, neighbour, { ...neighbour, [opposite]: us }) : rest, moved, scheme);
}

export function difference(before: Bouts, after: Bouts): Delta {
  const only = (bouts: Bouts, others: Bouts): Bout[] => {
    const same = new Set(others);
    return bouts.filter((bout) => !same.has(bout));
  };
  const unmatched = (bouts: Bouts, others: Bouts): Bout[] => {
    const keys = new Set(others.map(key));
    return bouts.filter((bout) => !keys.has(key(bout)));
  };
  const gone = only(before, after);
  const fresh = only(after, before);
  return { remove: unmatched(gone, fresh), add: unmatched(fresh, gone) };
}

/** Applies a change exactly, or gives undefined if the bouts are not as the change expects. */
export function apply(bouts: Bouts, { remove, add }: Delta, scheme: Scheme): Bouts | undefined {
  const gone = new Set(remove.map(key));
  const rest = bouts.filter((bout) => !gone.has(key(bout)));
  const collides = add.some((bout) =>
    rest.some((other) => overlaps(bout, other) && scheme.clash(bout.label, other.label)),
  );
  return collides || rest.length + gone.size !== bouts.length ? undefined : sorted([...rest, ...add]);
}

/** The parts of the bouts during which none of the others has the same label. */
export function less(bouts: Bouts, others: Bouts): Bout[] {
  return bouts.flatMap((bout) =>
    subtract(
      [bout],
      others.filter((other) => other.label === bout.label && overlaps(other, bout)),
    ).map((part) => ({ ...bout, ...part })),
  );
}
