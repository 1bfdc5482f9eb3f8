import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { press } from '../../../frontend/workspace/keys';
import { LabelSearch } from '../../../frontend/workspace/label-search';
import { treeOf } from '../../../frontend/workspace/label-tree';
import { percentLabelled } from '../../../frontend/workspace/progress';
import { SchemeWatch } from '../../../frontend/workspace/scheme-watch';
import { Session } from '../../../frontend/workspace/session';
import { bout, closeBrowser, label, openBrowser, pass, SCHEME } from './browser';

const S = 1e6;
const WHOLE = { startUs: 0, endUs: 1000 * S };
const LABELS = [
  label(1, 'sitting', { hotkey: '1' }),
  label(2, 'walking', { hotkey: '2' }),
  label(3, 'home;cooking'),
  label(4, 'work;cooking'),
];

let server: ReturnType<typeof openBrowser>;
let session: Session;
const around = { search: vi.fn() };

function open(bouts = [], timesUs = []) {
  const data = {
    account: 7,
    study: 1,
    subject: 1,
    zone: 'UTC',
    span: WHOLE,
    imageGapUs: 60 * S,
    layers: SCHEME.layers,
    labels: LABELS,
    tracks: timesUs.length > 0 ? [] : [{ recorded: [WHOLE] }],
    images: { ids: timesUs, timesUs, cameras: [] },
    editing: { set: 2, editable: [WHOLE], bouts },
    references: [],
    predictions: [],
    differences: [],
    toLabel: [WHOLE],
  };
  session = new Session(data, () => {});
}

const key = (name, code = '', shiftKey = false) => press({ key: name, code, shiftKey }, session, around);
const labelled = () =>
  session.editor.bouts.map((one) => `${one.label} ${Math.round(one.startUs / S)}-${Math.round(one.endUs / S)}`);

beforeEach(() => {
  server = openBrowser();
  vi.stubGlobal('requestAnimationFrame', (step) => setTimeout(step, 100));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
});
afterEach(closeBrowser);

describe('slips', () => {
  beforeEach(() => open([bout(2, 0, 10 * S), bout(3, 10 * S, 30 * S)]));

  test('on AZERTY the unshifted 1 key gives its label, and says what that replaced', () => {
    key('&', 'Digit1');
    expect(labelled()).toEqual(['1 0-10', '3 10-30']);
    expect(session.warning).toContain('Replaced 10 s of walking');
  });

  test('different labels are merged only when asked twice', () => {
    key('&', 'Digit7', true);
    press({ key: '&', code: 'Digit7', shiftKey: true, repeat: true }, session, around);
    expect([labelled(), session.warning]).toEqual([
      ['2 0-10', '3 10-30'],
      expect.stringContaining('20 s of cooking with walking'),
    ]);
    key('&', 'Digit7', true);
    expect(labelled()).toEqual(['2 0-30']);
  });

  test('a key that has gone to another label gives that one, and says so', async () => {
    const watch = new SchemeWatch(session);
    server.scheme = {
      layers: SCHEME.layers,
      labels: [label(1, 'sitting', { retired: true }), ...LABELS.slice(1), label(5, 'seated', { hotkey: '1' })],
    };
    await watch.look();
    expect(session.warning).toContain('1 now gives seated');
    key('1');
    expect(labelled()[0]).toBe('5 0-10');
  });
});

describe('fewer keys', () => {
  test('a label reaches back to the last bout, but not across a pause of the camera', () => {
    open(
      [bout(2, 0, 20 * S)],
      [0, 10, 20, 30, 500, 510, 520].map((second) => second * S),
    );
    session.goToImage(5, false);
    key("'");
    key('1');
    expect([labelled(), session.warning]).toEqual([['2 0-20', '1 20-31', '1 500-520'], '']);
  });

  test('with "up to here" on, the label key alone does that', () => {
    open();
    key('"');
    session.moveCursor(100 * S);
    key('1');
    session.moveCursor(255 * S);
    key('2');
    expect([labelled(), percentLabelled(session)]).toEqual([['1 0-100', '2 100-255'], 25]);
  });

  test('while playing a key holds until the next, and a jump ends it', async () => {
    open();
    session.playback.speed = 10;
    key(' ');
    await pass(1000);
    key('1');
    await pass(12_000);
    key('2');
    await pass(1000);
    session.moveCursor(500 * S);
    await pass(1000);
    key(' ');
    await pass(1000);
    expect([labelled(), session.preview]).toEqual([['1 10-130', '2 130-140'], undefined]);
  });

  test('among images alone a held label takes whole images, and what it replaced is still said after the pause', async () => {
    open(
      [bout(4, 0, 30 * S)],
      [0, 20, 40, 60].map((second) => second * S),
    );
    session.playback.speed = 2;
    key(' ');
    await pass(2000);
    key('1');
    await pass(22_000);
    key(' ');
    expect([labelled(), session.warning]).toEqual([['1 0-60'], expect.stringContaining('Replaced 30 s of cooking')]);
  });

  test('free number keys go to the labels in use, and stay with them', () => {
    open();
    for (const id of [3, 4, 1, 3]) session.quick.picked(session.scheme.label(id));
    expect(['1', '3', '4', '5'].map((digit) => session.labelWithKey(digit)?.id)).toEqual([1, 3, 4, undefined]);
    open();
    expect(session.labelWithKey('4')?.id).toBe(4);
  });

  test('a likely next label takes the key of the one that was used longest ago', () => {
    open();
    session.scheme.update({ layers: SCHEME.layers, labels: Array.from({ length: 20 }, (_, at) => label(at + 1)) });
    for (let id = 1; id <= 20; id++) session.quick.picked(session.scheme.label(id));
    session.quick.picked(session.scheme.label(1));
    expect(session.quick.lent.map(({ id }) => id).sort((a, b) => a - b)).toEqual([
      1, 2, 13, 14, 15, 16, 17, 18, 19, 20,
    ]);
  });
});

describe('a large scheme', () => {
  const labels = [
    label(1, 'home;cooking;washing up, drying', { code: '5040' }),
    label(2, 'home;self care;washing'),
    label(3, 'work;café;washing up, drying'),
    label(4, 'home;resting', { definition: 'On a sofa' }),
    label(5, 'home'),
  ];
  const find = (text, recent = []) => new LabelSearch(labels).find(text, recent).map(({ id }) => id);

  test('is searched by name, level, code and definition', () => {
    expect([find('WASHING'), find('wash cafe'), find('504'), find('sofa'), find('zebra')]).toEqual([
      [2, 1, 3],
      [3],
      [1],
      [4],
      [],
    ]);
    expect(find('wash', [3])).toEqual([3, 2, 1]);
  });

  test('is a tree of its paths', () => {
    const shape = ({ name, label: own, children }) => [name, own?.id, ...children.map(shape)];
    expect(treeOf(labels).map(shape)[0]).toEqual([
      'home',
      5,
      ['cooking', undefined, ['washing up, drying', 1]],
      ['self care', undefined, ['washing', 2]],
      ['resting', 4],
    ]);
  });
});
