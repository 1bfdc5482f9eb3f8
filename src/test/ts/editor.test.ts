import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { apply, erase, moveEdge, paint, replace } from '../../../frontend/workspace/bout-algebra';
import { Editor } from '../../../frontend/workspace/editor';
import { Scheme } from '../../../frontend/workspace/scheme';
import { bout, closeBrowser, closePage, openBrowser, pass } from './browser';

const [SIT, STAND] = [1, 2];
const scheme = new Scheme(
  [{ id: 1, name: 'posture', exclusive: true }],
  [SIT, STAND].map((id) => ({ id, layer: 1, name: `${id}` })),
);
const START = [bout(SIT, 0, 10), bout(STAND, 10, 20)];

let server: ReturnType<typeof openBrowser>;
beforeEach(() => {
  server = openBrowser();
  server.bouts = START;
});
afterEach(closeBrowser);

const open = () => new Editor({ account: 7, subject: 1 }, { set: 2, bouts: server.bouts }, scheme, () => {});
const label = (editor, ...where) => editor.commit('Labelled', paint(editor.bouts, bout(...where), scheme));
/** What the server holds after the edits that it took, each of which must fit exactly. */
const replayed = (from = START) => server.saved.reduce((bouts, edit) => apply(bouts, edit, scheme), from);

describe('undo and redo', () => {
  test.each([
    [
      'labelling',
      (bouts) => paint(bouts, bout(STAND, 4, 6), scheme),
      [bout(SIT, 0, 4), bout(STAND, 4, 6), bout(SIT, 6, 10), START[1]],
    ],
    [
      'erasing',
      (bouts) => erase(bouts, [{ startUs: 5, endUs: 15 }], () => true),
      [bout(SIT, 0, 5), bout(STAND, 15, 20)],
    ],
    ['moving an edge', (bouts) => moveEdge(bouts, bouts[0], 'endUs', 7, scheme), [bout(SIT, 0, 7), bout(STAND, 7, 20)]],
    [
      'splitting',
      (bouts) => replace(bouts, bouts[0], bout(SIT, 0, 3), bout(SIT, 3, 10)),
      [bout(SIT, 0, 3), bout(SIT, 3, 10), START[1]],
    ],
    [
      'commenting',
      (bouts) => replace(bouts, bouts[0], { ...bouts[0], comment: 'sofa' }),
      [{ ...START[0], comment: 'sofa' }, START[1]],
    ],
  ])('%s is done, undone and redone, here and on the server', async (name, operation, after) => {
    const editor = open();
    expect(editor.commit(name, operation(editor.bouts))).toBe(true);
    await pass();
    expect([editor.bouts, replayed()]).toEqual([after, after]);

    expect(editor.undo()).toBe(`Undid: ${name}`);
    await pass();
    expect([editor.bouts, replayed(), editor.canUndo, editor.canRedo]).toEqual([START, START, false, true]);

    expect(editor.redo()).toBe(`Redid: ${name}`);
    await pass();
    expect([editor.bouts, replayed(), editor.canUndo, editor.canRedo]).toEqual([after, after, true, false]);
    expect(new Set(server.saved.map(({ id }) => id)).size).toBe(3);
    expect(server.saved[0].id).toMatch(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/);
  });

  test('edits are undone last first, and a new one ends redoing', () => {
    const editor = open();
    label(editor, SIT, 0, 15);
    const between = editor.bouts;
    label(editor, STAND, 0, 30);
    editor.undo();
    expect(editor.bouts).toEqual(between);
    editor.undo();
    expect([editor.bouts, editor.undo()]).toEqual([START, 'There is nothing more to take back.']);
    label(editor, SIT, 40, 50);
    expect(editor.canRedo).toBe(false);
  });

  test('an edit that changes nothing is not sent or remembered', async () => {
    const editor = open();
    expect(label(editor, SIT, 2, 8)).toBe(false);
    await pass();
    expect([server.tried, editor.canUndo]).toEqual([[], false]);
  });

  test('what someone else has changed since is not undone', async () => {
    const editor = open();
    label(editor, SIT, 30, 40);
    await pass();
    server.bouts = [...START, bout(STAND, 30, 40)];
    await editor.refresh();
    expect(editor.undo()).toContain('changed elsewhere');
    expect([editor.bouts, editor.outbox.pending]).toEqual([server.bouts, []]);
  });

  test('restoring a revision can be undone', async () => {
    const editor = open();
    server.bouts = [bout(SIT, 0, 20)];
    await editor.restore(3, { startUs: 0, endUs: 20 });
    expect(editor.bouts).toEqual(server.bouts);
    expect(editor.undo()).toBe('Undid: Restored revision 3');
    await pass();
    expect([editor.bouts, replayed(server.bouts)]).toEqual([START, START]);
  });
});

describe('unsaved edits', () => {
  test('are shown again after a reload, and then sent', async () => {
    server.status = 0;
    label(open(), SIT, 30, 40);
    await pass();
    closePage();
    const editor = open();
    await pass();
    expect(editor.bouts).toEqual([...START, bout(SIT, 30, 40)]);

    server.status = 200;
    await pass(2000);
    expect(replayed()).toEqual(editor.bouts);
  });

  test('stay in view when an answer from before they were saved comes late', async () => {
    const late = Promise.withResolvers();
    server.hold = async (route) => route.endsWith('/bouts') && late.promise;
    const editor = open();
    label(editor, SIT, 30, 40);
    const refreshed = editor.refresh();
    await pass();
    late.resolve();
    await refreshed;
    expect(editor.bouts).toEqual([...START, bout(SIT, 30, 40)]);
  });
});

test('a tab takes in what another has saved, until it is closed', async () => {
  const [editor, other, closed] = [open(), open(), open()];
  closed.close();
  label(editor, SIT, 30, 40);
  server.bouts = editor.bouts;
  await pass();
  expect([other.bouts, closed.bouts]).toEqual([editor.bouts, START]);
});
