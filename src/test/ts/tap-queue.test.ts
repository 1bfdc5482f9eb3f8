import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { after } from '../../../frontend/protocol/sheet';
import { TapQueue } from '../../../frontend/protocol/tap-queue';
import { closeBrowser, closePage, openBrowser, pass } from './browser';

const ADDRESS = { account: 7, study: 1, visit: 2 };
const NOON_MS = Date.UTC(2025, 2, 3, 12);
const HOUR_MS = 3_600_000;
const START = { kind: 'START', step: 0, activity: 'lying' };
const SYNC = { kind: 'SYNC', step: -1 };

let sleptMs: number;
let originMs: number;
let server: { status: number; delayMs: number; refuses: string; loseAnswers: number; taps: unknown[]; tried: number };

const trueMs = () => NOON_MS + performance.now() - originMs + sleptMs;
const setClock = (byMs) => vi.setSystemTime(Date.now() + byMs);
const seconds = () => server.taps.map((tap) => Math.round(tap.atUs / 1000 - NOON_MS) / 1000);
const doubts = () => server.taps.map((tap) => tap.doubtful);
const stored = () => Object.keys(localStorage).length;

/** The monotonic clock stands still, and the wall clock runs on. */
function sleep(ms) {
  sleptMs += ms;
  setClock(ms);
}

async function answer(url, init) {
  if (server.status === 0) throw new TypeError('Failed to fetch');
  if (server.status !== 200) return Response.json({}, { status: server.status });
  if (url.pathname.endsWith('/clock')) return Response.json({ nowUs: trueMs() * 1000 });
  const tap = init.body && JSON.parse(init.body);
  if (tap?.kind === server.refuses) return Response.json({ detail: 'Not this.' }, { status: 409 });
  if (tap) server.tried++;
  if (tap && !server.taps.some(({ id }) => id === tap.id)) server.taps.push(tap);
  if (tap && server.loseAnswers-- > 0) throw new TypeError('Failed to fetch');
  return Response.json(server.taps.reduce(after, { done: false, steps: [], takes: [], notes: {} }));
}

beforeEach(() => {
  openBrowser();
  // The tablet's clock is three hours fast.
  vi.setSystemTime(NOON_MS + 3 * HOUR_MS);
  sleptMs = 0;
  originMs = performance.now();
  server = { status: 200, delayMs: 0, refuses: '', loseAnswers: 0, taps: [], tried: 0 };
  const travel = () => server.delayMs && new Promise((resolve) => setTimeout(resolve, server.delayMs));
  vi.stubGlobal('fetch', async (url, init) => {
    await travel();
    const response = await answer(url, init);
    await travel();
    return response;
  });
});
afterEach(closeBrowser);

async function opened(waitMs = 0) {
  const queue = new TapQueue(ADDRESS, () => {});
  queue.start();
  await pass(waitMs);
  return queue;
}

async function offline() {
  const queue = await opened();
  server.status = 0;
  return queue;
}

async function reconnect() {
  server.status = 200;
  await pass(10_000);
}

const stop = (queue) => queue.add({ kind: 'STOP', step: 0, take: queue.sheet.takes.at(-1).key });

