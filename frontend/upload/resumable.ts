import { isPassing, pause, postJson, request } from '../shared/http';

const PIECE_BYTES = 8 << 20;
const LONGEST_WAIT_MS = 10_000;

interface Status {
  readonly id: number;
  readonly received: number;
}

/**
 * Sends a file in pieces and returns its upload's id. After a dropped connection it waits and goes on; after a reload,
 * choosing the same file again goes on too.
 */
export async function upload(
  file: File,
  path: string,
  onProgress: (bytes: number, waiting: boolean) => void,
): Promise<number> {
  // Devices give every download the same name and size, so the mark includes some of the content.
  const ends = new Blob([file.slice(0, 32_768), file.slice(-32_768)]);
  const mark = new Uint8Array(await ends.arrayBuffer()).reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 1);
  const description = { name: path, size: file.size, fingerprint: `${file.lastModified}:${mark}` };
  let received = 0;
  for (let waitMs = 500; ; waitMs = Math.min(2 * waitMs, LONGEST_WAIT_MS)) {
    try {
      let status = await postJson<Status>('uploads', description);
      while (status.received < file.size) {
        received = status.received;
        onProgress(received, false);
        const body = await file.slice(received, received + PIECE_BYTES).arrayBuffer();
        const headers = { 'Content-Type': 'application/octet-stream' };
        const answer = await request(`uploads/${status.id}?offset=${received}`, { method: 'PUT', headers, body });
        status = await answer.json();
        waitMs = 500;
      }
      return status.id;
    } catch (error) {
      if (!isPassing(error) || (error instanceof DOMException && error.name.startsWith('Not'))) throw error;
      onProgress(received, true);
      await pause(waitMs);
    }
  }
}
