import { expect, test } from 'vitest';
import { Clock } from '../../../frontend/shared/clock';
import { instantOf } from '../../../frontend/workspace/typed-time';

const us = (text) => Date.parse(text) * 1000;
const span = (from, to) => ({ startUs: us(from), endUs: us(to) });
const berlin = new Clock('Europe/Berlin');
const ticks = (clock, within, minutes) => clock.ticks(within, minutes * 60e6).map(({ text }) => text);

test('the hour that is repeated has its ticks twice, each with its zone', () => {
  expect(ticks(berlin, span('2025-10-25T23:30Z', '2025-10-26T02:01Z'), 30)).toEqual([
    '01:30',
    '02:00 CEST',
    '02:30 CEST',
    '02:00 CET',
    '02:30 CET',
    '03:00',
  ]);
  expect(ticks(berlin, span('2025-10-26T00:10Z', '2025-10-26T00:21Z'), 10)).toEqual(['02:10 CEST', '02:20 CEST']);
  expect(ticks(berlin, span('2025-10-26T00:50Z', '2025-10-26T01:11Z'), 10)).toEqual([
    '02:50 CEST',
    '02:00 CET',
    '02:10 CET',
  ]);
  expect(new Clock('America/New_York').time(us('2025-11-02T06:30Z'))).toBe('01:30:00 EST');
});

test('the hour that is skipped has none', () => {
  expect(ticks(berlin, span('2025-03-30T00:00Z', '2025-03-30T02:00Z'), 30)).toEqual([
    '01:00',
    '01:30',
    '03:00',
    '03:30',
  ]);
});

test.each([
  ['14:30', '2025-10-25T12:30Z'],
  ['2:30 PM', '2025-10-25T12:30Z'],
  ['1430', '2025-10-25T12:30Z'],
  ['14.30.05,5', '2025-10-25T12:30:05.5Z'],
  ['7am', '2025-10-26T06:00Z'],
  ['2025-10-26 2:30', '2025-10-26T00:30Z'],
])('the typed time %s is found', (text, instant) => {
  expect(instantOf(text, berlin, span('2025-10-25T08:00Z', '2025-10-26T08:00Z'), us('2025-10-25T09:00Z'))).toBe(
    us(instant),
  );
});

test('typing a repeated time again goes to its other pass, and any other text is refused', () => {
  const day = span('2025-10-25T22:00Z', '2025-10-26T08:00Z');
  expect(instantOf('2:30', berlin, day, us('2025-10-26T00:30Z'))).toBe(us('2025-10-26T01:30Z'));
  expect(instantOf('25:00', berlin, day, day.startUs)).toContain('Type a time');
  expect(instantOf('15:00', berlin, day, day.startUs)).toContain('outside');
});