describe('times', () => {
  test('a step of 4 s stays 4 s, however late it is sent', async () => {
    const queue = await opened(1000);
    queue.add(START);
    await pass(2000);
    server.status = 0;
    await pass(2000);
    stop(queue);
    await pass(15_000);
    expect([queue.connection, stored(), seconds()]).toEqual(['offline', 1, [1]]);
    expect(queue.sheet.takes[0].endUs - queue.sheet.takes[0].startUs).toBe(4e6);

    await reconnect();
    expect([queue.connection, stored(), seconds(), doubts()]).toEqual(['online', 0, [1, 5], [false, false]]);
  });

  test('the delay of a slow network is taken off', async () => {
    server.delayMs = 400;
    const queue = await opened(6000);
    queue.add(SYNC);
    await pass(2000);
    expect([seconds(), doubts()]).toEqual([[6], [false]]);
  });

  test('a network too slow to measure by gives doubtful times', async () => {
    server.delayMs = 1500;
    const queue = await opened(16_000);
    queue.add(SYNC);
    await pass(30_000);
    expect(doubts()).toEqual([true]);
  });

  test.each([
    ['is set forward twice', () => setClock(HOUR_MS), [0, 4, 8]],
    ['is set back twice', () => setClock(-HOUR_MS), [0, 4, 8]],
    ['sleeps twice', () => sleep(60_000), [0, 64, 128]],
  ])('a tablet that %s while offline still gives true times', async (_, disturb, expected) => {
    const queue = await offline();
    queue.add(SYNC);
    for (let turn = 0; turn < 2; turn++) {
      disturb();
      await pass(4000);
      queue.add(SYNC);
    }
    await reconnect();
    expect([seconds(), doubts()]).toEqual([expected, [false, false, false]]);
  });

  test('a tap between a sleep and a change of clock is marked as a guess', async () => {
    const queue = await offline();
    sleep(60_000);
    queue.add(SYNC);
    setClock(HOUR_MS);
    await pass(4000);
    queue.add(SYNC);
    await reconnect();
    expect([seconds(), doubts()]).toEqual([
      [60, 64],
      [true, false],
    ]);
  });
});

describe('sending', () => {
  test('taps outlast the page, and go out in order from the next', async () => {
    const queue = await offline();
    queue.add(START);
    await pass(4000);
    stop(queue);
    queue.add({ kind: 'NOTE', step: 0, text: 'Coughed' }, { kind: 'FINISH', step: -1 });
    await pass();
    queue.stop();
    closePage();

    server.status = 200;
    const left = vi.fn();
    await TapQueue.sendLeftovers(8, left);
    expect(server.taps).toEqual([]);
    await TapQueue.sendLeftovers(7, left);
    expect(server.taps.map(({ kind }) => kind)).toEqual(['START', 'STOP', 'NOTE', 'FINISH']);
    expect([seconds(), stored(), left.mock.calls]).toEqual([[0, 4, 4, 4], 0, []]);
  });

  test('a tap whose answer was lost is sent again under its id, and shows once', async () => {
    const queue = await opened();
    server.loseAnswers = 1;
    queue.add(START);
    await pass(2000);
    expect([server.tried, server.taps.length, queue.sheet.takes.length, stored()]).toEqual([2, 1, 1, 0]);
  });

  test('taps wait while nobody is signed in', async () => {
    const queue = await opened();
    server.status = 401;
    queue.add(SYNC);
    await pass(5000);
    expect([queue.connection, queue.refused, stored()]).toEqual(['signed-out', [], 1]);
    await reconnect();
    expect(seconds()).toEqual([0]);
  });

  test('a refused tap holds up no other, and stays with its reason and time until it is tried again', async () => {
    const first = await opened();
    server.refuses = 'START';
    first.add(START, SYNC);
    await pass(3000);
    first.stop();
    const left = vi.fn();
    await TapQueue.sendLeftovers(7, left);
    expect(left.mock.calls).toEqual([[1, 2]]);

    const queue = await opened();
    expect(queue.refused.map(({ tap, reason }) => [tap.kind, reason])).toEqual([['START', 'Not this.']]);
    server.refuses = '';
    queue.retryRefused();
    await pass();
    expect([server.taps.map(({ kind }) => kind), seconds(), stored()]).toEqual([['SYNC', 'START'], [0, 0], 0]);
  });

  test('a browser that stores nothing says so, and still sends', async () => {
    const queue = await offline();
    vi.spyOn(Object.getPrototypeOf(localStorage), 'setItem').mockImplementation(() => {
      throw new Error('Full');
    });
    queue.add(SYNC);
    expect(queue.volatile).toBe(true);
    await reconnect();
    expect([queue.volatile, seconds()]).toEqual([false, [0]]);
  });
});
