import type { Edit } from './types';

/** An edit that the server refused. It is kept until its maker decides what becomes of it. */
export interface Refusal {
  readonly key: string;
  /** Such as `subjects/1/sets/2`. */
  readonly route: string;
  readonly edit: Edit;
  readonly reason: string;
}

/** Those that the browser would not store. */
const unstored = new Map<string, Refusal>();

/** Fires `change` whenever this page sets an edit aside, or drops one. */
export const refusalEvents = new EventTarget();

export function setAside(account: number, route: string, stamp: string, edit: Edit, reason: string): void {
  const refusal = { key: `${prefixOf(account)}${route} ${stamp}`, route, edit, reason };
  try {
    localStorage.setItem(refusal.key, JSON.stringify(refusal));
  } catch {
    unstored.set(refusal.key, refusal);
  }
  refusalEvents.dispatchEvent(new Event('change'));
}

/** @param within the start of their routes */
export function refusals(account: number, within = ''): Refusal[] {
  return [...Object.keys(localStorage), ...unstored.keys()]
    .filter((key) => key.startsWith(prefixOf(account) + within))
    .sort()
    .map((key) => unstored.get(key) ?? JSON.parse(localStorage.getItem(key) ?? ''));
}

export function drop({ key }: Refusal): void {
  localStorage.removeItem(key);
  unstored.delete(key);
  refusalEvents.dispatchEvent(new Event('change'));
}

export const holdsUnstored = (): boolean => unstored.size > 0;

function prefixOf(account: number): string {
  return `boutline refused ${account} `;
}
