import { afterEach, beforeEach, expect, test } from 'vitest';
import { apply, erase, paint, replace } from '../../../frontend/workspace/bout-algebra';
import { Editor } from '../../../frontend/workspace/editor';
import { gained } from '../../../frontend/workspace/rebase';
import { Scheme } from '../../../frontend/workspace/scheme';
import { refusals } from '../../../frontend/workspace/set-aside';
import { bout, closeBrowser, closePage, openBrowser, pass, SCHEME } from './browser';

const scheme = new Scheme(SCHEME.layers, SCHEME.labels);
const LENGTH = 60;

let server: ReturnType<typeof openBrowser>;
let removed: Set<number>;
let retired: Set<number>;
let named: Set<number>;
let losesAnswer: boolean;

/** The server's rules: an id counts once, a picked label must be on offer, and an edit must fit exactly. */
beforeEach(() => {
  server = openBrowser();
  [removed, retired, named, losesAnswer] = [new Set(), new Set(), new Set(), false];
  const applied = new Set();
  server.judge = (edit, chosen) => {
    if (!applied.has(edit.id)) {
      const after = apply(server.bouts, edit, scheme);
      if (removed.has(chosen) || retired.has(chosen)) return 400;
      if (!after) return 409;
      if (edit.add.some(({ label }) => removed.has(label))) return 404;
      server.bouts = after;
      applied.add(edit.id);
      for (const { label } of edit.add) named.add(label);
    }
    const status = losesAnswer ? 0 : 200;
    losesAnswer = false;
    return status;
  };
});
afterEach(closeBrowser);

const open = () => new Editor({ account: 7, subject: 1 }, { set: 2, bouts: server.bouts }, scheme, () => {});
const label = (editor, id, from, to) =>
  editor.commit(`Labelled ${id}`, paint(editor.bouts, bout(id, from, to), scheme), id);
const units = (bouts) =>
  Array.from({ length: LENGTH }, (_, at) => bouts.find((one) => one.startUs <= at && at < one.endUs)?.label);

test('four good edits are saved around one whose label was removed, though they cut into it', async () => {
  server.bouts = [bout(1, 0, 30)];
  const editor = open();
  removed.add(6);
  label(editor, 6, 10, 20);
  label(editor, 2, 18, 25);
  label(editor, 3, 5, 12);
  label(editor, 4, 40, 50);
  label(editor, 2, 27, 29);
  await pass();

  const stored = [
    bout(1, 0, 5),
    bout(3, 5, 12),
    bout(1, 12, 18),
    bout(2, 18, 25),
    bout(1, 25, 27),
    bout(2, 27, 29),
    bout(1, 29, 30),
    bout(4, 40, 50),
  ];
  expect([server.bouts, editor.bouts]).toEqual([stored, stored]);
  expect(refusals(7).map(({ edit }) => edit.summary)).toEqual(['Labelled 6']);
});

test("only the edit that would overwrite another tab's work is set aside", async () => {
  server.bouts = [bout(1, 0, 30)];
  const editor = open();
  server.bouts = [bout(1, 0, 10), bout(2, 10, 20), bout(1, 20, 30)];
  label(editor, 3, 15, 18);
  label(editor, 4, 22, 25);
  await pass();

  expect(server.bouts).toEqual([bout(1, 0, 10), bout(2, 10, 20), bout(1, 20, 22), bout(4, 22, 25), bout(1, 25, 30)]);
  expect(refusals(7)).toMatchObject([
    { edit: { summary: 'Labelled 3' }, reason: expect.stringContaining('another tab') },
  ]);
});

test("another tab's comment is not overwritten unseen", async () => {
  server.bouts = [bout(1, 0, 30)];
  const editor = open();
  server.bouts = [{ ...bout(1, 0, 30), comment: 'theirs' }];
  editor.commit('Commented', [{ ...bout(1, 0, 30), comment: 'mine' }]);
  await pass();

  expect([server.bouts[0].comment, refusals(7).length]).toEqual(['theirs', 1]);
});

test.each(Array.from({ length: 40 }, (_, seed) => seed + 1))(
  'no valid edit is lost among scheme changes, outages and reloads: seed %i',
  async (seed) => {
    let state = seed * 7919;
    const random = (below) => {
      state = (state * 48_271) % 2_147_483_647;
      return state % below;
    };
    const made = [];
    let editor = open();
    const edit = (act) => {
      const before = units(editor.bouts);
      const waiting = new Set(editor.outbox.pending);
      act();
      const sent = editor.outbox.pending.find((one) => !waiting.has(one));
      if (sent) made.push({ id: sent.id, before, after: units(editor.bouts) });
    };
    for (let step = 0; step < 80; step++) {
      const [dice, id, from] = [random(24), 1 + random(6), random(LENGTH - 12)];
      const to = from + 1 + random(12);
      const cut = editor.bouts.find((one) => one.startUs < from && from < one.endUs);
      if (dice < 9) edit(() => label(editor, id, from, to));
      else if (dice < 11)
        edit(() =>
          editor.commit(
            'Erased',
            erase(editor.bouts, [{ startUs: from, endUs: to }], () => true),
          ),
        );
      else if (dice < 12 && cut)
        edit(() =>
          editor.commit('Split', replace(editor.bouts, cut, { ...cut, endUs: from }, { ...cut, startUs: from })),
        );
      else if (dice < 14) edit(() => (dice === 12 ? editor.redo() : editor.undo()));
      else if (dice < 16 && id > 3) (named.has(id) ? retired : removed).add(id);
      else if (dice < 18) server.status = dice === 16 ? 0 : 200;
      else if (dice < 19) losesAnswer = true;
      else if (dice < 21) {
        await pass();
        closePage();
        editor.close();
        editor = open();
      } else await pass(2000);
    }
    server.status = 200;
    await pass(10_000);

    const refused = refusals(7).map((refusal) => refusal.edit);
    const expected = Array(LENGTH).fill(undefined);
    for (const { before, after } of made.filter(({ id }) => !refused.some((one) => one.id === id))) {
      after.forEach((now, at) => {
        if (now !== before[at] && (now !== undefined || expected[at] === before[at])) expected[at] = now;
      });
    }
    expect([units(server.bouts), editor.bouts, editor.outbox.pending]).toEqual([expected, server.bouts, []]);
    const invalid = (one) =>
      retired.has(one.chosen) || removed.has(one.chosen) || gained(one).some((given) => removed.has(given.label));
    expect(refused.filter((one) => !invalid(one))).toEqual([]);
  },
);
