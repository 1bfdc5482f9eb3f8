import type { Clock } from '../shared/clock';
import { contains, DAY, HOUR, MINUTE, SECOND, type Span } from '../shared/spans';

const TYPED = /^(?:(\d{4}-\d\d-\d\d)[t ,]*)?(\d\d?)(?:[:.h]?(\d\d)(?:[:.]?(\d\d)([.,]\d+)?)?)? ?(?:([ap])\.? ?m?\.?)?$/;

/**
 * The instant that a text such as 14:30, 2:30 pm or 2025-03-04 14:30:05 names, or else why there is none. Of several
 * that it may name, it is the nearest to the cursor; if the cursor is there already, the next one.
 */
export function instantOf(text: string, clock: Clock, span: Span, cursorUs: number): number | string {
  const parts = TYPED.exec(text.normalize('NFKC').trim().toLowerCase());
  const [, date, hours = '', minutes = '0', seconds = '0', fraction = '', half] = parts ?? [];
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const midnight = date ? Date.parse(date) * 1000 : 0;
  if (!parts || hour > 23 || Number(minutes) > 59 || Number(seconds) > 59 || Number.isNaN(midnight)) {
    return 'Type a time like 14:30, 2:30 pm or 2025-03-04 14:30:05.';
  }
  const intoDay =
    hour * HOUR + Number(minutes) * MINUTE + Math.round(Number(seconds + fraction.replace(',', '.')) * SECOND);
  const days = date ? [midnight] : [0, 1, -1].map((away) => clock.midnightOf(cursorUs) + away * DAY);
  const found = days.map((day) => clock.instants(day + intoDay).filter((us) => contains(span, us)));
  const [nearest, next] = (found.find((day) => day.length > 0) ?? []).sort(
    (a, b) => Math.abs(a - cursorUs) - Math.abs(b - cursorUs),
  );
  if (nearest === undefined) return `That is outside ${clock.full(span.startUs)} to ${clock.full(span.endUs)}.`;
  return nearest === cursorUs && next !== undefined ? next : nearest;
}
