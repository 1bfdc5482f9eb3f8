import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Outbox } from '../../../frontend/workspace/outbox';
import { refusals } from '../../../frontend/workspace/set-aside';
import { bout, closeBrowser, closePage, openBrowser, pass } from './browser';

const ROUTE = 'subjects/1/sets/2';
const edit = (id) => ({ id, summary: `Edit ${id}`, remove: [], add: [bout(1, 0, 10)] });
const ids = (edits) => edits.map(({ id }) => id).join('');
const stored = () => Object.keys(localStorage).length;

let server: ReturnType<typeof openBrowser>;
beforeEach(() => {
  server = openBrowser();
});
afterEach(closeBrowser);

function outboxWith(letters, route = ROUTE, account = 7) {
  const outbox = new Outbox(account, route, () => {});
  for (const id of letters) outbox.add(edit(id));
  return outbox;
}

describe('sending', () => {
  test('edits are stored first, and go out one at a time in order', async () => {
    const answer = Promise.withResolvers();
    server.hold = () => answer.promise;
    const outbox = outboxWith('cab');
    await pass();
    expect([outbox.state, stored(), ids(server.tried)]).toEqual(['saving', 3, 'c']);

    answer.resolve();
    await pass();
    expect([outbox.state, stored(), ids(server.saved)]).toEqual(['saved', 0, 'cab']);
  });

  test.each([
    [0, 'offline'],
    [503, 'offline'],
    [429, 'offline'],
    [401, 'signed-out'],
  ])('after status %i the same edit is tried again, and none overtakes it', async (status, state) => {
    server.status = status;
    const outbox = outboxWith('ab');
    await pass(4000);
    expect([outbox.state, stored(), ids(server.tried)]).toEqual([state, 2, 'aaa']);

    server.status = 200;
    await pass(2000);
    expect([outbox.state, stored(), ids(server.saved)]).toEqual(['saved', 0, 'ab']);
  });

  test.each([400, 403, 404, 413])(
    'an edit that is refused with %i is kept aside, and holds up no other',
    async (status) => {
      server.judge = ({ id }) => (id === 'a' ? status : 200);
      const outbox = outboxWith('abc');
      await pass(60_000);
      closePage();
      expect([outbox.state, ids(server.tried), outboxWith('').pending]).toEqual(['saved', 'abc', []]);
      expect(refusals(7)).toMatchObject([{ route: ROUTE, edit: edit('a'), reason: `No: ${status}` }]);
      expect(refusals(77)).toEqual([]);
    },
  );

  test('a full storage is owned up to, and the edit is still sent', async () => {
    vi.spyOn(Object.getPrototypeOf(localStorage), 'setItem').mockImplementation(() => {
      throw new DOMException('Full', 'QuotaExceededError');
    });
    const outbox = outboxWith('a');
    expect(outbox.volatile).toBe(true);
    await pass();
    expect([outbox.volatile, ids(server.saved)]).toEqual([false, 'a']);
  });
});

describe('after a reload', () => {
  test('only the edits of this account and set come back, in order', async () => {
    server.status = 0;
    outboxWith('cab');
    outboxWith('x', 'subjects/1/sets/22');
    outboxWith('y', ROUTE, 77);
    await pass();
    closePage();
    expect(outboxWith('').pending).toEqual([...'cab'].map(edit));
  });

  test('the order holds although the clock was set back', async () => {
    server.status = 0;
    localStorage.setItem(`boutline edit 7 ${ROUTE} ${Date.now() + 3_600_000} b`, JSON.stringify(edit('b')));
    outboxWith('a');
    await pass();
    closePage();
    expect(ids(outboxWith('').pending)).toBe('ba');
  });

  test('what 0.1.0 left is sent as it was written, before anything new', async () => {
    const first =
      '{"id":"z","summary":"Labelled sitting","remove":[],"add":[{"label":1,"startUs":1700000000000000,"endUs":1700000060000000,"origin":"PERSON","comment":"sofa"}]}';
    localStorage.setItem('boutline edit 7 subjects/1/sets/2 1700000000001 y', JSON.stringify(edit('y')));
    localStorage.setItem('boutline edit 7 subjects/1/sets/2 1700000000000 z', first);
    outboxWith('a');
    await pass();
    expect([ids(server.saved), JSON.stringify(server.saved[0]), stored()]).toEqual(['zya', first, 0]);
  });

  test("leftovers go to their own sets, but not the open set's or another account's", async () => {
    server.status = 0;
    outboxWith('a');
    outboxWith('bc', 'subjects/3/sets/2');
    outboxWith('d', 'subjects/3/sets/2', 77);
    await pass();
    closePage();
    server.status = 200;
    Outbox.sendLeftovers(7, ROUTE);
    await pass();
    expect([ids(server.saved), stored()]).toEqual(['bc', 2]);
    expect(new Set(server.routes)).toEqual(new Set(['subjects/3/sets/2/edits']));
  });
});
