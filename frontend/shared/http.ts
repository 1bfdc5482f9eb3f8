/** The server answered, and said no. Anything else that a request throws means that it was not reached. */
export class Refused extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Calls the API as the signed-in user. The header tells the server that a page of its own is asking. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(new URL(`api/${path}`, document.baseURI), {
    ...init,
    headers: { ...init.headers, 'X-Requested-With': 'Boutline' },
  });
  if (!response.ok) {
    const problem: { detail?: string } = await response.json().catch(() => ({}));
    throw new Refused(response.status, problem.detail ?? `The server answered ${response.status}.`);
  }
  return response;
}

export async function getJson<T>(path: string, signal?: AbortSignal): Promise<T> {
  return (await request(path, { signal })).json();
}

export async function postJson<T>(path: string, body: unknown, timeoutMs = 30_000): Promise<T> {
  const response = await request(path, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(timeoutMs),
  });
  return response.json();
}

/** Whether the same request may succeed later without anyone doing anything. */
export function isPassing(error: unknown): boolean {
  return !(error instanceof Refused) || error.status >= 500 || error.status === 429;
}

export function describe(error: unknown): string {
  return error instanceof Refused ? error.message : 'The server cannot be reached.';
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
