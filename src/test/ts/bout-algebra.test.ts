import { describe, expect, test } from 'vitest';
import { ImageSeries } from '../../../frontend/images/image-series';
import { Clock } from '../../../frontend/shared/clock';
import { contains, HOUR, intersect, MINUTE, SECOND, subtract } from '../../../frontend/shared/spans';
import { apply, difference, erase, moveEdge, paint } from '../../../frontend/workspace/bout-algebra';
import { changePoint } from '../../../frontend/workspace/change-points';
import { TOOLS } from '../../../frontend/workspace/keys';
import { rebase } from '../../../frontend/workspace/rebase';
import { Scheme } from '../../../frontend/workspace/scheme';

const [SIT, STAND, EAT, TV] = [1, 2, 3, 4];
const scheme = new Scheme(
  [
    { id: 1, name: 'posture', exclusive: true },
    { id: 2, name: 'behaviour', exclusive: false },
  ],
  [SIT, STAND, EAT, TV].map((id) => ({ id, layer: id <= STAND ? 1 : 2, name: `${id}` })),
);
const bout = (label, startUs, endUs, comment = '') => ({ label, startUs, endUs, origin: 'PERSON', comment });

function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

describe('bouts', () => {
  test('a label replaces its rivals, and joins its equals with their comments', () => {
    const before = [bout(SIT, 0, 10, 'sofa'), bout(EAT, 0, 30), bout(STAND, 10, 30)];
    expect(paint(before, bout(SIT, 10, 20), scheme)).toEqual([
      bout(SIT, 0, 20, 'sofa'),
      bout(EAT, 0, 30),
      bout(STAND, 20, 30),
    ]);
  });

  test('a shared boundary moves for both neighbours', () => {
    const before = [bout(SIT, 0, 10), bout(STAND, 10, 30)];
    expect(moveEdge(before, before[0], 'endUs', 4, scheme)).toEqual([bout(SIT, 0, 4), bout(STAND, 4, 30)]);
    expect(moveEdge(before, before[0], 'endUs', 14, scheme)).toEqual([bout(SIT, 0, 14), bout(STAND, 14, 30)]);
  });

  test('random edits match a plain model, and each can be undone', () => {
    const random = seeded(7);
    const model = Array.from({ length: 60 }, () => new Set());
    let bouts = [];
    for (let round = 0; round < 400; round++) {
      const [label, start, erasing] = [1 + random(4), random(50), random(3) === 0];
      const fresh = bout(label, start, start + 1 + random(10));
      const after = erasing ? erase(bouts, [fresh], (b) => b.label === label) : paint(bouts, fresh, scheme);
      for (const labels of model.slice(fresh.startUs, fresh.endUs)) {
        if (erasing) labels.delete(label);
        else if (labels.add(label) && label <= STAND) labels.delete(SIT + STAND - label);
      }
      const edit = difference(bouts, after);
      expect(apply(bouts, edit, scheme)).toEqual(after);
      expect(apply(after, { add: edit.remove, remove: edit.add }, scheme)).toEqual(bouts);
      bouts = after;
      expect(model.map((_, t) => bouts.flatMap((b) => (contains(b, t) ? b.label : [])).sort())).toEqual(
        model.map((labels) => [...labels].sort()),
      );
    }
  });

  test('an edit of bouts that have moved on applies only when it is rebased', () => {
    const stored = [bout(STAND, 0, 10)];
    const edit = { remove: [], add: [bout(SIT, 5, 20)] };
    expect(apply(stored, edit, scheme)).toBeUndefined();
    expect(rebase(stored, edit, scheme)).toEqual([bout(STAND, 0, 5), bout(SIT, 5, 20)]);
  });
});

test('spans subtract and intersect', () => {
  const [a, b] = [
    [bout(0, 0, 10), bout(0, 20, 30)],
    [bout(0, 5, 22), bout(0, 25, 26)],
  ];
  expect(subtract(a, b).map(Object.values)).toEqual([
    [0, 5],
    [22, 25],
    [26, 30],
  ]);
  expect(intersect(a, b).map(Object.values)).toEqual([
    [5, 10],
    [20, 22],
    [25, 26],
  ]);
});

test('a run of images is broken by a gap of more than four minutes', () => {
  const timesUs = [0, 20, 260, 501, 520].map((seconds) => seconds * SECOND);
  const series = new ImageSeries({ ids: [1, 2, 3, 4, 5], timesUs }, 4 * MINUTE);
  expect(series.spans({ first: 0, last: 3 })).toEqual([
    { startUs: 0, endUs: 261 * SECOND },
    { startUs: 501 * SECOND, endUs: 520 * SECOND },
  ]);
});

test('times are shown in the zone of the study, across a change of the clocks', () => {
  const clock = new Clock('Europe/Berlin');
  const startUs = Date.parse('2024-03-30T22:30:00Z') * 1000;
  expect(clock.time(startUs)).toBe('23:30:00');
  const ticks = clock.ticks({ startUs, endUs: startUs + 8 * HOUR }, 3 * HOUR);
  expect(ticks.map((tick) => tick.text)).toEqual(['Sun 31 Mar', '03:00', '06:00']);
  expect(ticks[1].us - ticks[0].us).toBe(2 * HOUR);
  expect(new Clock('-03:30').time(startUs)).toBe('19:00:00');
});

test('snapping finds where the signal changes', () => {
  const times = Float64Array.from({ length: 100 }, (_, i) => i);
  const level = Float32Array.from(times, (t) => (t < 47 ? 0 : 1));
  const piece = { tile: { times, min: [level, level, level], max: [level, level, level] }, span: bout(0, 0, 100) };
  expect(changePoint([[piece]], { startUs: 38, endUs: 62 })).toBe(47);
  expect(changePoint([[piece]], { startUs: 70, endUs: 80 })).toBeUndefined();
});

test('no tool takes a key that a label could have, or that another tool has', () => {
  const keys = TOOLS.flatMap((tool) => tool.keys);
  expect(keys.filter((key) => /^[a-z0-9]$/i.test(key))).toEqual([]);
  expect(new Set(keys).size).toBe(keys.length);
});
