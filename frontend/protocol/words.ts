import { duration } from '../shared/clock';
import { SECOND } from '../shared/spans';
import type { Step, Tap } from './sheet';

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export function length(us: number): string {
  return us < 10 * SECOND ? `${Number((us / SECOND).toFixed(1))} s` : duration(us).replace(/ 0 (s|min)$/, '');
}

export function title(step: Step): string {
  const amount =
    step.unit === 'SECONDS' ? length(step.amount * SECOND) : `${step.amount} ${step.unit === 'METRES' ? 'm' : '×'}`;
  return `${step.activity}, ${amount}`;
}

const VERBS: Record<Tap['kind'], string> = {
  START: 'Start',
  STOP: 'Stop',
  SKIP: 'Skip',
  SYNC: 'Sync tap',
  DISCARD: 'Discard',
  ACCEPT: 'Accept',
  NOTE: 'Note on',
  FINISH: 'Finish the visit',
};

export function nameOf(tap: Tap): string {
  return [VERBS[tap.kind], tap.activity, tap.text && `“${tap.text}”`].filter(Boolean).join(' ');
}
