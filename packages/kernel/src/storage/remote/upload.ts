import { mapConcurrently } from "../../async/concurrency.js";
import type { FileContent, FileInfo } from "../../engine/file-system.js";
import { concatBytes } from "../../text/utf8.js";
import { chunksOf } from "../content.js";
import type { ObjectClient } from "./object-client.js";
import type { RequestRunner } from "./request-runner.js";

const PARTS_IN_FLIGHT = 4;

/** A store, and the size at which a file goes to it in parts. */
export interface UploadTarget {
  readonly client: ObjectClient;
  readonly runner: RequestRunner;
  readonly partSize: number;
}

/** Sends a small file in one request, and a large one in parts, of which only a few are ever in memory. */
export async function uploadFile(
  target: UploadTarget,
  url: string,
  content: FileContent,
  signal: AbortSignal | undefined,
): Promise<FileInfo> {
  const parts = partsOf(content, target.partSize, signal);
  try {
    const first: Uint8Array = (await parts.next()).value ?? new Uint8Array();
    if (first.length === target.partSize) return await uploadParts(target, url, prepend(first, parts), signal);
    const stamp = await target.runner.run(url, (attempt) => target.client.put(url, first, false, attempt.signal), {
      signal,
      bytes: first.length,
    });
    return { url, size: first.length, ...stamp };
  } finally {
    await parts.return(undefined);
  }
}

async function uploadParts(
  { client, runner }: UploadTarget,
  url: string,
  parts: AsyncIterable<Uint8Array>,
  signal: AbortSignal | undefined,
): Promise<FileInfo> {
  // Cancelling this request halfway could start an upload whose id we never learn, and so cannot abort.
  const upload = await runner.run(url, (attempt) => client.startUpload(url, attempt.signal), {
    signal,
    decisive: true,
  });
  let count = 0;
  const sendPart = async (part: Uint8Array): Promise<number> => {
    const index = count++;
    await runner.run(url, (attempt) => upload.putPart(index, part, attempt.signal), { signal, bytes: part.length });
    return part.length;
  };
  try {
    let size = 0;
    for await (const sent of mapConcurrently(parts, PARTS_IN_FLIGHT, sendPart)) size += sent;
    const stamp = await runner.run(url, (attempt) => upload.complete(attempt.signal), { signal, bytes: size / 100 });
    return { url, size, ...stamp };
  } catch (error) {
    // The first failure is the one to report, even if the parts cannot be discarded.
    await runner.run(url, async (attempt) => upload.abort?.(attempt.signal)).catch(() => undefined);
    throw error;
  }
}

/** Every part but the last has exactly `partSize` bytes, as some stores require. */
async function* partsOf(
  content: FileContent,
  partSize: number,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array, undefined> {
  let pieces: Uint8Array[] = [];
  let room = partSize;
  for await (const chunk of chunksOf(content, signal)) {
    let rest = chunk;
    while (rest.length >= room) {
      yield concatBytes([...pieces, rest.subarray(0, room)]);
      rest = rest.subarray(room);
      pieces = [];
      room = partSize;
    }
    // A copy, since a producer may fill its buffer again once the next chunk is asked for.
    pieces.push(new Uint8Array(rest));
    room -= rest.length;
  }
  if (room < partSize) yield pieces.length === 1 ? pieces[0] : concatBytes(pieces);
}

async function* prepend(first: Uint8Array, rest: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  yield first;
  yield* rest;
}
