import { vi } from 'vitest';

export const label = (id, name = `${id}`, more = {}) => ({
  id,
  layer: 1,
  name,
  path: name.split(';'),
  hotkey: '',
  code: '',
  definition: '',
  retired: false,
  ...more,
});

export const SCHEME = {
  layers: [{ id: 1, name: 'posture', exclusive: true }],
  labels: [1, 2, 3, 4, 5, 6].map((id) => label(id)),
};

/** The browser's storage, which keeps its items as its own keys. */
class Storage {
  getItem(key) {
    return Object.hasOwn(this, key) ? this[key] : null;
  }

  setItem(key, value) {
    this[key] = value;
  }

  removeItem(key) {
    delete this[key];
  }
}

/**
 * Gives the code under test an empty storage, a stopped clock and a server. The server records the edits that reach it,
 * answers them with `status` (0 for no answer at all), and answers a request for the scheme with `scheme`, and any other with `bouts`. A test may give it a `judge`, which returns each edit's status.
 */
export function openBrowser() {
  const server = {
    status: 200,
    bouts: [],
    scheme: SCHEME,
    judge: undefined,
    tried: [],
    saved: [],
    routes: [],
    hold: async (_route) => {},
  };
  const tabs = [];
  vi.useFakeTimers();
  vi.stubGlobal('window', globalThis);
  vi.stubGlobal('document', { baseURI: 'http://boutline.test/' });
  vi.stubGlobal('localStorage', new Storage());
  vi.stubGlobal(
    'BroadcastChannel',
    class {
      constructor(name) {
        this.name = name;
        tabs.push(this);
      }

      postMessage() {
        for (const tab of tabs) if (tab !== this && tab.name === this.name) tab.onmessage?.();
      }

      close() {}
    },
  );
  vi.stubGlobal('fetch', async (url, init) => {
    const route = url.pathname.replace('/api/', '');
    const edit = route.endsWith('/edits') ? JSON.parse(init.body) : undefined;
    const bouts = Response.json(route.endsWith('/scheme') ? server.scheme : server.bouts);
    if (edit) server.tried.push(edit);
    await server.hold(route);
    if (server.judge && server.status === 0) throw new TypeError('Failed to fetch');
    if (!edit) return bouts;
    if (server.judge) {
      const status = server.judge(edit, Number(url.searchParams.get('chosen')));
      if (status === 0) throw new TypeError('The answer was lost');
      return Response.json({ detail: `No: ${status}` }, { status });
    }
    if (server.status === 0) throw new TypeError('Failed to fetch');
    if (server.status !== 200) return Response.json({ detail: `No: ${server.status}` }, { status: server.status });
    server.saved.push(edit);
    server.routes.push(route);
    return Response.json({});
  });
  return server;
}

/** Ends the page: its timers stop, and only the storage stays. */
export function closePage() {
  vi.clearAllTimers();
}

export async function closeBrowser() {
  await pass();
  closePage();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
}

/** Lets this much time pass, and every answer that is due arrive. */
export async function pass(ms = 0) {
  await vi.advanceTimersByTimeAsync(ms);
  for (let turn = 0; turn < 20; turn++) await vi.advanceTimersByTimeAsync(0);
}

export const bout = (label, startUs, endUs) => ({ label, startUs, endUs, origin: 'PERSON', comment: '' });
