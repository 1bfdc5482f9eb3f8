/** Time from `startUs` up to, but not including, `endUs`, in microseconds since 1970. */
export interface Span {
  readonly startUs: number;
  readonly endUs: number;
}

export const SECOND = 1e6;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const length = (span: Span): number => span.endUs - span.startUs;
export const contains = (span: Span, us: number): boolean => span.startUs <= us && us < span.endUs;
export const overlaps = (a: Span, b: Span): boolean => a.startUs < b.endUs && b.startUs < a.endUs;
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
export const between = (a: number, b: number): Span => ({ startUs: Math.min(a, b), endUs: Math.max(a, b) });

/** Sorted, with no two touching. */
export function union(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { startUs, endUs } of [...spans].sort((a, b) => a.startUs - b.startUs)) {
    const last = merged.at(-1);
    if (last && startUs <= last.endUs) merged[merged.length - 1] = between(last.startUs, Math.max(last.endUs, endUs));
    else if (endUs > startUs) merged.push({ startUs, endUs });
  }
  return merged;
}

export function subtract(from: readonly Span[], removed: readonly Span[]): Span[] {
  const holes = union(removed);
  const rest: Span[] = [];
  for (const span of union(from)) {
    let start = span.startUs;
    for (let i = firstIndex(holes, (hole) => hole.endUs > span.startUs); start < span.endUs; i++) {
      const hole = holes[i];
      const end = Math.min(span.endUs, hole?.startUs ?? span.endUs);
      if (end > start) rest.push({ startUs: start, endUs: end });
      start = hole?.endUs ?? span.endUs;
    }
  }
  return rest;
}

export function intersect(a: readonly Span[], b: readonly Span[]): Span[] {
  return subtract(a, subtract(a, b));
}

export const total = (spans: readonly Span[]): number => spans.reduce((sum, span) => sum + length(span), 0);

/** The first index that passes a test which all later ones pass too; the length if none does. */
export function firstIndex<T>(sorted: ArrayLike<T>, passes: (item: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(sorted[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
